import type { PageArgs } from '../../graphql/connection.js';
import { keyedLoader, type Reader } from '../../graphql/loader.js';
import { BY_NUMBER, paginate, sql } from '../../graphql/paginate.js';
import type { CostPointType, CostStatisticsType } from './dashboard-types.js';

const WITH_CURRENCY = sql`(
  SELECT r.*, v.currency FROM "Revision" r JOIN "CaseVersion" v ON v.id = r."caseVersionId") r`;

// The windows are partitioned by the case, so PostgreSQL computes them for the asked case alone.
const COST_POINTS = sql`(
  SELECT id, "caseId", number, currency, "totalAnnualCost", "capitalCost", "operatingCost",
    min("totalAnnualCost") OVER (PARTITION BY "caseId", "caseVersionId" ORDER BY number) AS "bestSoFar",
    CASE WHEN (currency <> lag(currency) OVER in_order) IS NOT TRUE
      THEN "totalAnnualCost" - lag("totalAnnualCost") OVER in_order END AS change
  FROM ${WITH_CURRENCY} WINDOW in_order AS (PARTITION BY "caseId" ORDER BY number)) t`;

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
    SELECT "caseId", latest AS currency, count(*)::int, min("totalAnnualCost") AS lowest,
      avg("totalAnnualCost") AS mean, max("totalAnnualCost") AS highest
    FROM (
      SELECT "caseId", "totalAnnualCost", currency,
        first_value(currency) OVER (PARTITION BY "caseId" ORDER BY currency IS NULL, number DESC) AS latest
      FROM ${WITH_CURRENCY} WHERE "caseId" = ANY(${ids}::uuid[])) t
    WHERE currency IS NULL OR currency = latest
    GROUP BY "caseId", latest`,
  (row) => row.caseId,
);
