import type { Case } from './case.js';
import { missing, type Fault } from './fault.js';
import { streamDuty } from './sides.js';

/** What rating a network needs beyond what energy targets need. */
export function missingForRating({ periods, costs, temperatureUnit }: Case): Fault[] {
  const faults: Fault[] = [];
  periods.forEach((period, at) => {
    const lacks = (noun: string, name: string, what: string, ...path: (string | number)[]) =>
      faults.push(
        missing(`${noun} "${name}" in period "${period.name}" has no ${what}.`, ['periods', at, ...path]),
      );
    period.streams.forEach((stream, row) => {
      if (stream.h !== undefined || streamDuty(stream, temperatureUnit) === 0) return;
      lacks('Stream', stream.name, 'film coefficient h', 'streams', row, 'h');
    });
    period.utilities.forEach(({ name, h, cost }, row) => {
      if (h === undefined) lacks('Utility', name, 'film coefficient h', 'utilities', row, 'h');
      if (cost === undefined) lacks('Utility', name, 'cost', 'utilities', row, 'cost');
    });
  });
  if (!costs) faults.push(missing('The case has no exchanger costs.', ['costs']));
  return faults;
}

/** What a case must still be given before a network can be synthesised for it. */
export function missingForSynthesis(heatCase: Case): Fault[] {
  const faults = missingForRating(heatCase);
  if (heatCase.periods.every((period) => !period.utilities.length)) {
    faults.push(missing('The case has no utilities.', ['periods', 0, 'utilities']));
  }
  return faults;
}
