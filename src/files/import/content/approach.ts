import { figure } from '../../../engine/model/fault.js';
import { groupBy } from '../../../engine/model/lists.js';
import { differenceSymbol } from '../../../engine/model/units.js';
import { agreed, differ, type Stated } from './agreed.js';
import { settingsOf, type Context } from './context.js';
import type { Entry } from './entries.js';
import type { Reading } from './readings.js';
import { streamsIn } from './roles.js';
import type { Temperatures } from './temperatures.js';

const REMEDY = { option: 'minApproach' } as const;

export interface Approach extends Stated {
  /** What a stream or a utility adds to a match's approach; undefined where half the minimum approach says it. */
  contributionOf(entry: Entry): number | undefined;
}

const commonest = (all: Stated[]): Stated =>
  [...groupBy(all, ({ value }) => value).values()].sort(
    (a, b) => b.length - a.length || b[0].value - a[0].value,
  )[0][0];

/** The minimum approach: the option, the files' own figure, or twice the contribution that most streams have. */
export function settleApproach(entries: Entry[], temperatures: Temperatures, context: Context): Approach {
  const { options, findings, reader, verbatim } = context;
  const shown = (value: number) => `${figure(value)} ${differenceSymbol(temperatures.unit)}`;
  const stated = (readings: (Reading | undefined)[]): Stated[] =>
    readings.flatMap((each) => (each ? { value: temperatures.difference(each), place: each.place } : []));
  const ofSettings = (key: 'minApproach' | 'approachContribution' | 'likelyApproach') =>
    stated(
      settingsOf(context, key).map((setting) =>
        reader.ofSetting(key === 'likelyApproach' ? 'minApproach' : key, setting),
      ),
    );
  const ownOf = ({ readings }: Entry): Stated | undefined => stated([readings.approachContribution]).at(0);

  const ofRows = stated(entries.map(({ readings }) => readings.minApproach));
  const approaches = [...ofSettings('minApproach'), ...ofRows];
  const usual = ofSettings('approachContribution').at(0);
  const rows = streamsIn(entries).flatMap((entry) =>
    (entry.segments ?? [entry]).map((row) => ownOf(row) ?? ownOf(entry) ?? usual),
  );
  const contributions = rows.flatMap((each) => each ?? []);
  const [first] = contributions;
  const isComplete = contributions.length === rows.length;
  const isUniform = isComplete && contributions.every(({ value }) => !differ(value, first.value));

  const given = (value: number): Stated => {
    const own = isUniform && !verbatim ? [...approaches, { ...first, value: 2 * first.value }] : approaches;
    const replaced = own.find((each) => differ(each.value, value));
    if (replaced) {
      findings.assume(
        replaced.place,
        `The minimum approach of ${shown(replaced.value)} was replaced by the ${shown(value)} given.`,
      );
    }
    return { value, place: {} };
  };
  const ofContributions = (): Stated => {
    const { value, place } = usual ?? commonest(contributions);
    const message = isUniform
      ? `Every stream contributes ${shown(value)} to the approach, so the minimum approach is ${shown(2 * value)}.`
      : `No minimum approach is given, so whatever has no contribution of its own gets ${shown(value)}, half of ${shown(2 * value)}.`;
    findings.assume(place, message, REMEDY);
    return { value: 2 * value, place };
  };
  const ofFiles = (): Stated | undefined => {
    const odd = ofRows.find(({ value }) => differ(value, ofRows[0].value));
    if (odd) {
      const message = `The minimum approach differs from row to row. If each figure is that stream's share of a match's approach, give the column the meaning approachContribution.`;
      findings.ask(odd.place, message, REMEDY);
      return odd;
    }
    if (approaches.length) return agreed(approaches, 'minimum approach', 'minApproach', findings);
    if (isComplete) return ofContributions();
    const likely = agreed(ofSettings('likelyApproach'), 'minimum approach', 'minApproach', findings);
    if (likely)
      findings.assume(likely.place, `This ${shown(likely.value)} was read as the minimum approach.`, REMEDY);
    return likely;
  };

  let approach = options.minApproach === undefined ? ofFiles() : given(options.minApproach);
  if (!approach) {
    const cause = first
      ? 'Only some streams have an approach contribution, and the minimum approach for the others is not given.'
      : 'The minimum approach is not given.';
    findings.ask(first?.place ?? { file: entries[0].table.sheet.file }, cause, REMEDY);
    approach = { value: NaN, place: {} };
  }
  // One contribution for all streams is only another way to state the minimum approach.
  const isImplied =
    isUniform && !verbatim && (options.minApproach !== undefined || !differ(2 * first.value, approach.value));
  if (first && !isImplied && !verbatim && (approaches.length || options.minApproach !== undefined)) {
    const message = `The approach contributions were kept. The minimum approach of ${shown(approach.value)} holds only for what has none.`;
    findings.assume(first.place, message, { option: 'columns', choices: ['ignored'] });
  }
  return {
    ...approach,
    contributionOf(entry) {
      const value = (ownOf(entry) ?? (entry.isUtility ? undefined : usual))?.value;
      return isImplied && value !== undefined && !differ(value, first.value) ? undefined : value;
    },
  };
}
