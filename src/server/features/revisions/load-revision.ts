import { keyedLoader, rowLoader, type Reader } from '../../graphql/loader.js';
import { nodeLookup, teamLookup } from '../../graphql/node.js';
import type { Revision } from '../../platform/database/generated/client.js';
import { numberKey, teamIdOfCase, whereNumbered } from '../cases/load-case.js';

export const loadRevision = rowLoader((db, ids) => db.revision.findMany({ where: { id: { in: ids } } }));

export const loadNumberedRevision = keyedLoader(
  (db, keys) => db.revision.findMany(whereNumbered(keys)),
  numberKey,
);

export const loadCheapestRevision = keyedLoader(
  (db, versionIds) => db.$queryRaw<Revision[]>`
    SELECT best.* FROM unnest(${versionIds}::uuid[]) version(id) CROSS JOIN LATERAL (
      SELECT * FROM "Revision" WHERE "caseVersionId" = version.id ORDER BY "totalAnnualCost", number LIMIT 1
    ) best`,
  (revision) => revision.caseVersionId,
);

export const loadExchangerRow = rowLoader((db, ids) => db.exchanger.findMany({ where: { id: { in: ids } } }));

export const loadIterationRow = rowLoader((db, ids) =>
  db.shellCheckIteration.findMany({ where: { id: { in: ids } } }),
);

export async function teamIdOfRevision({ revisionId }: { revisionId: string }, reader: Reader) {
  return teamIdOfCase(await loadRevision(reader, revisionId), reader);
}

export const revisionNode = nodeLookup<Revision>('Revision', loadRevision, teamIdOfCase);
export const iterationLookup = teamLookup('ShellCheckIteration', loadIterationRow, (row, reader) =>
  teamIdOfRevision(row, reader),
);
