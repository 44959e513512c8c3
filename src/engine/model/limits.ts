/** The largest inputs that the engine takes. */
export const LIMITS = {
  periods: 100,
  /** Different stream names in a case */
  streams: 500,
  /** Different utility names in a case */
  utilities: 50,
  /** In one stream in one period */
  segments: 200,
  zones: 100,
  /** Entries of `matches` */
  matches: 20_000,
  currencyLength: 20,
  costFactor: 1000,
  exchangers: 2000,
  shells: 50,
  nameLength: 200,
  sourceLength: 2000,
  /** Magnitude of any number; products of a few of them stay finite. */
  magnitude: 1e15,
} as const;
