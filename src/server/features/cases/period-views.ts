import type { Case, Stream } from '../../../engine/model/case.js';
import { segmentDuties } from '../../../engine/model/segments.js';
import { periodShares, streamDuty, streamKind } from '../../../engine/model/sides.js';
import type { TemperatureUnit } from '../../../engine/model/units.js';
import { wholeLoad } from './whole-load.js';

function streamView(stream: Stream, unit: TemperatureUnit) {
  const view = { ...stream, kind: streamKind(stream), heatLoad: streamDuty(stream, unit) };
  if (!stream.segments) return { ...view, segments: undefined };
  const duties = segmentDuties(stream, unit);
  const segments = stream.segments.map((segment, at, all) => {
    return { ...segment, supply: at ? all[at - 1].target : stream.supply, heatLoad: duties[at] };
  });
  return { ...view, ...wholeLoad(stream, unit), segments };
}

/** A case's periods with what the API derives: their shares, and each stream's kind and heat load. */
export function periodViews(heatCase: Case) {
  const shares = periodShares(heatCase);
  return heatCase.periods.map((period, at) => ({
    ...period,
    share: shares[at],
    streams: period.streams.map((stream) => streamView(stream, heatCase.temperatureUnit)),
  }));
}
