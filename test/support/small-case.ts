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
