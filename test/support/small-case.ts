/** A `CaseInput` with two streams, which has energy targets but lacks what synthesis needs. */
export const SMALL_CASE = {
  name: 'Two streams',
  temperatureUnit: 'DEG_C',
  minApproach: 10,
  periods: [
    {
      name: 'Summer',
      duration: 1,
      streams: [
        { name: 'H', supply: 150, target: 100, heatCapacityFlow: 2 },
        { name: 'C', supply: 20, target: 120, heatCapacityFlow: 3 },
      ],
    },
  ],
};

/** The least `CaseInput` that can be synthesised: one stream and its cooler. */
export const TINY_CASE = {
  ...SMALL_CASE,
  costs: { annualisationFactor: 0.2, fixed: 1000, areaCoefficient: 800, areaExponent: 0.8 },
  periods: [
    {
      name: 'Summer',
      duration: 1,
      streams: [{ name: 'H', supply: 150, target: 100, heatCapacityFlow: 2, h: 1 }],
      utilities: [{ name: 'Water', kind: 'COLD', supply: 10, target: 20, h: 1, cost: 10 }],
    },
  ],
};
