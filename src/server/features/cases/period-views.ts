import type { Case } from '../../../engine/model/case.js';
import { periodShares, streamDuty, streamKind } from '../../../engine/model/sides.js';

/** A case's periods with what the API derives: their shares, and each stream's kind and heat load. */
export function periodViews(heatCase: Case) {
  const shares = periodShares(heatCase);
  return heatCase.periods.map((period, at) => ({
    ...period,
    share: shares[at],
    streams: period.streams.map((stream) => ({
      ...stream,
      kind: streamKind(stream),
      heatLoad: streamDuty(stream, heatCase.temperatureUnit),
    })),
  }));
}
