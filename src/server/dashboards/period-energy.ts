import { listLoader } from '../graphql/loader.js';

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
    SELECT r.id AS "revisionId", p.name AS period,
      coalesce(sum(x.duty) FILTER (WHERE e.role = 'heater'), 0) AS "hotUtility",
      coalesce(sum(x.duty) FILTER (WHERE e.role = 'cooler'), 0) AS "coldUtility",
      coalesce(sum(x.duty) FILTER (WHERE e.role = 'process'), 0) AS "heatRecovered",
      coalesce(sum(x."operatingCost"), 0) AS "operatingCost"
    FROM "Revision" r
    JOIN "Period" p ON p."caseVersionId" = r."caseVersionId"
    LEFT JOIN "Exchanger" e ON e."revisionId" = r.id
    LEFT JOIN "PeriodResult" x ON x."exchangerId" = e.id AND x."periodId" = p.id
    WHERE r.id = ANY(${ids}::uuid[])
    GROUP BY r.id, p.id
    ORDER BY p.position`,
  (row) => row.revisionId,
);
