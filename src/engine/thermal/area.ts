import type { Configuration } from '../model/settings.js';
import { kelvinPerDegree, type TemperatureUnit } from '../model/units.js';
import { lmtd } from './lmtd.js';
import { correctionFactor } from './shells.js';
import type { Terminals } from './terminals.js';

/** m², at FT = 1 */
export function counterCurrentArea(
  duty: number,
  u: number,
  terminals: Terminals,
  unit: TemperatureUnit,
): number {
  return duty / (u * lmtd(terminals) * kelvinPerDegree(unit));
}

export function configuredFt(terminals: Terminals, configuration: Configuration, shells: number): number {
  return configuration === '1-1' ? 1 : correctionFactor(terminals, shells);
}
