import type { Case } from '../../../engine/model/case.js';
import { InputError } from '../../../engine/model/fault.js';
import { parseCase } from '../../../engine/model/parse-case.js';
import { applyChanges } from '../../graphql/changes.js';
import { userError } from '../../graphql/user-error.js';
import type { CaseChange, SideSelection, StreamChange, UtilityChange } from './case-edit-inputs.js';
import type { CaseInput, MatchInput } from './case-inputs.js';

type SideList = 'streams' | 'utilities';
type DraftSide = { name: string };
type DraftPeriod = { name: string; duration: number } & Record<SideList, DraftSide[]>;

const isSame = (a: MatchInput, b: MatchInput) => a.hot === b.hot && a.cold === b.cold;

/** A case under edit. It need not be valid between one change and the next. */
class Draft {
  data: Omit<CaseInput, 'periods' | 'forbiddenMatches'>;
  periods: DraftPeriod[];
  forbiddenMatches: MatchInput[];

  constructor(heatCase: Case) {
    const { periods, forbiddenMatches, ...data } = structuredClone(heatCase);
    [this.data, this.periods, this.forbiddenMatches] = [data, periods, forbiddenMatches];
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

  changeSide(list: SideList, { name, periods, newName, ...values }: StreamChange | UtilityChange): void {
    for (const side of this.select(list, { name, periods }))
      Object.assign(side, values, { name: newName ?? name });
    if (newName == null || newName === name) return;
    // What was forbidden under the old name stays forbidden under the new one.
    const rename = (each: string) => (each === name ? newName : each);
    for (const { hot, cold } of [...this.forbiddenMatches])
      this.forbid({ hot: rename(hot), cold: rename(cold) });
    this.forget(name);
  }

  removeSide(list: SideList, selection: SideSelection): void {
    const removed = new Set(this.select(list, selection));
    for (const period of this.periods) period[list] = period[list].filter((side) => !removed.has(side));
    this.forget(selection.name);
  }

  forbid(match: MatchInput): void {
    if (!this.forbiddenMatches.some((each) => isSame(each, match))) this.forbiddenMatches.push(match);
  }

  /** Drops the forbidden matches of those of the names that no period has any more. */
  forget(...names: string[]): void {
    const left = new Set(this.periods.flatMap(sideNames));
    const gone = new Set(names.filter((name) => !left.has(name)));
    this.forbiddenMatches = this.forbiddenMatches.filter(
      ({ hot, cold }) => !gone.has(hot) && !gone.has(cold),
    );
  }
}

const sideNames = (period: DraftPeriod) => [...period.streams, ...period.utilities].map((side) => side.name);

/** A stream has a duty or a heat capacity flow, so a new value for one clears the other. */
function withOneMeasure(change: StreamChange): StreamChange {
  const isMeasured = change.duty != null || change.heatCapacityFlow != null;
  return isMeasured ? { duty: null, heatCapacityFlow: null, ...change } : change;
}

/** The case after the changes, validated. Throws every fault of the changes or else of the result. */
export function editCase(heatCase: Case, changes: CaseChange[]): Case {
  const draft = new Draft(heatCase);
  applyChanges(changes, {
    changeDetails: (details) => Object.assign(draft.data, details),
    addPeriod: (period) => draft.periods.push({ ...period, utilities: period.utilities ?? [] }),
    changePeriod({ name, newName, ...values }) {
      Object.assign(draft.period(name), values, { name: newName ?? name });
    },
    removePeriod(name) {
      const [removed] = draft.periods.splice(draft.periods.indexOf(draft.period(name)), 1);
      draft.forget(...sideNames(removed));
    },
    addStream: (stream) => draft.addSide('streams', stream),
    changeStream: (change) => draft.changeSide('streams', withOneMeasure(change)),
    removeStream: (selection) => draft.removeSide('streams', selection),
    addUtility: (utility) => draft.addSide('utilities', utility),
    changeUtility: (change) => draft.changeSide('utilities', change),
    removeUtility: (selection) => draft.removeSide('utilities', selection),
    changeCosts({ heater, cooler, ...general }) {
      const old = draft.data.costs;
      draft.data.costs = {
        ...old,
        ...general,
        heater: heater === undefined ? old?.heater : heater && { ...old?.heater, ...heater },
        cooler: cooler === undefined ? old?.cooler : cooler && { ...old?.cooler, ...cooler },
      };
    },
    forbidMatch: (match) => draft.forbid(match),
    allowMatch(match) {
      const at = draft.forbiddenMatches.findIndex((each) => isSame(each, match));
      if (at < 0)
        throw userError('NOT_FOUND', `The match of "${match.hot}" and "${match.cold}" is not forbidden.`);
      draft.forbiddenMatches.splice(at, 1);
    },
  });
  try {
    return parseCase({ ...draft.data, periods: draft.periods, forbiddenMatches: draft.forbiddenMatches });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // Positions in the resulting case mean nothing in the input; the messages name the places.
    throw new InputError(error.faults.map((fault) => ({ ...fault, path: ['changes'] })));
  }
}
