import type { Case } from '../model/case.js';
import { sum } from '../model/lists.js';
import type { RatedNetwork, UtilityUse } from '../model/rated-network.js';
import { periodShares } from '../model/sides.js';

/** A utility's use, with its duties in the order of the case's periods */
type Use = Omit<UtilityUse, 'emissions' | 'periods'> & {
  periods: readonly Omit<UtilityUse['periods'][number], 'emissions'>[];
};

/** The sum of the figures that are stated; null where none is. */
export function statedSum(figures: readonly (number | null)[]): number | null {
  const stated = figures.filter((figure) => figure !== null);
  return stated.length ? sum(stated) : null;
}

/** The CO₂ of each utility, of each period and of the year. */
export function emissionsOf(
  heatCase: Pick<Case, 'periods'>,
  uses: readonly Use[],
): Pick<RatedNetwork, 'utilities' | 'emissions' | 'periodEmissions'> {
  const shares = periodShares(heatCase);
  const utilities = uses.map((use) => {
    const periods = use.periods.map((row, at) => {
      const factor = heatCase.periods[at].utilities.find(({ name }) => name === use.name)?.emissions;
      return { ...row, emissions: factor === undefined ? null : shares[at] * row.duty * factor };
    });
    return { ...use, emissions: statedSum(periods.map((row) => row.emissions)), periods };
  });
  const emissions = statedSum(utilities.map((use) => use.emissions));
  const periodEmissions = (emissions === null ? [] : heatCase.periods).map(({ name }, at) => ({
    period: name,
    emissions: statedSum(utilities.map(({ periods }) => periods[at].emissions)) ?? 0,
  }));
  return { utilities, emissions, periodEmissions };
}
