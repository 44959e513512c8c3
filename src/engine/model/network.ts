import type { Configuration } from './settings.js';

export interface ExchangerDuty {
  period: string;
  /** kW; 0 means idle. */
  duty: number;
  /** A branch's outlet temperature fixes its share of a split stream. */
  hotOut?: number | null;
  coldOut?: number | null;
  /** The share itself. It wins over the outlet on a stream with segments, and yields to it on any other. */
  hotFraction?: number | null;
  coldFraction?: number | null;
}

/** An exchanger as a network file gives it. Where `shells` or `area` is absent, it is sized. */
export interface Exchanger {
  name: string;
  hot: string;
  cold: string;
  /** Hot streams pass the stages in rising order, cold streams in falling order. */
  stage: number;
  xp?: number | null;
  shells?: number | null;
  /** m², all shells together */
  area?: number | null;
  periods: ExchangerDuty[];
}

/** A validated network file. `parseNetwork` makes one from untrusted input. */
export interface Network {
  configuration?: Configuration;
  exchangers: Exchanger[];
}
