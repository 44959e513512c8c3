import type { Case, Costs, Period, Stream } from '../../engine/model/case.js';
import { sideIdentities } from '../../engine/model/sides.js';
import { quote, quoteList } from '../file-fault.js';
import type { Findings } from '../findings.js';
import type { Draft } from './draft.js';
import type { ImportOptions, PartialCosts } from './options.js';

function mergeCosts(stated: PartialCosts, given: PartialCosts, findings: Findings): Costs | undefined {
  const merged = { ...stated, ...given };
  for (const role of ['heater', 'cooler'] as const) {
    if (merged[role]) merged[role] = { ...stated[role], ...given[role] };
  }
  if (!Object.keys(merged).length) return undefined;

  const { annualisationFactor, fixed = 0, areaCoefficient, areaExponent, basis = 'shell' } = merged;
  const remedy = { option: 'costs' } as const;
  if (annualisationFactor === undefined || areaCoefficient === undefined || areaExponent === undefined) {
    const required = Object.entries({ annualisationFactor, areaCoefficient, areaExponent });
    const lacking = required.flatMap(([key, value]) => (value === undefined ? [key] : [])).join(', ');
    const message = `The cost law of process exchangers lacks ${lacking}`;
    if (Object.keys(given).length) findings.ask({}, `${message}.`, remedy);
    else
      findings.assume(
        {},
        `${message}, so ${merged.carbonPrice ? 'the carbon price and ' : ''}the exchanger costs in the files were left out.`,
        remedy,
      );
    return undefined;
  }
  if (merged.fixed === undefined) findings.assume({}, 'No fixed cost is given, so it is 0.', remedy);
  return { ...merged, annualisationFactor, fixed, areaCoefficient, areaExponent, basis };
}

function supplementPeriod(period: Period, at: number, options: ImportOptions): Period {
  const { utilities: added = [], filmCoefficients = [], prices = [] } = options;
  const withFilm = <Side extends Stream>(side: Side): Side => {
    const h = filmCoefficients.findLast(({ name }) => name === side.name)?.h;
    if (h === undefined) return { ...side, h: side.h ?? options.filmCoefficient };
    return { ...side, h, segments: side.segments?.map((segment) => ({ ...segment, h: undefined })) };
  };
  const kept = period.utilities.filter((utility) => !added.some(({ name }) => name === utility.name));
  return {
    name: period.name,
    duration: options.durations?.[at] ?? period.duration,
    streams: period.streams.map(withFilm),
    utilities: [...kept, ...added].map((utility) => ({
      ...withFilm(utility),
      cost: prices.findLast(({ name }) => name === utility.name)?.cost ?? utility.cost,
    })),
  };
}

function checkOptionsFit(heatCase: Case, options: ImportOptions, findings: Findings): void {
  const periods = heatCase.periods.map(({ name }) => name);
  if (options.durations && options.durations.length !== periods.length) {
    const message = `There must be one duration for each period (${quoteList(periods)}), not ${options.durations.length}.`;
    findings.fault({}, message, { option: 'durations' });
  }
  const sides = sideIdentities(heatCase);
  for (const { name } of options.filmCoefficients ?? []) {
    if (sides.has(name)) continue;
    findings.fault({}, `No stream or utility is named ${quote(name)}.`, { option: 'filmCoefficients' });
  }
  for (const { name } of options.prices ?? []) {
    if (sides.get(name)?.isUtility) continue;
    findings.fault({}, `No utility is named ${quote(name)}.`, { option: 'prices' });
  }
}

/** The case with the durations, film coefficients, utilities, prices and costs of the options; not yet validated. */
export function supplement(
  heatCase: Case,
  { costs: statedCosts, addedMatches = [] }: Draft,
  options: ImportOptions,
  findings: Findings,
): unknown {
  const supplemented = {
    ...heatCase,
    periods: heatCase.periods.map((period, at) => supplementPeriod(period, at, options)),
    costs: mergeCosts(heatCase.costs ?? statedCosts ?? {}, options.costs ?? {}, findings),
  };
  checkOptionsFit(supplemented, options, findings);
  const matches = addedMatches.length ? [...(heatCase.matches ?? []), ...addedMatches] : heatCase.matches;
  return { ...supplemented, matches, currency: options.currency ?? heatCase.currency };
}
