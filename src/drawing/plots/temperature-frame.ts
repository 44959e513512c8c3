import { temperatureSymbol, type TemperatureUnit } from '../../engine/model/units.js';
import type { Point } from '../svg/markup.js';
import { plotFrame, type Frame, type PlotSize } from './frame.js';

/** Temperature against heat flow: the axes of every plot of the pinch method. */
export function temperatureFrame(
  points: readonly Point[],
  unit: TemperatureUnit,
  size: PlotSize,
  { x = 'Heat flow', y = 'Temperature', fromZero = true } = {},
): Frame {
  return plotFrame(
    { label: `${x}, kW`, values: [...(fromZero ? [0] : []), ...points.map((point) => point.x)] },
    { label: `${y}, ${temperatureSymbol(unit)}`, values: points.map((point) => point.y), padding: 0.1 },
    size,
  );
}
