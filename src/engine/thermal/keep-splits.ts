import type { Case } from '../model/case.js';
import type { Exchanger } from '../model/network.js';
import type { RatedExchanger } from '../model/rated-network.js';
import { streamSides, type Side } from '../model/sides.js';

/** An edited exchanger, with the parent's exchanger that it was, if any. */
export interface Descendant extends Exchanger {
  was?: RatedExchanger;
}

function branchesOf<Unit extends Exchanger>(exchangers: Unit[], side: Side, period: string) {
  return exchangers.flatMap((exchanger) => {
    const row = exchanger.periods.find((each) => each.period === period);
    return exchanger[side.kind] === side.name && row && row.duty > 0 ? [{ exchanger, row }] : [];
  });
}

function keepSplitsOf(side: Side, period: string, edited: Descendant[], parents: RatedExchanger[]): void {
  const [outlet, share] = [`${side.kind}Out`, `${side.kind}Fraction`] as const;
  const branches = branchesOf(edited, side, period);
  const before = branchesOf(parents, side, period).map(({ exchanger }) => exchanger);
  for (const stage of new Set(branches.map(({ exchanger }) => exchanger.stage))) {
    const parallel = branches.filter(({ exchanger }) => exchanger.stage === stage);
    const formerStage = parallel[0].exchanger.was?.stage;
    const former = before.filter((exchanger) => exchanger.stage === formerStage);
    const isUntouched = ({ exchanger: { was }, row }: (typeof parallel)[number]) =>
      was && former.includes(was) && row[outlet] == null && row[share] == null;
    if (parallel.length !== former.length || !parallel.every(isUntouched)) continue;
    for (const { exchanger, row } of parallel) {
      row[share] = exchanger.was?.periods.find((each) => each.period === period)?.[share];
    }
  }
}

/** A split that has the same branches as before an edit keeps its shares of the flow. */
export function keepSplits(heatCase: Case, edited: Descendant[], parents: RatedExchanger[]): void {
  for (const period of heatCase.periods) {
    for (const side of streamSides(period, heatCase)) keepSplitsOf(side, period.name, edited, parents);
  }
}
