import type { Case } from '../../../engine/model/case.js';
import type { ExchangerDuty, Network } from '../../../engine/model/network.js';
import { parseNetwork } from '../../../engine/model/parse-network.js';
import type { RatedExchanger } from '../../../engine/model/rated-network.js';
import { keepSplits, type Descendant } from '../../../engine/thermal/keep-splits.js';
import { applyChanges } from '../../graphql/changes.js';
import { userError } from '../../graphql/user-error.js';
import type { ExchangerInput, RevisionEditInput } from './edit-inputs.js';

/** `given`, followed by the rows of `others` for the periods that it does not name. */
function completed(given: ExchangerDuty[], others: ExchangerDuty[]): ExchangerDuty[] {
  const named = new Set(given.map(({ period }) => period));
  return [...given, ...others.filter(({ period }) => !named.has(period))].map((row) => ({ ...row }));
}

/** The network after an edit, well formed but not yet audited. */
export function editNetwork(heatCase: Case, parents: RatedExchanger[], edit: RevisionEditInput): Network {
  const idle = heatCase.periods.map(({ name }) => ({ period: name, duty: 0 }));
  const fromInput = (input: ExchangerInput): Descendant => {
    return { ...input, periods: completed(input.periods ?? [], idle) };
  };
  const fromParent = (was: RatedExchanger): Descendant => {
    const duties = new Map(was.periods.map(({ period, duty }) => [period, duty]));
    return { ...was, was, periods: idle.map(({ period }) => ({ period, duty: duties.get(period) ?? 0 })) };
  };
  const exchangers = (edit.exchangers?.map(fromInput) ?? parents.map(fromParent)).map(
    (exchanger): Descendant =>
      edit.resize ? { ...exchanger, xp: null, shells: null, area: null } : exchanger,
  );
  const positionOf = (name: string): number => {
    const at = exchangers.findIndex((exchanger) => exchanger.name === name);
    if (at < 0) throw userError('NOT_FOUND', `The network has no exchanger "${name}".`);
    return at;
  };

  applyChanges(edit.changes ?? [], {
    addExchanger: (input) => exchangers.push(fromInput(input)),
    removeExchanger: (name) => exchangers.splice(positionOf(name), 1),
    changeExchanger({ name, newName, hot, cold, stage, periods, ...hardware }) {
      const old = exchangers[positionOf(name)];
      Object.assign(old, hardware, {
        name: newName ?? name,
        hot: hot ?? old.hot,
        cold: cold ?? old.cold,
        stage: stage ?? old.stage,
        periods: completed(periods ?? [], old.periods),
      });
    },
  });
  keepSplits(heatCase, exchangers, parents);
  return parseNetwork({ exchangers: exchangers.map((exchanger) => ({ ...exchanger, was: null })) });
}
