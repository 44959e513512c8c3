import type { ReactNode } from 'react';
import type { TypedDocumentNode } from 'urql';
import { useLoad } from '../api/use-load.js';
import { Empty, Loaded, Loading } from '../ui/states.js';
import { useRun } from './run-layout.js';

interface RunStepProps<Data> {
  query: TypedDocumentNode<Data, { id: string }>;
  /** What the step does */
  about: string;
  /** Gives nothing where the run has no result for the step. */
  children: (data: Data) => ReactNode;
}

/** One step of a method. Its results are stored when the run ends, and never change. */
export function RunStep<Data>({ query, about, children }: RunStepProps<Data>) {
  const { id, isFinished } = useRun();
  const load = useLoad(query, { id }, { fixed: true, pause: !isFinished });
  return (
    <>
      <p className="muted">{about}</p>
      {!isFinished && <Loading>This step appears when the run ends.</Loading>}
      <Loaded load={load}>
        {(data) => children(data) || <Empty>The run has no result for this step.</Empty>}
      </Loaded>
    </>
  );
}
