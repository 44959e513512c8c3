import { useEffect, useState } from 'react';
import { client } from '../../api/client.js';
import { faultsOf, type Fault } from '../../api/faults.js';
import {
  RevisionPreviewDocument,
  type RatedNetworkFragment,
  type RevisionEditInput,
} from '../../generated/graphql.js';

export interface Verdict {
  network: RatedNetworkFragment | null;
  faults: Fault[];
}

const TYPING_PAUSE_MS = 400;

export async function askPreview(input: RevisionEditInput): Promise<Verdict> {
  const { data, error } = await client.query(RevisionPreviewDocument, { input }).toPromise();
  if (error) return { network: null, faults: faultsOf(error) };
  return (
    data?.revisionPreview ?? { network: null, faults: [{ message: 'You can no longer see this revision.' }] }
  );
}

/** Audits the input once the typing pauses. It must keep its identity while it is the same; null sends none. */
export function usePreview(input: RevisionEditInput | null, initial: RatedNetworkFragment) {
  const [answer, setAnswer] = useState<Verdict & { input: RevisionEditInput }>();
  const [lastValid, setLastValid] = useState(initial);
  const [retries, setRetries] = useState(0);
  useEffect(() => {
    if (!input) return undefined;
    let isWanted = true;
    const timer = setTimeout(async () => {
      const verdict = await askPreview(input);
      if (!isWanted) return;
      setAnswer({ ...verdict, input });
      if (verdict.network) setLastValid(verdict.network);
    }, TYPING_PAUSE_MS);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [input, retries]);

  const isCurrent = answer?.input === input;
  return {
    lastValid,
    /** Those of the last answer, so that they do not flicker while the next is awaited */
    faults: answer?.faults ?? [],
    pending: input !== null && !isCurrent,
    passed: isCurrent && Boolean(answer?.network),
    retry: () => setRetries((count) => count + 1),
  };
}
