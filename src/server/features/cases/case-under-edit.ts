import { isDeepStrictEqual } from 'node:util';
import type { Case, Stream } from '../../../engine/model/case.js';
import { withoutNulls } from '../../../engine/model/shape.js';
import { userError } from '../../graphql/user-error.js';
import type { SideSelection, StreamChange, UtilityChange } from './case-edit-inputs.js';
import type { CaseInput, MatchDataInput, MatchInput } from './case-inputs.js';
import { lastingData } from '../../../engine/model/lasting-data.js';
import { MATCH_DATA } from './optional-data.js';
import { repeatsLoad, wholeLoad } from './whole-load.js';

type SideList = 'streams' | 'utilities';
type DraftSide = { name: string };
type DraftPeriod = { name: string; duration: number } & Record<SideList, DraftSide[]>;

export const isSame = (a: MatchInput, b: MatchInput) => a.hot === b.hot && a.cold === b.cold;

/** A case under edit. It need not be valid between one change and the next. */
export class CaseUnderEdit {
  data: Omit<CaseInput, 'periods' | 'forbiddenMatches' | 'matches'>;
  periods: DraftPeriod[];
  forbiddenMatches: MatchInput[];
  matches: MatchDataInput[];

  constructor(heatCase: Case) {
    const { periods, forbiddenMatches, matches = [], ...data } = structuredClone(heatCase);
    [this.data, this.periods, this.forbiddenMatches, this.matches] = [
      data,
      periods,
      forbiddenMatches,
      matches,
    ];
  }

  period(name: string): DraftPeriod {
    const period = this.periods.find((each) => each.name === name);
    if (!period) throw userError('NOT_FOUND', `The case has no period "${name}".`);
    return period;
  }

  addSide(list: SideList, { periods, ...side }: SideSelection): void {
    for (const period of periods?.map((name) => this.period(name)) ?? this.periods)
      period[list].push({ ...side });
  }

  select(list: SideList, { name, periods }: SideSelection): DraftSide[] {
    const noun = list === 'streams' ? 'stream' : 'utility';
    const sidesOf = (period: DraftPeriod) => period[list].filter((side) => side.name === name);
    const lacking = periods?.find((period) => !sidesOf(this.period(period)).length);
    if (lacking !== undefined)
      throw userError('NOT_FOUND', `The period "${lacking}" has no ${noun} "${name}".`);
    const sides = this.periods.filter((period) => periods?.includes(period.name) ?? true).flatMap(sidesOf);
    if (!sides.length) throw userError('NOT_FOUND', `The case has no ${noun} "${name}" in those periods.`);
    return sides;
  }

  /** A side in every period that has it */
  everywhere(list: SideList, name: string): DraftSide[] {
    return this.periods.flatMap((period) => period[list].filter((side) => side.name === name));
  }

  /** States a side's lasting data in all its periods, before it parts with the one that may have held them. */
  spreadLasting(list: SideList, name: string): void {
    const sides = this.everywhere(list, name);
    const lasting = lastingData(...sides);
    for (const side of sides) Object.assign(side, lasting);
  }

  changeSide(list: SideList, { name, periods, newName, ...values }: StreamChange | UtilityChange): void {
    const sides = this.select(list, { name, periods });
    const changed = sides.map((side) => (list === 'streams' ? this.withOneMeasure(side, values) : values));
    const isRenamed = newName != null && newName !== name;
    if (isRenamed && periods) this.spreadLasting(list, name);
    sides.forEach((side, at) => Object.assign(side, changed[at], { name: newName ?? name }));
    for (const side of this.everywhere(list, newName ?? name)) Object.assign(side, lastingData(values));
    if (!isRenamed) return;
    // What held for a match under the old name holds under the new one.
    const rename = (each: string) => (each === name ? newName : each);
    const renamed = <Pair extends MatchInput>(pairs: Pair[]) =>
      pairs
        .filter(({ hot, cold }) => hot === name || cold === name)
        .map((pair) => ({ ...pair, hot: rename(pair.hot), cold: rename(pair.cold) }));
    for (const match of renamed(this.forbiddenMatches)) this.forbid(match);
    // Where the new name has other data for the same pair, both stay, and the result is refused for that.
    const isKnown = (match: MatchInput) => this.matches.some((each) => isDeepStrictEqual(each, match));
    this.matches.push(...renamed(this.matches).filter((match) => !isKnown(match)));
    this.forget(name);
  }

  /** A stream has a duty, a heat capacity flow or segments, so a new value for one clears the others. */
  withOneMeasure(side: DraftSide, values: Omit<StreamChange, 'name'>): Omit<StreamChange, 'name'> {
    const [stream, unit] = [withoutNulls(side) as Stream, this.data.temperatureUnit];
    const none = { duty: null, heatCapacityFlow: null };
    const isMeasured = values.duty != null || values.heatCapacityFlow != null;
    if (values.segments || (isMeasured && (!stream.segments || values.segments === null)))
      return { ...none, ...values };
    if (!stream.segments) return values;
    if (values.segments === null) return { ...values, ...none, duty: wholeLoad(stream, unit).duty };
    if (repeatsLoad(stream, values, unit)) return { ...values, ...none };
    throw userError(
      'INVALID',
      `Stream "${side.name}" has segments, which set its duty and its flow. Give new segments, or null for them to make it straight.`,
    );
  }

  removeSide(list: SideList, selection: SideSelection): void {
    const removed = new Set(this.select(list, selection));
    this.spreadLasting(list, selection.name);
    for (const period of this.periods) period[list] = period[list].filter((side) => !removed.has(side));
    this.forget(selection.name);
  }

  removePeriod(name: string): void {
    const period = this.period(name);
    for (const list of ['streams', 'utilities'] as const)
      for (const side of period[list]) this.spreadLasting(list, side.name);
    this.periods.splice(this.periods.indexOf(period), 1);
    this.forget(...sideNames(period));
  }

  changeMatch(change: MatchDataInput): void {
    const old = this.matches.find((each) => isSame(each, change));
    const match = withoutNulls({ ...old, ...change }) as MatchDataInput;
    const left = Object.keys(match).some((key) => key in MATCH_DATA) ? [match] : [];
    this.matches.splice(old ? this.matches.indexOf(old) : this.matches.length, 1, ...left);
  }

  forbid(match: MatchInput): void {
    if (!this.forbiddenMatches.some((each) => isSame(each, match))) this.forbiddenMatches.push(match);
  }

  /** Drops the matches, forbidden or described, of those of the names that no period has any more. */
  forget(...names: string[]): void {
    const left = new Set(this.periods.flatMap(sideNames));
    const gone = new Set(names.filter((name) => !left.has(name)));
    const stays = ({ hot, cold }: MatchInput) => !gone.has(hot) && !gone.has(cold);
    this.forbiddenMatches = this.forbiddenMatches.filter(stays);
    this.matches = this.matches.filter(stays);
  }
}

const sideNames = (period: DraftPeriod) => [...period.streams, ...period.utilities].map((side) => side.name);
