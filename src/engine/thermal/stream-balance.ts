import type { Case } from '../model/case.js';
import { sideIdentities, streamDuty } from '../model/sides.js';

type Streams = Pick<Case, 'periods' | 'temperatureUnit'>;

export interface Duties {
  hot: string;
  cold: string;
  stage: number;
  /** In the order of the case's periods */
  periods: readonly { duty: number }[];
}

export interface Imbalance {
  stream: string;
  periodIndex: number;
  /** kW that its exchangers fall short of the stream's load; never above 0 where its target is soft. */
  lacking: number;
}

/** kW; less is rounding. */
const NOISE = 1e-6;

/** One for each process stream in each period, absent ones included. */
export function imbalances(heatCase: Streams, exchangers: readonly Duties[]): Imbalance[] {
  return [...sideIdentities(heatCase).values()]
    .filter(({ isUtility }) => !isUtility)
    .flatMap(({ name: stream }) => {
      const own = exchangers.filter(({ hot, cold }) => hot === stream || cold === stream);
      return heatCase.periods.map(({ streams }, periodIndex) => {
        const state = streams.find(({ name }) => name === stream);
        const load = state ? streamDuty(state, heatCase.temperatureUnit) : 0;
        const lacking = own.reduce((left, { periods }) => left - periods[periodIndex].duty, load);
        return { stream, periodIndex, lacking: state?.softTarget ? Math.min(lacking, 0) : lacking };
      });
    });
}

/** The duties with which each stream's last heater or cooler takes up what the others leave, as far as it can. */
export function closingDuties(heatCase: Streams, exchangers: readonly Duties[]) {
  const sides = sideIdentities(heatCase);
  const isUtility = (name: string) => sides.get(name)?.isUtility;
  return imbalances(heatCase, exchangers).flatMap(({ stream, periodIndex, lacking }) => {
    const coolers = exchangers.filter(({ hot, cold }) => hot === stream && isUtility(cold));
    const heaters = exchangers.filter(({ hot, cold }) => cold === stream && isUtility(hot));
    const last =
      coolers.sort((a, b) => b.stage - a.stage).at(0) ?? heaters.sort((a, b) => a.stage - b.stage).at(0);
    if (!last || Math.abs(lacking) <= NOISE) return [];
    const duty = last.periods[periodIndex].duty + lacking;
    return [{ position: exchangers.indexOf(last), periodIndex, duty: duty > NOISE ? duty : 0 }];
  });
}
