import { readerOf } from '../../graphql/loader.js';
import type { Transaction } from '../../platform/database/client.js';
import { loadCase } from '../cases/load-case.js';
import { loadNetworkFor } from '../revisions/load-network.js';
import { loadRun } from './load-run.js';
import { settingsOf } from './settings.js';

/** What a worker needs to execute a run. */
export async function loadRunInput(db: Transaction, runId: string) {
  const reader = readerOf(db);
  const run = await loadRun(reader, runId);
  return {
    heatCase: await loadCase(reader, run.caseVersionId),
    settings: settingsOf(run),
    threads: run.threads ?? undefined,
    start: run.startRevisionId
      ? await loadNetworkFor(reader, run.startRevisionId, run.caseVersionId)
      : undefined,
  };
}
