import { keyedLoader, type Reader } from '../../graphql/loader.js';
import type { Revision } from '../../platform/database/generated/client.js';

interface WithoutRecovery {
  caseVersionId: string;
  /** kW, weighted by the periods' durations */
  hotUtility: number;
  coldUtility: number;
  /** Null where the utilities alone cannot serve some stream */
  operatingCost: number | null;
}

/**
 * Utilities serve every stream, in the cheaper of two ways: one utility for the whole stream, or the
 * cheapest one for each stretch between the utilities' temperatures. A hot stream's temperatures are
 * negated, so that every stream rises from `low` to `high`. A utility can serve a stretch that starts no
 * higher than its `floor` and ends no higher than its `reach`.
 */
const loadWithoutRecovery = keyedLoader(
  (db, ids) => db.$queryRaw<WithoutRecovery[]>`
    SELECT v.id AS "caseVersionId",
      coalesce(sum(p.share * side.duty) FILTER (WHERE side.sign = 1), 0) AS "hotUtility",
      coalesce(sum(p.share * side.duty) FILTER (WHERE side.sign = -1), 0) AS "coldUtility",
      CASE WHEN bool_and(best.price IS NOT NULL) THEN sum(p.share * side.duty * best.price) END
        AS "operatingCost"
    FROM "CaseVersion" v
    JOIN "Period" p ON p."caseVersionId" = v.id
    JOIN "Stream" s ON s."periodId" = p.id
    CROSS JOIN LATERAL (
      SELECT sign, sign * s.supply AS low, sign * s.target AS high,
        coalesce(s.duty, s."heatCapacityFlow" * abs(s.target - s.supply)
          / CASE v."temperatureUnit" WHEN 'degF' THEN 1.8 ELSE 1 END) AS duty
      FROM (SELECT CASE WHEN coalesce(s.kind = 'hot', s.supply > s.target) THEN -1 ELSE 1 END AS sign) k
    ) side
    CROSS JOIN LATERAL (
      WITH offer AS (
        SELECT u.cost, side.sign * u.supply - v."minApproach" + 1e-9 AS reach,
          side.sign * u.target - v."minApproach" + 1e-9 AS floor
        FROM "Utility" u
        WHERE u."periodId" = p.id AND (u.kind = 'hot') = (side.sign = 1) AND NOT EXISTS (
          SELECT FROM "ForbiddenMatch" f
          WHERE f."caseVersionId" = v.id AND (f.hot, f.cold) IN ((u.name, s.name), (s.name, u.name))
        )
      ), cut AS (
        SELECT lag(at, 1, side.low) OVER (ORDER BY at) AS low, at AS high
        FROM (SELECT least(reach, side.high) AS at FROM offer WHERE reach > side.low UNION SELECT side.high) c
      ), stretch AS (
        SELECT high - low AS span, (SELECT min(cost) FROM offer WHERE floor >= low AND reach >= high) AS price
        FROM cut WHERE high > low
      )
      SELECT least(
        (SELECT min(cost) FROM offer WHERE floor >= side.low AND reach >= side.high),
        (SELECT sum(span * price) / sum(span) FROM stretch HAVING bool_and(price IS NOT NULL))
      ) AS price
    ) best
    WHERE v.id = ANY(${ids}::uuid[]) AND side.duty > 0
    GROUP BY v.id`,
  (row) => row.caseVersionId,
);

const loadMeanUse = keyedLoader(
  (db, ids) => db.$queryRaw<{ revisionId: string; hotUtility: number; coldUtility: number }[]>`
    SELECT u."revisionId",
      coalesce(sum(p.share * x.duty) FILTER (WHERE u.kind = 'hot'), 0) AS "hotUtility",
      coalesce(sum(p.share * x.duty) FILTER (WHERE u.kind = 'cold'), 0) AS "coldUtility"
    FROM "UtilityUse" u
    JOIN "UtilityPeriodUse" x ON x."utilityUseId" = u.id
    JOIN "Period" p ON p.id = x."periodId"
    WHERE u."revisionId" = ANY(${ids}::uuid[])
    GROUP BY u."revisionId"`,
  (row) => row.revisionId,
);

export interface Saving {
  withoutRecovery: number;
  withRecovery: number;
  saved: number;
  share: number | null;
}

function saving(withoutRecovery = 0, withRecovery = 0): Saving {
  const saved = withoutRecovery - withRecovery;
  return { withoutRecovery, withRecovery, saved, share: withoutRecovery ? saved / withoutRecovery : null };
}

export async function loadSavings(reader: Reader, revision: Revision) {
  const [without, used] = await Promise.all([
    loadWithoutRecovery.orNull(reader, revision.caseVersionId),
    loadMeanUse.orNull(reader, revision.id),
  ]);
  const bill = without?.operatingCost ?? null;
  return {
    hotUtility: saving(without?.hotUtility, used?.hotUtility),
    coldUtility: saving(without?.coldUtility, used?.coldUtility),
    operatingCost: bill === null ? null : saving(bill, revision.operatingCost),
    netAnnualSaving: bill === null ? null : bill - revision.totalAnnualCost,
  };
}
