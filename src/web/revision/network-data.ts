import type { GridCase } from '../../drawing/index.js';
import type { DrawnCaseFragment, RatedExchangerFragment } from '../generated/graphql.js';
import { scaleOf } from '../units.js';

export type Exchanger = RatedExchangerFragment;
export type PeriodResult = Exchanger['periods'][number];

const KINDS = { HOT: 'hot', COLD: 'cold' } as const;

export function toGridCase(version: DrawnCaseFragment): GridCase {
  return {
    temperatureUnit: scaleOf(version.temperatureUnit),
    periods: version.periods.map((period) => ({
      ...period,
      streams: period.streams.map((stream) => ({
        ...stream,
        kind: KINDS[stream.kind],
        duty: stream.heatLoad,
        zone: stream.zone ?? undefined,
        softTarget: stream.softTarget ?? undefined,
        segments: stream.segments?.map(({ target, heatLoad }) => ({ target, duty: heatLoad })),
      })),
      utilities: period.utilities.map((utility) => ({ ...utility, kind: KINDS[utility.kind] })),
    })),
  };
}

/** The drawings know streams and periods by their names. */
export function toDrawnExchanger(exchanger: Exchanger) {
  return {
    ...exchanger,
    hot: exchanger.hot.name,
    cold: exchanger.cold.name,
    periods: exchanger.periods.map((result) => ({ ...result, period: result.period.name })),
  };
}

export const matchWords = ({ hot, cold }: Record<'hot' | 'cold', { name: string }>): string =>
  `${hot.name} → ${cold.name}`;

/** Whether an exchanger takes only a part of its stream's flow. */
export const isBranch = (share: number | null): boolean => share !== null && share < 1 - 1e-6;
