import type { TemperatureUnit } from './units.js';

export type Kind = 'hot' | 'cold';

/** A length of a stream, from where the one before it ends. One that ends where it starts condenses or boils. */
export interface Segment {
  target: number;
  /** kW/K. A segment gives this or `duty`. */
  heatCapacityFlow?: number;
  /** kW */
  duty?: number;
  /** In place of the stream's */
  h?: number;
  approachContribution?: number;
}

/** What streams and utilities alike bring to an exchanger. */
export interface SideProperties {
  /** Film coefficient, kW/(m² K) */
  h?: number;
  /** m² K/kW, added to 1/h */
  fouling?: number;
  /** Its part of a match's minimum approach, in the case's unit; half of `minApproach` unless given. */
  approachContribution?: number;
  /** The larger of an exchanger's two factors multiplies its installed cost. The same in every period. */
  costFactor?: number;
}

/** A process stream in one period. Temperatures are in the case's unit. */
export interface Stream extends SideProperties {
  name: string;
  supply: number;
  target: number;
  /** kW/K. A stream gives this, `duty` or `segments`. */
  heatCapacityFlow?: number;
  /** kW */
  duty?: number;
  /** Needed only where supply equals target: the stream condenses or boils. */
  kind?: Kind;
  /** In the order of flow */
  segments?: Segment[];
  /** Whether it may stop anywhere short of its target */
  softTarget?: boolean;
  /** The same in every period */
  zone?: string;
}

/** A utility in one period. It enters every exchanger at `supply` and leaves at `target`. */
export interface Utility extends SideProperties {
  name: string;
  kind: Kind;
  supply: number;
  target: number;
  /** Price per kW and year; a credit is negative. */
  cost?: number;
  /** kW, over all its exchangers */
  maxDuty?: number;
  /** Tonnes of CO₂ per kW and year */
  emissions?: number;
}

export interface Period {
  name: string;
  /** Any unit: only the shares count. */
  duration: number;
  streams: Stream[];
  utilities: Utility[];
}

/** Installed cost of an exchanger: fixed + areaCoefficient × area^areaExponent, with the area in m². */
export interface CostLaw {
  fixed: number;
  areaCoefficient: number;
  areaExponent: number;
}

/** `shell` prices each shell by its own area; `exchanger` prices all of them as one. */
export type CostBasis = 'shell' | 'exchanger';

export interface Costs extends CostLaw {
  /** Share of the installed cost that is charged each year */
  annualisationFactor: number;
  basis: CostBasis;
  heater?: Partial<CostLaw>;
  cooler?: Partial<CostLaw>;
  /** Installed cost of the piping of an exchanger between two zones */
  crossZone?: number;
  /** Per tonne of CO₂ */
  carbonPrice?: number;
}

export interface Match {
  hot: string;
  cold: string;
}

/** What is known of every exchanger between two sides. */
export interface MatchData extends Match {
  /** kW/(m² K), in place of film coefficients and fouling */
  overallCoefficient?: number;
  /** Installed, in place of `crossZone` */
  pipingCost?: number;
}

/** A validated case file. `parseCase` makes one from untrusted input. */
export interface Case {
  name: string;
  source?: string;
  temperatureUnit: TemperatureUnit;
  /** A temperature difference, in the case's unit */
  minApproach: number;
  periods: Period[];
  costs?: Costs;
  /** A label, such as EUR */
  currency?: string;
  forbiddenMatches: Match[];
  matches?: MatchData[];
}
