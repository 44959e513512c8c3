import type { DrawnCaseFragment } from '../generated/graphql.js';

export interface Duties {
  hot: string;
  cold: string;
  /** kW, in the order of the case's periods */
  duties: readonly number[];
}

export interface Imbalance {
  stream: string;
  periodIndex: number;
  /** kW that its exchangers fall short of the stream's load */
  lacking: number;
}

/** One for each process stream in each period, absent ones included. */
export function imbalances(
  { sides, periods }: DrawnCaseFragment,
  exchangers: readonly Duties[],
): Imbalance[] {
  return sides
    .filter(({ isUtility }) => !isUtility)
    .flatMap(({ name: stream }) => {
      const own = exchangers.filter(({ hot, cold }) => hot === stream || cold === stream);
      return periods.map(({ streams }, periodIndex) => {
        const load = streams.find(({ name }) => name === stream)?.heatLoad ?? 0;
        return {
          stream,
          periodIndex,
          lacking: own.reduce((left, { duties }) => left - duties[periodIndex], load),
        };
      });
    });
}
