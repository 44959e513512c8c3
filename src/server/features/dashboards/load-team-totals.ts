import { keyedLoader } from '../../graphql/loader.js';
import type { TeamTotalsType } from './dashboard-types.js';

export const loadTeamTotals = keyedLoader(
  (db, ids) => db.$queryRaw<(TeamTotalsType & { teamId: string })[]>`
    SELECT team.id AS "teamId",
      count(c.id)::int AS "caseCount",
      coalesce(sum(c."revisionCount"), 0)::int AS "revisionCount",
      coalesce(sum(c."runCount"), 0)::int AS "runCount",
      (SELECT count(*)::int FROM "Run" WHERE "teamId" = team.id AND status IN ('QUEUED', 'RUNNING'))
        AS "activeRunCount",
      (SELECT count(*)::int FROM "Review" r JOIN "Case" rc ON rc.id = r."caseId"
        WHERE r."teamId" = team.id AND r."closedAt" IS NULL AND rc."archivedAt" IS NULL) AS "openReviewCount",
      count(b.id)::int AS "baselineCount",
      coalesce(sum(b."totalAnnualCost"), 0) AS "baselineTotalAnnualCost",
      coalesce(sum(b."capitalCost"), 0) AS "baselineCapitalCost",
      coalesce(sum(b."operatingCost"), 0) AS "baselineOperatingCost",
      coalesce(sum(b."totalArea"), 0) AS "baselineArea",
      coalesce(sum(b."totalShells"), 0)::int AS "baselineShells"
    FROM unnest(${ids}::uuid[]) team(id)
    LEFT JOIN "Case" c ON c."teamId" = team.id AND c."archivedAt" IS NULL
    LEFT JOIN LATERAL (SELECT * FROM "Revision" WHERE id = c."baselineRevisionId" LIMIT 1) b ON true
    GROUP BY team.id`,
  (row) => row.teamId,
);
