import type { Case } from './case.js';
import { missing, type Fault } from './fault.js';
import { forbiddenTest, matchTerms } from './matches.js';
import { periodSides, type Side } from './sides.js';

/** A side needs no film coefficient where the case gives an overall one for every match that it could have. */
function filmTest(heatCase: Case): (side: Side, others: Side[]) => { partner?: string } | null {
  const [termsOf, isForbidden] = [matchTerms(heatCase), forbiddenTest(heatCase)];
  const described = new Set(
    heatCase.matches?.flatMap(({ hot, cold, overallCoefficient }) => (overallCoefficient ? [hot, cold] : [])),
  );
  return (side, others) => {
    if (!side.lengths.some(({ resistance }) => Number.isNaN(resistance))) return null;
    if (described.size === 0) return {};
    const partner = others.find((other) => {
      if (other.kind === side.kind || (other.isUtility && side.isUtility)) return false;
      const [hot, cold] = side.kind === 'hot' ? [side, other] : [other, side];
      if (hot.supply <= cold.supply || isForbidden(hot.name, cold.name)) return false;
      return termsOf(hot.name, cold.name).overallCoefficient === undefined;
    });
    return partner ? { partner: partner.name } : null;
  };
}

/** What rating a network needs beyond what energy targets need. */
export function missingForRating(heatCase: Case): Fault[] {
  const { periods, costs } = heatCase;
  const lacksFilm = filmTest(heatCase);
  const faults: Fault[] = [];
  periods.forEach((period, at) => {
    const sides = periodSides(period, heatCase);
    for (const side of sides) {
      const [noun, list] = side.isUtility
        ? (['Utility', 'utilities'] as const)
        : (['Stream', 'streams'] as const);
      const lacks = (what: string, field: string) => {
        const path = ['periods', at, list, period[list].findIndex(({ name }) => name === side.name), field];
        faults.push(missing(`${noun} "${side.name}" in period "${period.name}" has no ${what}.`, path));
      };
      const film = lacksFilm(side, sides);
      const otherwise = film?.partner ? `, and no overall coefficient with "${film.partner}"` : '';
      if (film) lacks(`film coefficient h${otherwise}`, 'h');
      if (side.cost === undefined) lacks('cost', 'cost');
    }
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
