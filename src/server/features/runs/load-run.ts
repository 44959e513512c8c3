import type { RatedNetwork } from '../../../engine/model/rated-network.js';
import { keyedLoader, listLoader, rowLoader, type Reader } from '../../graphql/loader.js';
import { nodeLookup } from '../../graphql/node.js';
import type { Transaction } from '../../platform/database/client.js';
import type { Alternative, Run } from '../../platform/database/generated/client.js';
import { fromJson } from '../../platform/database/json.js';
import { numberKey, whereNumbered } from '../cases/load-case.js';
import { loadCase } from '../cases/load-case.js';
import { storedNetwork } from './stored-network.js';

export const loadRun = rowLoader((db, ids) => db.run.findMany({ where: { id: { in: ids } } }));

export const loadNumberedRun = keyedLoader((db, keys) => db.run.findMany(whereNumbered(keys)), numberKey);

export const runNode = nodeLookup('Run', loadRun, (run) => run.teamId);

export const isFinished = ({ status }: Pick<Run, 'status'>): boolean =>
  status !== 'QUEUED' && status !== 'RUNNING';

const ofRuns = (ids: string[]) => ({ where: { runId: { in: ids } } });
const inOrder = { orderBy: { position: 'asc' } } as const;
const byRun = (row: { runId: string }) => row.runId;

export const loadHybridSteps = keyedLoader((db, ids) => db.hybridSteps.findMany(ofRuns(ids)), byRun);

export const loadEnergyGaps = listLoader(
  (db, ids) => db.energyGap.findMany({ ...ofRuns(ids), ...inOrder }),
  byRun,
);

export const loadAlternatives = listLoader(
  (db, ids) => db.alternative.findMany({ ...ofRuns(ids), ...inOrder }),
  byRun,
);

export const alternativeNode = nodeLookup<Alternative>(
  'Alternative',
  rowLoader((db, ids) => db.alternative.findMany({ where: { id: { in: ids } } })),
  async (alternative, reader) => (await loadRun(reader, alternative.runId)).teamId,
);

export async function loadAlternativeNetwork(reader: Reader, { runId, network }: Alternative) {
  const heatCase = await loadCase(reader, (await loadRun(reader, runId)).caseVersionId);
  return storedNetwork(fromJson<RatedNetwork>(network), heatCase);
}

/** No row where its case has been deleted. */
export function lockRun(tx: Transaction, id: string): Promise<Run[]> {
  return tx.$queryRaw<Run[]>`SELECT * FROM "Run" WHERE id = ${id}::uuid FOR NO KEY UPDATE`;
}
