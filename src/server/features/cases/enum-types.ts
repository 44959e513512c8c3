import { enumType } from '../../graphql/fields.js';

export const TemperatureUnitEnum = enumType('TemperatureUnit', 'A temperature scale.', {
  K: ['K', 'Kelvin.'],
  DEG_C: ['degC', 'Degrees Celsius. Differences are in kelvin.'],
  DEG_F: ['degF', 'Degrees Fahrenheit, also for differences.'],
});

export const KindEnum = enumType('Kind', 'Which way heat flows for a stream or a utility.', {
  HOT: ['hot', 'It gives heat.'],
  COLD: ['cold', 'It takes heat.'],
});

export const CostBasisEnum = enumType('CostBasis', 'How an exchanger of several shells is priced.', {
  SHELL: ['shell', 'Each shell by its own area.'],
  EXCHANGER: ['exchanger', 'All shells as one, so that further shells are free.'],
});
