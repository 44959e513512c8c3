import type { Case, Kind, Period } from '../model/case.js';
import { figure } from '../model/fault.js';
import { totalDuty } from '../model/lists.js';
import { temperatureSymbol } from '../model/units.js';
import type { Intervals } from './intervals.js';
import { tidyTemperature } from './pieces.js';
import type { Shortfall, UtilityLoad } from './targets-result.js';
import type { Unserved } from './transshipment.js';

const NAMES_SHOWN = 5;

function listNames(names: string[]): string {
  const shown = names.slice(0, NAMES_SHOWN).map((name) => `"${name}"`);
  const more = names.length - shown.length;
  return more ? `${shown.join(', ')} and ${more} more` : shown.join(', ');
}

/** At most two: the heating that a period lacks, and the cooling. */
export function describeShortfalls(
  { minApproach, temperatureUnit, forbiddenMatches }: Case,
  period: Period,
  intervals: Intervals,
  unserved: Unserved[],
  loads: UtilityLoad[],
): Shortfall[] {
  return (['hot', 'cold'] as Kind[]).flatMap((kind) => {
    const lacking = unserved.filter(({ streams }) => streams[0].side.kind !== kind);
    if (lacking.length === 0) return [];
    const passing = lacking.flatMap(({ streams, interval }) =>
      streams.filter((stream) => intervals.clip(stream, interval, interval + 1)),
    );
    const streams = [...new Set(passing.map(({ side }) => side.name))].sort();
    const positions = lacking.map(({ interval }) => interval);
    const temperature = tidyTemperature(
      kind === 'hot'
        ? intervals.temperature(Math.min(...positions)) + minApproach / 2
        : intervals.temperature(Math.max(...positions) + 1) - minApproach / 2,
    );
    const duty = totalDuty(lacking);
    const [service, beyond] = kind === 'hot' ? ['heating', 'hotter'] : ['cooling', 'colder'];
    const restricted = forbiddenMatches.some((match) =>
      streams.includes(kind === 'hot' ? match.cold : match.hot),
    );
    const exhausted = period.utilities
      .filter(
        (utility, at) =>
          utility.kind === kind && loads[at].duty >= (utility.maxDuty ?? Infinity) * (1 - 1e-6),
      )
      .map(({ name }) => name);
    const otherwise = [
      ...(exhausted.length ? [`, or raise the maxDuty of ${listNames(exhausted)}`] : []),
      ...(restricted ? [', or allow a forbidden match'] : []),
    ];
    const message =
      `In period "${period.name}", no stream or utility can give ${figure(duty)} kW of the ${service} ` +
      `of ${listNames(streams)}. Add a ${kind} utility at ${figure(temperature)} ` +
      `${temperatureSymbol(temperatureUnit)} or ${beyond}${otherwise.join('')}.`;
    return [{ kind, duty, temperature, streams, message }];
  });
}
