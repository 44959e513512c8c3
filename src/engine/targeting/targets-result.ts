import type { Kind } from '../model/case.js';
import type { Fault } from '../model/fault.js';
import type { Configuration } from '../model/settings.js';
import type { TemperatureUnit } from '../model/units.js';

/** A temperature that no heat crosses when the utilities are at their targets. */
export interface Pinch {
  /** Of hot streams that contribute half the minimum approach */
  hot: number;
  /** Of such cold streams: one minimum approach lower */
  cold: number;
  /** Midway between the two */
  shifted: number;
}

export interface EnergyTarget {
  period: string;
  /** kW */
  hotUtility: number;
  coldUtility: number;
  /** kW that pass from hot streams to cold ones */
  heatRecovery: number;
  /** Hottest first. The end of a threshold problem is no pinch. */
  pinches: Pinch[];
}

/** The least utilities of one zone, were it to exchange no heat with any other. */
export interface ZoneTarget {
  /** Null for the streams that name no zone */
  zone: string | null;
  /** kW */
  hotUtility: number;
  coldUtility: number;
}

/** What the whole site needs less than its zones need alone. */
export interface CrossZoneSaving {
  /** kW */
  hotUtility: number;
  coldUtility: number;
  /** A year, in the least utility bill; null where either bill is unknown. */
  operatingCost: number | null;
}

export interface CurvePoint {
  /** kW */
  enthalpy: number;
  temperature: number;
}

/** Each curve runs from cold to hot. */
export interface CompositeCurves {
  period: string;
  /** In real temperatures, from enthalpy 0 */
  hot: CurvePoint[];
  /** In real temperatures, from the cold utility target */
  cold: CurvePoint[];
  /** The grand composite curve, in shifted temperatures */
  grand: CurvePoint[];
}

export interface UtilityLoad {
  name: string;
  kind: Kind;
  /** kW */
  duty: number;
  /** A year, were this the only period; null where the utility has no price. */
  cost: number | null;
  /** Tonnes of CO₂ a year, likewise; null where the utility states none. */
  emissions: number | null;
}

/** Heating or cooling that neither the streams nor the utilities of a period can give. */
export interface Shortfall {
  /** The kind of utility that is lacking */
  kind: Kind;
  /** kW */
  duty: number;
  /** A further utility at this temperature would make it up. */
  temperature: number;
  /** The streams that pass through the temperatures at which it lacks */
  streams: string[];
  message: string;
}

export interface UtilityTarget {
  period: string;
  /** Every utility of the period, used or not */
  loads: UtilityLoad[];
  /** A year, were this the only period; null where a price lacks or there is a shortfall. */
  cost: number | null;
  /** Tonnes of CO₂ a year at these loads; null where no utility states any or there is a shortfall. */
  emissions: number | null;
  shortfalls: Shortfall[];
  /** False where the forbidden matches were too many to model; the cost is then a weaker bound. */
  honoursForbiddenMatches: boolean;
}

/** Estimates of the hardware that one period needs. Null figures need data that the case lacks. */
export interface CapitalTarget {
  /** Exchangers, with no heat across a pinch */
  units: number;
  shells: number | null;
  /** m², at FT = 1 */
  counterCurrentArea: number | null;
  /** m², in the chosen configuration */
  area: number | null;
  /** Annualised */
  capitalCost: number | null;
}

export interface PeriodTargets extends EnergyTarget, CapitalTarget {
  /** Null where the period has no utilities, or lacks the prices to choose among them */
  utilities: UtilityTarget | null;
  curves: CompositeCurves;
  /** By name; empty where no stream of the case names a zone. */
  zones: ZoneTarget[];
  crossZoneSaving: CrossZoneSaving | null;
}

/** The targets of all periods together at one minimum approach. */
export interface CostTarget {
  minApproach: number;
  /** kW, weighted by duration */
  hotUtility: number;
  coldUtility: number;
  /** The largest of any period, as are `shells`, `area` and `capitalCost` */
  units: number;
  shells: number | null;
  area: number | null;
  capitalCost: number | null;
  /** A year, weighted by duration */
  operatingCost: number | null;
  totalAnnualCost: number | null;
}

export interface SweepPoint extends CostTarget {
  /** Each as if it were the only one */
  periods: (CostTarget & { period: string })[];
}

export interface ApproachSweep {
  /** By rising approach. Costs are null where the utilities cannot serve. */
  points: SweepPoint[];
  /** The approach of the cheapest point */
  bestApproach: number | null;
}

export interface CaseTargets {
  temperatureUnit: TemperatureUnit;
  currency: string | null;
  minApproach: number;
  configuration: Configuration;
  xp: number;
  periods: PeriodTargets[];
  overall: CostTarget;
  /** Tonnes of CO₂ a year at the least utility bill; null where no utility states any, or the bill is unknown. */
  emissions: number | null;
  /** Weighted by duration; null where the case has no zones. */
  crossZoneSaving: CrossZoneSaving | null;
  /** Why any figure is null: data that the case lacks, and heat that its utilities cannot serve */
  missing: Fault[];
}
