import type { Case, Stream, Utility } from './case.js';
import type { DesignRules } from './settings.js';

export const pairKey = (hot: string, cold: string): string => `${hot}\0${cold}`;

/** What holds for every exchanger between two sides, in every period. */
export interface MatchTerms {
  /** The larger of the two sides' factors */
  costFactor: number;
  /** Installed */
  pipingCost: number;
  /** kW/(m² K), in place of film coefficients and fouling */
  overallCoefficient?: number;
}

export const PLAIN_TERMS: MatchTerms = { costFactor: 1, pipingCost: 0 };

export type PairTest = (hot: string, cold: string) => boolean;

/** A property that is the same in every period holds wherever one of them states it. */
function stated<Value>(
  { periods }: Pick<Case, 'periods'>,
  valueOf: (side: Partial<Stream & Utility>) => Value | undefined,
): Map<string, Value> {
  const values = new Map<string, Value>();
  for (const side of periods.flatMap(({ streams, utilities }) => [...streams, ...utilities])) {
    const value = valueOf(side);
    if (value !== undefined) values.set(side.name, value);
  }
  return values;
}

/** The zone of each stream that has one */
export const streamZones = (heatCase: Pick<Case, 'periods'>): Map<string, string> =>
  stated(heatCase, ({ zone }) => zone);

/** Utilities, and streams that name no zone, are at hand in every zone. */
export function crossingTest(heatCase: Pick<Case, 'periods'>): PairTest {
  const zones = streamZones(heatCase);
  return (hot, cold) => zones.has(hot) && zones.has(cold) && zones.get(hot) !== zones.get(cold);
}

export function matchTerms(heatCase: Case): (hot: string, cold: string) => MatchTerms {
  const factors = stated(heatCase, ({ costFactor }) => costFactor);
  const crosses = crossingTest(heatCase);
  const described = new Map(heatCase.matches?.map((match) => [pairKey(match.hot, match.cold), match]));
  return (hot, cold) => {
    const match = described.size ? described.get(pairKey(hot, cold)) : undefined;
    return {
      costFactor: Math.max(factors.get(hot) ?? 1, factors.get(cold) ?? 1),
      pipingCost: match?.pipingCost ?? (crosses(hot, cold) ? (heatCase.costs?.crossZone ?? 0) : 0),
      overallCoefficient: match?.overallCoefficient,
    };
  };
}

/** The matches that the case forbids, and those between zones where the rules allow none. */
export function forbiddenTest(heatCase: Case, rules?: Pick<DesignRules, 'allowCrossZone'>): PairTest {
  const pairs = new Set(heatCase.forbiddenMatches.map(({ hot, cold }) => pairKey(hot, cold)));
  const crosses = rules?.allowCrossZone === false ? crossingTest(heatCase) : () => false;
  return (hot, cold) => (pairs.size > 0 && pairs.has(pairKey(hot, cold))) || crosses(hot, cold);
}
