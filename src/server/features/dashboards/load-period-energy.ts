import { listLoader } from '../../graphql/loader.js';

export interface PeriodEnergy {
  revisionId: string;
  period: string;
  /** kW */
  hotUtility: number;
  coldUtility: number;
  heatRecovered: number;
  /** This period's share of the annual utility bill */
  operatingCost: number;
}

/** For each period of a revision, in the case's order. */
export const loadPeriodEnergy = listLoader(
  (db, ids) => db.$queryRaw<PeriodEnergy[]>`
    SELECT r.id AS "revisionId", p.name AS period, sums.*
    FROM "Revision" r
    JOIN "Period" p ON p."caseVersionId" = r."caseVersionId"
    CROSS JOIN LATERAL (
      SELECT coalesce(sum(x.duty) FILTER (WHERE e.role = 'heater'), 0) AS "hotUtility",
        coalesce(sum(x.duty) FILTER (WHERE e.role = 'cooler'), 0) AS "coldUtility",
        coalesce(sum(x.duty) FILTER (WHERE e.role = 'process'), 0) AS "heatRecovered",
        coalesce(sum(x."operatingCost"), 0) AS "operatingCost"
      FROM "Exchanger" e JOIN "PeriodResult" x ON x."exchangerId" = e.id
      WHERE e."revisionId" = r.id AND x."periodId" = p.id
    ) sums
    WHERE r.id = ANY(${ids}::uuid[])
    ORDER BY p.position`,
  (row) => row.revisionId,
);
