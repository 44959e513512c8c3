import { areCurrenciesAlike } from '../../../engine/compare/currencies.js';
import { sumOf } from '../../../engine/model/lists.js';
import { keyedLoader, listLoader, type Reader } from '../../graphql/loader.js';
import type { CurrencyTotalsType, TeamTotalsType } from './dashboard-types.js';

type Sums = Omit<TeamTotalsType, 'currency' | 'baselineCosts' | `baseline${string}Cost`>;

const loadSums = keyedLoader(
  (db, ids) => db.$queryRaw<(Sums & { teamId: string })[]>`
    SELECT team.id AS "teamId",
      count(c.id)::int AS "caseCount",
      coalesce(sum(c."revisionCount"), 0)::int AS "revisionCount",
      coalesce(sum(c."runCount"), 0)::int AS "runCount",
      (SELECT count(*)::int FROM "Run" WHERE "teamId" = team.id AND status IN ('QUEUED', 'RUNNING'))
        AS "activeRunCount",
      (SELECT count(*)::int FROM "Review" r JOIN "Case" rc ON rc.id = r."caseId"
        WHERE r."teamId" = team.id AND r."closedAt" IS NULL AND rc."archivedAt" IS NULL) AS "openReviewCount",
      count(b.id)::int AS "baselineCount",
      sum((
        SELECT sum(p.share * x.duty * f.emissions) FROM "UtilityUse" u
        JOIN "UtilityPeriodUse" x ON x."utilityUseId" = u.id
        JOIN "Period" p ON p.id = x."periodId"
        JOIN "Utility" f ON f."periodId" = p.id AND f.name = u.name
        WHERE u."revisionId" = b.id)) AS "baselineEmissions",
      coalesce(sum(b."totalArea"), 0) AS "baselineArea",
      coalesce(sum(b."totalShells"), 0)::int AS "baselineShells"
    FROM unnest(${ids}::uuid[]) team(id)
    LEFT JOIN "Case" c ON c."teamId" = team.id AND c."archivedAt" IS NULL
    LEFT JOIN LATERAL (SELECT * FROM "Revision" WHERE id = c."baselineRevisionId" LIMIT 1) b ON true
    GROUP BY team.id`,
  (row) => row.teamId,
);

const loadCosts = listLoader(
  (db, ids) => db.$queryRaw<(CurrencyTotalsType & { teamId: string })[]>`
    SELECT c."teamId", v.currency, count(*)::int AS "baselineCount",
      sum(b."totalAnnualCost") AS "totalAnnualCost", sum(b."capitalCost") AS "capitalCost",
      sum(b."operatingCost") AS "operatingCost"
    FROM "Case" c
    JOIN "Revision" b ON b.id = c."baselineRevisionId"
    JOIN "CaseVersion" v ON v.id = b."caseVersionId"
    WHERE c."teamId" = ANY(${ids}::uuid[]) AND c."archivedAt" IS NULL
    GROUP BY c."teamId", v.currency
    ORDER BY count(*) DESC, v.currency`,
  (row) => row.teamId,
);

export async function loadTeamTotals(reader: Reader, teamId: string): Promise<TeamTotalsType> {
  const [sums, baselineCosts] = await Promise.all([loadSums(reader, teamId), loadCosts(reader, teamId)]);
  const currency = baselineCosts.find((costs) => costs.currency !== null)?.currency ?? null;
  const alike = baselineCosts.filter((costs) => areCurrenciesAlike(costs.currency, currency));
  return {
    ...sums,
    baselineCosts,
    currency,
    baselineTotalAnnualCost: sumOf(alike, (costs) => costs.totalAnnualCost),
    baselineCapitalCost: sumOf(alike, (costs) => costs.capitalCost),
    baselineOperatingCost: sumOf(alike, (costs) => costs.operatingCost),
  };
}
