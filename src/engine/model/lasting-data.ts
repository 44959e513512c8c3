import type { Case, Stream } from './case.js';
import { groupBy } from './lists.js';

/** What holds for a stream or a utility in every period, even where only one period states it. */
const LASTING = ['zone', 'costFactor'] as const;

export type LastingData = Pick<Stream, (typeof LASTING)[number]>;

/** The lasting fields that any of these gives. The last to give one decides. */
export function lastingData(...sides: object[]): LastingData {
  const given = sides.flatMap((side) => Object.entries(side));
  return Object.fromEntries(
    given.filter(([key, value]) => value !== undefined && LASTING.some((each) => each === key)),
  );
}

/** Of every stream and utility */
export function lastingDataByName({ periods }: Pick<Case, 'periods'>): Map<string, LastingData> {
  const sides = periods.flatMap(({ streams, utilities }) => [...streams, ...utilities]);
  return new Map([...groupBy(sides, ({ name }) => name)].map(([name, all]) => [name, lastingData(...all)]));
}
