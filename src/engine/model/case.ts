import type { TemperatureUnit } from './units.js';

export type Kind = 'hot' | 'cold';

/** A process stream in one period. Temperatures are in the case's unit. */
export interface Stream {
  name: string;
  supply: number;
  target: number;
  /** kW/K. A stream gives this or `duty`. */
  heatCapacityFlow?: number;
  /** kW */
  duty?: number;
  /** Needed only where supply equals target: the stream condenses or boils. */
  kind?: Kind;
  /** Film coefficient, kW/(m² K) */
  h?: number;
}

/** A utility in one period. It enters every exchanger at `supply` and leaves at `target`. */
export interface Utility {
  name: string;
  kind: Kind;
  supply: number;
  target: number;
  /** Film coefficient, kW/(m² K) */
  h?: number;
  /** Price per kW and year */
  cost?: number;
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
}

export interface Match {
  hot: string;
  cold: string;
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
  forbiddenMatches: Match[];
}
