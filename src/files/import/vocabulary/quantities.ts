import type { ColumnMeaning } from '../meanings.js';
import { asQuotient, parseUnit, type Dimension, type Unit } from './units.js';

interface Quantity {
  /** For messages */
  noun: string;
  dimensions: Dimension[];
  /** The unit of a number that has none, where one is usual */
  usual?: string;
  /** In the usual unit. A larger figure is far more likely to be in another unit. */
  largest?: number;
}

const temperature = (noun: string): Quantity => ({ noun, dimensions: ['temperature'] });

const enthalpy = (noun: string): Quantity => ({
  noun,
  dimensions: ['power', 'specificEnthalpy', 'molarEnthalpy'],
});

const PRICES: Dimension[] = [
  'pricePerPowerYear',
  'pricePerPower',
  'pricePerEnergy',
  'pricePerMass',
  'pricePerVolume',
  'money',
];

const coefficient = (noun: string): Quantity => ({
  noun,
  dimensions: ['filmCoefficient'],
  usual: 'kW/(m² K)',
  largest: 25,
});

export const QUANTITIES = {
  supply: temperature('supply temperature'),
  target: temperature('target temperature'),
  approachContribution: temperature('approach contribution'),
  minApproach: temperature('minimum approach'),
  heatCapacityFlow: { noun: 'heat capacity flow', dimensions: ['heatCapacityFlow'], usual: 'kW/K' },
  duty: { noun: 'duty', dimensions: ['power', 'energy'], usual: 'kW' },
  massFlow: { noun: 'mass flow', dimensions: ['massFlow', 'molarFlow', 'volumeFlow'] },
  specificHeat: {
    noun: 'specific heat',
    dimensions: ['specificHeat', 'molarHeat'],
    usual: 'kJ/(kg K)',
    largest: 20,
  },
  specificEnthalpy: {
    noun: 'specific enthalpy',
    dimensions: ['specificEnthalpy', 'molarEnthalpy'],
    usual: 'kJ/kg',
  },
  supplyEnthalpy: enthalpy('supply enthalpy'),
  targetEnthalpy: enthalpy('target enthalpy'),
  density: { noun: 'density', dimensions: ['density'] },
  molarMass: { noun: 'molar mass', dimensions: ['molarMass'], usual: 'kg/kmol' },
  multiplier: { noun: 'multiplier', dimensions: ['ratio'] },
  filmCoefficient: coefficient('film coefficient'),
  overallCoefficient: coefficient('overall coefficient'),
  // Tables give it in m² K/W as often as in m² K/kW.
  fouling: { noun: 'fouling resistance', dimensions: ['fouling'] },
  costFactor: { noun: 'cost factor', dimensions: [] },
  price: { noun: 'price', dimensions: PRICES },
  credit: { noun: 'credit', dimensions: PRICES },
  maxDuty: { noun: 'maximum duty', dimensions: ['power', 'massFlow'], usual: 'kW' },
  emissions: { noun: 'emission factor', dimensions: ['massPerPowerYear', 'massPerEnergy'] },
  pipingCost: { noun: 'piping cost', dimensions: ['money'] },
  carbonPrice: { noun: 'carbon price', dimensions: ['pricePerMass', 'money'] },
  startTime: { noun: 'start time', dimensions: ['time', 'years'] },
  endTime: { noun: 'end time', dimensions: ['time', 'years'] },
  duration: { noun: 'duration', dimensions: ['time', 'timePerYear', 'years', 'ratio'] },
  fixedCost: { noun: 'fixed cost', dimensions: ['money', 'moneyPerYear'] },
  areaCoefficient: {
    noun: 'area coefficient',
    dimensions: ['money', 'moneyPerYear', 'moneyPerArea', 'moneyPerAreaYear'],
  },
  areaExponent: { noun: 'area exponent', dimensions: [] },
  annualisationFactor: { noun: 'annualisation factor', dimensions: ['perYear', 'ratio'] },
} satisfies Partial<Record<ColumnMeaning | 'carbonPrice', Quantity>>;

export type QuantityName = keyof typeof QUANTITIES;

export const isQuantity = (meaning: ColumnMeaning): meaning is QuantityName & ColumnMeaning =>
  meaning in QUANTITIES;

export const quantityOf = (name: QuantityName): Quantity => QUANTITIES[name];

/** The meanings that say how much heat a stream carries. */
export const SIZES = ['heatCapacityFlow', 'duty', 'massFlow', 'supplyEnthalpy'] as const;

export const isSize = (meaning: ColumnMeaning): boolean => SIZES.some((size) => size === meaning);

export const isTemperature = (meaning: ColumnMeaning): boolean =>
  meaning === 'supply' || meaning === 'target';

export const isTime = (name: string): boolean => ['duration', 'startTime', 'endTime'].includes(name);

/** The unit, if the text is one that this quantity can have. */
export function unitFor(name: QuantityName, written: string): Unit | undefined {
  const text = written
    .replace(/^1 ?\//, '/')
    .replace(/^(?=per |\/ ?[km]w|\/ ?gj|\/ ?m)/i, name === 'annualisationFactor' ? '' : '¤ ');
  const unit = [parseUnit(text), asQuotient(text)].find(
    (each) => each && quantityOf(name).dimensions.includes(each.dimension),
  );
  return unit && { ...unit, text: written };
}
