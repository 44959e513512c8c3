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

export const QUANTITIES = {
  supply: temperature('supply temperature'),
  target: temperature('target temperature'),
  approachContribution: temperature('approach contribution'),
  minApproach: temperature('minimum approach'),
  heatCapacityFlow: { noun: 'heat capacity flow', dimensions: ['heatCapacityFlow'], usual: 'kW/K' },
  duty: { noun: 'duty', dimensions: ['power'], usual: 'kW' },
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
  filmCoefficient: {
    noun: 'film coefficient',
    dimensions: ['filmCoefficient'],
    usual: 'kW/(m² K)',
    largest: 25,
  },
  price: {
    noun: 'price',
    dimensions: [
      'pricePerPowerYear',
      'pricePerPower',
      'pricePerEnergy',
      'pricePerMass',
      'pricePerVolume',
      'money',
    ],
  },
  duration: { noun: 'duration', dimensions: ['time', 'timePerYear', 'years', 'ratio'] },
  fixedCost: { noun: 'fixed cost', dimensions: ['money', 'moneyPerYear'] },
  areaCoefficient: {
    noun: 'area coefficient',
    dimensions: ['money', 'moneyPerYear', 'moneyPerArea', 'moneyPerAreaYear'],
  },
  areaExponent: { noun: 'area exponent', dimensions: [] },
  annualisationFactor: { noun: 'annualisation factor', dimensions: ['perYear', 'ratio'] },
} satisfies Partial<Record<ColumnMeaning, Quantity>>;

export type QuantityName = keyof typeof QUANTITIES;

export const isQuantity = (meaning: ColumnMeaning): meaning is QuantityName => meaning in QUANTITIES;

export const quantityOf = (name: QuantityName): Quantity => QUANTITIES[name];

/** The meanings that say how much heat a stream carries. */
export const SIZES = ['heatCapacityFlow', 'duty', 'massFlow', 'supplyEnthalpy'] as const;

export const isSize = (meaning: ColumnMeaning): boolean => SIZES.some((size) => size === meaning);

export const isTemperature = (meaning: ColumnMeaning): boolean =>
  meaning === 'supply' || meaning === 'target';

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
