import type { PeriodResult, RatedExchanger } from '../model/rated-network.js';
import { convertDifference, convertTemperature, type TemperatureUnit } from '../model/units.js';
import {
  amountDelta,
  changeOf,
  levelDelta,
  pairByKey,
  TOLERANCES,
  type AmountDelta,
  type Change,
  type Keyed,
  type LevelDelta,
} from './delta.js';

/** `shells` and `area` are as built; `requirement` is what some period needs of either. */
export type ExchangerAspect =
  'shells' | 'area' | 'xp' | 'duty' | 'temperatures' | 'ft' | 'requirement' | 'cost';

const TERMINALS = ['hotIn', 'hotOut', 'coldIn', 'coldOut'] as const;
type Terminal = (typeof TERMINALS)[number];

/** One exchanger in one period. Temperatures are in the unit of the `to` side. */
export interface PeriodDiff extends Record<Terminal, LevelDelta> {
  period: string;
  change: Change;
  duty: AmountDelta;
  ft: LevelDelta;
  requiredShells: LevelDelta;
  requiredArea: LevelDelta;
}

export interface ExchangerFigures {
  change: Change;
  /** What differs; empty unless the exchanger is on both sides. */
  aspects: ExchangerAspect[];
  xp: LevelDelta;
  shells: AmountDelta;
  area: AmountDelta;
  capitalCost: AmountDelta;
  operatingCost: AmountDelta;
  totalAnnualCost: AmountDelta;
  periods: PeriodDiff[];
}

export interface TemperatureUnits {
  from: TemperatureUnit;
  to: TemperatureUnit;
}

const temperaturesChanged = (period: Record<Terminal, LevelDelta>): boolean =>
  TERMINALS.some((terminal) => period[terminal].changed);

function diffPeriod({ key, from, to }: Keyed<PeriodResult>, units: TemperatureUnits): PeriodDiff {
  const tolerance = {
    absolute: convertDifference(TOLERANCES.temperature.absolute, 'K', units.to),
    relative: 0,
  };
  const temperature = (terminal: Terminal) => {
    const before = from?.[terminal] ?? null;
    const converted = before === null ? null : convertTemperature(before, units.from, units.to);
    return levelDelta(converted, to?.[terminal], tolerance);
  };
  const figures = {
    duty: amountDelta(from?.duty, to?.duty, TOLERANCES.duty),
    hotIn: temperature('hotIn'),
    hotOut: temperature('hotOut'),
    coldIn: temperature('coldIn'),
    coldOut: temperature('coldOut'),
    ft: levelDelta(from?.ft, to?.ft, TOLERANCES.ratio),
    requiredShells: levelDelta(from?.requiredShells, to?.requiredShells, TOLERANCES.exact),
    requiredArea: levelDelta(from?.requiredArea, to?.requiredArea, TOLERANCES.area),
  };
  const all = Object.values(figures);
  // A trace of duty on one side and none on the other is idle on both.
  const isIdle = Math.max(from?.duty ?? 0, to?.duty ?? 0) <= TOLERANCES.duty.absolute;
  if (isIdle) for (const figure of all) figure.changed = false;
  const changed = all.some((figure) => figure.changed);
  return { period: key, change: changeOf(from, to, changed), ...figures };
}

export function diffExchanger(
  from: RatedExchanger | undefined,
  to: RatedExchanger | undefined,
  units: TemperatureUnits,
): ExchangerFigures {
  const total = (exchanger?: RatedExchanger) => exchanger && exchanger.capitalCost + exchanger.operatingCost;
  const periods = pairByKey(from?.periods, to?.periods, (p) => p.period).map((p) => diffPeriod(p, units));
  const figures = {
    xp: levelDelta(from?.xp, to?.xp, TOLERANCES.exact),
    shells: amountDelta(from?.shells, to?.shells, TOLERANCES.exact),
    area: amountDelta(from?.area, to?.area, TOLERANCES.area),
    capitalCost: amountDelta(from?.capitalCost, to?.capitalCost, TOLERANCES.cost),
    operatingCost: amountDelta(from?.operatingCost, to?.operatingCost, TOLERANCES.cost),
    totalAnnualCost: amountDelta(total(from), total(to), TOLERANCES.cost),
  };
  const checks: [ExchangerAspect, boolean][] = [
    ['shells', figures.shells.changed],
    ['area', figures.area.changed],
    ['xp', figures.xp.changed],
    ['duty', periods.some((period) => period.duty.changed)],
    ['temperatures', periods.some(temperaturesChanged)],
    ['ft', periods.some((period) => period.ft.changed)],
    ['requirement', periods.some((period) => period.requiredShells.changed || period.requiredArea.changed)],
    ['cost', figures.capitalCost.changed || figures.operatingCost.changed],
  ];
  const aspects = from && to ? checks.filter(([, changed]) => changed).map(([aspect]) => aspect) : [];
  return { change: changeOf(from, to, aspects.length > 0), aspects, ...figures, periods };
}
