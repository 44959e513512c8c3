import type { Kind } from '../model/case.js';
import type { ExchangerRole } from '../model/rated-network.js';

/** A piece of one stream on a STEP, in real temperatures, placed on the plot's enthalpy axis in kW. */
export interface StepSegment {
  stream: string;
  lowTemperature: number;
  highTemperature: number;
  lowEnthalpy: number;
  highEnthalpy: number;
}

export interface StepCurve {
  kind: Kind;
  /** From 1, the STEP with the largest heat capacity flows */
  rank: number;
  /** From cold to hot */
  segments: StepSegment[];
}

/** A slice of the HEAT diagram with its shell parameters, which are null where they do not apply. */
export interface HeatMatch {
  /** A stream or a utility; null where the period has no utility that can serve. */
  hot: string | null;
  cold: string | null;
  role: ExchangerRole;
  /** kW */
  duty: number;
  hotIn: number | null;
  hotOut: number | null;
  coldIn: number | null;
  coldOut: number | null;
  r: number | null;
  p: number | null;
  w: number | null;
  z: number | null;
  requiredShells: number | null;
  ft: number | null;
  /** m², at FT = 1 */
  counterCurrentArea: number | null;
  /** m², at `ft` */
  area: number | null;
}

/** Steps 1 and 2 of the hybrid method for one period. */
export interface StepHeat {
  period: string;
  /** kW */
  hotUtility: number;
  coldUtility: number;
  /** m², summed over the matches; null where one of them has no area. */
  counterCurrentArea: number | null;
  area: number | null;
  curves: StepCurve[];
  /** From the hot end to the cold end */
  matches: HeatMatch[];
}
