import type { Kind } from './case.js';
import type { Configuration } from './settings.js';
import type { TemperatureUnit } from './units.js';

export type ExchangerRole = 'process' | 'heater' | 'cooler';

/** The share of one side's flow to lead round an exchanger so that it delivers exactly its duty. */
export interface Bypass {
  side: Kind;
  fraction: number;
}

/** A length of an exchanger in which neither side changes segment. */
export interface RatedPiece {
  /** kW */
  duty: number;
  hotIn: number;
  hotOut: number;
  coldIn: number;
  coldOut: number;
  /** The sum of the two sides' contributions here, in the case's unit */
  minApproach: number;
  /** kW/(m² K) */
  u: number;
  lmtdKelvin: number;
  /** m², its part of the exchanger's, at the exchanger's FT */
  requiredArea: number;
}

/** One exchanger in one period. Every figure but the duty and its cost is null where it is idle. */
export interface PeriodResult {
  period: string;
  /** kW */
  duty: number;
  hotIn: number | null;
  hotOut: number | null;
  coldIn: number | null;
  coldOut: number | null;
  /** Share of the hot stream's flow that takes this branch; null for a utility. */
  hotFraction: number | null;
  coldFraction: number | null;
  /** The minimum approach that holds for this match; over pieces, that of the one with the least to spare. */
  minApproach: number | null;
  /** kW/(m² K); over pieces, the mean by area */
  u: number | null;
  /** In the case's unit; over pieces, duty / Σ (duty / LMTD) */
  lmtd: number | null;
  /** The LMTD in K, so that requiredArea = duty / (u × lmtdKelvin × ft) in every case */
  lmtdKelvin: number | null;
  /** Also null where the cold side is isothermal, since R is then infinite. */
  r: number | null;
  p: number | null;
  /** At the shells built */
  ft: number | null;
  /** At the exchanger's XP */
  requiredShells: number | null;
  /** m², at the shells built */
  requiredArea: number | null;
  /** m², built less required */
  spareArea: number | null;
  /** Also null where both sides are isothermal, or the side runs out of what condenses or boils. */
  bypass: Bypass | null;
  /** From the hot end. Empty unless a side changes segment inside the exchanger. */
  pieces: RatedPiece[];
  /** This period's share of the annual utility bill; 0 for a process exchanger. */
  operatingCost: number;
}

export interface RatedExchanger {
  name: string;
  hot: string;
  cold: string;
  role: ExchangerRole;
  stage: number;
  xp: number;
  shells: number;
  /** m², all shells together, as built */
  area: number;
  /** Annualised, with its cost factor and its piping */
  capitalCost: number;
  operatingCost: number;
  /** The period that needs the most area at the shells built; null where it never works. */
  areaPeriod: string | null;
  /** The period that needs the most shells */
  shellsPeriod: string | null;
  /** One for each period of the case, in its order */
  periods: PeriodResult[];
}

export interface UtilityUse {
  name: string;
  kind: Kind;
  /** A year, weighted by the periods' durations */
  cost: number;
  /** Tonnes of CO₂ a year, weighted likewise; null where the utility states none. */
  emissions: number | null;
  /** Each period's cost and emissions are its share of the year's. */
  periods: { period: string; duty: number; cost: number; emissions: number | null }[];
}

export interface PeriodEmissions {
  period: string;
  /** Tonnes of CO₂: this period's share of the year's */
  emissions: number;
}

/** One exchanger in one period, at that period's own shell count. Null figures mean idle. */
export interface ShellCheckPeriod {
  period: string;
  duty: number;
  r: number | null;
  p: number | null;
  /** Also null where a side is isothermal, and in 1-1 exchangers. */
  w: number | null;
  z: number | null;
  requiredShells: number | null;
  ft: number | null;
  area: number | null;
}

/** The representative exchanger: that of the period with the largest area, or the one as built. */
export interface ShellCheckExchanger {
  name: string;
  hot: string;
  cold: string;
  stage: number;
  xp: number;
  shells: number;
  area: number;
  passed: boolean;
  /** The verdict in a sentence */
  reason: string;
  areaPeriod: string | null;
  shellsPeriod: string | null;
  periods: ShellCheckPeriod[];
}

export interface ShellCheckIteration {
  /** From 1 */
  number: number;
  passed: boolean;
  totalAnnualCost: number;
  exchangers: ShellCheckExchanger[];
}

/** How the shell-check loop ended. The delivered network is safe to build after any of them. */
export type ShellCheckOutcome = 'passed' | 'xpExhausted' | 'shellLimit' | 'iterationLimit' | 'stopped';

/** A network with every figure worked out. It is the output network file, and valid as input. */
export interface RatedNetwork {
  configuration: Configuration;
  temperatureUnit: TemperatureUnit;
  currency: string | null;
  totalAnnualCost: number;
  operatingCost: number;
  capitalCost: number;
  /** Tonnes of CO₂ a year; null where no utility states any. */
  emissions: number | null;
  /** Empty where no utility states any */
  periodEmissions: PeriodEmissions[];
  /** m² */
  totalArea: number;
  totalShells: number;
  exchangers: RatedExchanger[];
  /** Every utility of the case, used or not */
  utilities: UtilityUse[];
  shellCheckIterations: ShellCheckIteration[];
  shellCheckOutcome: ShellCheckOutcome;
}
