/** How far the audit lets a network's figures be off, for the rounding in files. */
export const TOLERANCE = {
  /** Share of a stream's duty */
  balance: 2e-4,
  /** Degrees below the minimum approach */
  approach: 0.01,
  /** Degrees by which a given outlet may be moved to fit the stream's flow */
  outlet: 0.06,
  /** By which the given shares of a split may add up to more than 1 */
  shares: 1e-3,
  /** Share of an area or of FT */
  size: 1e-4,
} as const;
