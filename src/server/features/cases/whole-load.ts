import type { Stream } from '../../../engine/model/case.js';
import { meanFlow, streamDuty } from '../../../engine/model/sides.js';
import type { TemperatureUnit } from '../../../engine/model/units.js';

/** What a client that knows no segments reads of a segmented stream. */
export const wholeLoad = (stream: Stream, unit: TemperatureUnit) => ({
  duty: streamDuty(stream, unit),
  heatCapacityFlow: meanFlow(stream, unit) ?? undefined,
});

/** Forgives a client that rounds what it read to six digits. */
const ROUNDING = 1e-5;

/** Whether the duty and the flow given, if any, are only what `wholeLoad` says of the stream. */
export function repeatsLoad(
  stream: Stream,
  given: { duty?: number | null; heatCapacityFlow?: number | null },
  unit: TemperatureUnit,
): boolean {
  const whole = wholeLoad(stream, unit);
  return (['duty', 'heatCapacityFlow'] as const).every((field) => {
    const [value, own = NaN] = [given[field], whole[field]];
    return value == null || Math.abs(value - own) <= ROUNDING * own;
  });
}
