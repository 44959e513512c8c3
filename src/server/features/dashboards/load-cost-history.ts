import type { PageArgs } from '../../graphql/connection.js';
import { keyedLoader, type Reader } from '../../graphql/loader.js';
import { BY_NUMBER, paginate, sql } from '../../graphql/paginate.js';
import type { CostPointType, CostStatisticsType } from './dashboard-types.js';

// Both windows are partitioned by the case, so PostgreSQL computes them for the asked case alone.
const COST_POINTS = sql`(
  SELECT id, "caseId", number, "totalAnnualCost", "capitalCost", "operatingCost",
    min("totalAnnualCost") OVER (PARTITION BY "caseId", "caseVersionId" ORDER BY number) AS "bestSoFar",
    "totalAnnualCost" - lag("totalAnnualCost") OVER (PARTITION BY "caseId" ORDER BY number) AS change
  FROM "Revision") t`;

export function listCostHistory(reader: Reader, caseId: string, args: PageArgs) {
  return paginate<CostPointType>(reader, args, {
    from: COST_POINTS,
    parent: [sql`t."caseId"`, caseId],
    sortBy: BY_NUMBER,
    direction: 'ASC',
  });
}

export const loadCostStatistics = keyedLoader(
  (db, ids) => db.$queryRaw<(CostStatisticsType & { caseId: string })[]>`
    SELECT "caseId", count(*)::int, min("totalAnnualCost") AS lowest, avg("totalAnnualCost") AS mean,
      max("totalAnnualCost") AS highest
    FROM "Revision" WHERE "caseId" = ANY(${ids}::uuid[]) GROUP BY "caseId"`,
  (row) => row.caseId,
);
