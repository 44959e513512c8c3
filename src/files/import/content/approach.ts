import { figure } from '../../../engine/model/fault.js';
import { differenceSymbol } from '../../../engine/model/units.js';
import { agreed, differ, type Stated } from './agreed.js';
import { settingsOf, type Context } from './context.js';
import type { Entry } from './entries.js';
import type { Reading } from './readings.js';
import { streamsIn, utilitiesIn } from './roles.js';
import type { Temperatures } from './temperatures.js';

const REMEDY = { option: 'minApproach' } as const;

/** The minimum approach: the option, the files' own figure, or twice a contribution that all streams share. */
export function settleApproach(entries: Entry[], temperatures: Temperatures, context: Context): Stated {
  const { options, findings, reader } = context;
  const shown = (value: number) => `${figure(value)} ${differenceSymbol(temperatures.unit)}`;
  const stated = (readings: (Reading | undefined)[]): Stated[] =>
    readings.flatMap((each) => (each ? { value: temperatures.difference(each), place: each.place } : []));
  const ofSettings = (key: 'minApproach' | 'approachContribution') =>
    settingsOf(context, key).map((setting) => reader.ofSetting(key, setting));

  const approaches = stated([
    ...ofSettings('minApproach'),
    ...entries.map(({ readings }) => readings.minApproach),
  ]);
  const [usual] = ofSettings('approachContribution');
  const [streams, utilities] = [streamsIn(entries), utilitiesIn(entries)];
  const contributions = stated(streams.map(({ readings }) => readings.approachContribution ?? usual));
  const [first] = contributions;
  const odd = contributions.find(({ value }) => differ(value, first.value));

  let approach: Stated | undefined;
  if (options.minApproach !== undefined) {
    const value = options.minApproach;
    approach = { value, place: {} };
    const replaced = approaches.find((each) => differ(each.value, value));
    if (replaced)
      findings.assume(
        replaced.place,
        `The minimum approach of ${shown(replaced.value)} was replaced by the ${shown(value)} given.`,
      );
  } else if (approaches.length) approach = agreed(approaches, 'minimum approach', 'minApproach', findings);
  else if (!odd && contributions.length === streams.length) {
    approach = { value: 2 * first.value, place: first.place };
    const message = `Every stream contributes ${shown(first.value)} to the approach, so the minimum approach is ${shown(approach.value)}.`;
    findings.assume(first.place, message, REMEDY);
  }

  if (!approach) {
    const unequal = odd
      ? `are unequal (${shown(first.value)} and ${shown(odd.value)})`
      : 'are given for only some streams';
    const cause = first
      ? `The approach contributions ${unequal}, but a case has one minimum approach for all matches.`
      : 'The minimum approach is not given.';
    findings.ask((odd ?? first)?.place ?? { file: entries[0].table.sheet.file }, cause, REMEDY);
    return { value: NaN, place: {} };
  }
  const { value } = approach;
  const ofUtilities = stated(utilities.map(({ readings }) => readings.approachContribution));
  for (const [noun, own] of Object.entries({ streams: contributions, utilities: ofUtilities })) {
    const unmet = own.find((each) => differ(2 * each.value, value));
    if (!unmet) continue;
    const message = `The approach contributions of the ${noun}, such as ${shown(unmet.value)} here, were left out: every match keeps ${shown(value)}.`;
    findings.assume(unmet.place, message, REMEDY);
  }
  return approach;
}
