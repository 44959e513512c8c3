/** The four temperatures of one exchanger in one period. */
export interface Terminals {
  hotIn: number;
  hotOut: number;
  coldIn: number;
  coldOut: number;
}

export const hotEndDifference = ({ hotIn, coldOut }: Terminals): number => hotIn - coldOut;

export const coldEndDifference = ({ hotOut, coldIn }: Terminals): number => hotOut - coldIn;

export const approachOf = (terminals: Terminals): number =>
  Math.min(hotEndDifference(terminals), coldEndDifference(terminals));

export const hotChange = ({ hotIn, hotOut }: Terminals): number => hotIn - hotOut;

export const coldChange = ({ coldIn, coldOut }: Terminals): number => coldOut - coldIn;

/** Degrees. A smaller change is rounding, as where an exchanger ends just at a dew point. */
const NO_CHANGE = 1e-7;

export const hasIsothermalSide = (terminals: Terminals): boolean =>
  hotChange(terminals) < NO_CHANGE || coldChange(terminals) < NO_CHANGE;

/** R; null where the cold side is isothermal. */
export function capacityRatio(terminals: Terminals): number | null {
  return coldChange(terminals) >= NO_CHANGE ? hotChange(terminals) / coldChange(terminals) : null;
}

/** P */
export function effectiveness(terminals: Terminals): number {
  return coldChange(terminals) / (terminals.hotIn - terminals.coldIn);
}

export const lacksDrivingForce = (terminals: Terminals): boolean =>
  !(hotEndDifference(terminals) > 0 && coldEndDifference(terminals) > 0);
