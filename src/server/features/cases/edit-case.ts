import type { Case } from '../../../engine/model/case.js';
import { InputError } from '../../../engine/model/fault.js';
import { parseCase } from '../../../engine/model/parse-case.js';
import { applyChanges } from '../../graphql/changes.js';
import { userError } from '../../graphql/user-error.js';
import type { CaseChange } from './case-edit-inputs.js';
import { CaseUnderEdit, isSame } from './case-under-edit.js';

/** The case after the changes, validated. Throws every fault of the changes or else of the result. */
export function editCase(heatCase: Case, changes: CaseChange[]): Case {
  const draft = new CaseUnderEdit(heatCase);
  applyChanges(changes, {
    changeDetails: (details) => Object.assign(draft.data, details),
    addPeriod: (period) => draft.periods.push({ ...period, utilities: period.utilities ?? [] }),
    changePeriod({ name, newName, ...values }) {
      Object.assign(draft.period(name), values, { name: newName ?? name });
    },
    removePeriod: (name) => draft.removePeriod(name),
    addStream: (stream) => draft.addSide('streams', stream),
    changeStream: (change) => draft.changeSide('streams', change),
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
    changeMatch: (match) => draft.changeMatch(match),
    forbidMatch: (match) => draft.forbid(match),
    allowMatch(match) {
      const at = draft.forbiddenMatches.findIndex((each) => isSame(each, match));
      if (at < 0)
        throw userError('NOT_FOUND', `The match of "${match.hot}" and "${match.cold}" is not forbidden.`);
      draft.forbiddenMatches.splice(at, 1);
    },
  });
  try {
    const { data, periods, forbiddenMatches, matches } = draft;
    return parseCase({ ...data, periods, forbiddenMatches, matches });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // Positions in the resulting case mean nothing in the input; the messages name the places.
    throw new InputError(error.faults.map((fault) => ({ ...fault, path: ['changes'] })));
  }
}
