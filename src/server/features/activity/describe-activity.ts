import { toGlobalId } from '../../graphql/global-id.js';
import type { Reader } from '../../graphql/loader.js';
import type { Activity } from '../../platform/database/generated/client.js';
import { loadUser } from '../accounts/load-user.js';

/** The whole sentence, with its subject. `aside` goes between that and the verb. */
export async function sentenceOf(
  reader: Reader,
  { actorId, summary }: Activity,
  aside = '',
): Promise<string> {
  return `${(await loadUser.orNull(reader, actorId))?.name ?? 'Heatloom'} ${aside}${summary}`;
}

/** The page of the web app that shows what it is about. */
export function pathOf({ reviewId, runId, revisionId, caseId, teamId }: Activity): string {
  if (reviewId) return `/reviews/${toGlobalId('Review', reviewId)}`;
  if (runId) return `/runs/${toGlobalId('Run', runId)}`;
  if (revisionId) return `/revisions/${toGlobalId('Revision', revisionId)}`;
  return caseId ? `/cases/${toGlobalId('Case', caseId)}` : `/teams/${toGlobalId('Team', teamId)}`;
}
