import { constantCase } from '../../../engine/model/words.js';
import type { ColumnMeaning } from '../../../files/import/meanings.js';
import { enumType } from '../../graphql/fields.js';

const MEANINGS: Record<ColumnMeaning, string> = {
  name: 'The name of a stream or utility.',
  kind: 'Hot or cold, and whether it is a utility.',
  period: 'The name of a period.',
  duration: "A period's duration.",
  supply: 'Supply temperature.',
  target: 'Target temperature.',
  heatCapacityFlow: 'Heat capacity flow.',
  duty: 'Heat load from supply to target.',
  massFlow: 'Mass, molar or volume flow, to go with a specific heat or enthalpy.',
  specificHeat: 'Specific heat capacity.',
  specificEnthalpy: 'Enthalpy change per mass, such as a latent heat.',
  supplyEnthalpy: 'Enthalpy at the supply temperature: a flow, or per mass.',
  targetEnthalpy: 'Enthalpy at the target temperature: a flow, or per mass.',
  density: 'Density, to go with a volume flow.',
  filmCoefficient: 'Film coefficient.',
  price: "A utility's price.",
  approachContribution: "A stream's share of the minimum approach.",
  minApproach: 'The minimum approach of the case.',
  forbiddenMatches: 'The names with which a stream must not exchange heat.',
  zone: 'A part of the plant. It tells streams of the same name apart.',
  fixedCost: 'The cost of an exchanger of any size.',
  areaCoefficient: "The cost law's coefficient of the area.",
  areaExponent: "The cost law's power of the area.",
  annualisationFactor: 'The share of the installed cost that is charged each year.',
  hotSide: 'The hot side of a forbidden match.',
  coldSide: 'The cold side of a forbidden match.',
  included: 'Yes or no: whether the row counts.',
  unit: "Each row's unit for the column to the left.",
  ignored: 'Not read.',
};

export const ColumnMeaningEnum = enumType(
  'ColumnMeaning',
  'What a column of a table holds.',
  Object.fromEntries(Object.entries(MEANINGS).map(([name, text]) => [constantCase(name), [name, text]])),
);

export const TableContentEnum = enumType('TableContent', 'What the rows of a table are.', {
  STREAMS: ['streams', 'Streams or utilities.'],
  COSTS: ['costs', 'Cost laws of exchangers.'],
  PERIODS: ['periods', 'Periods, with their durations.'],
  FORBIDDEN_MATCHES: ['forbiddenMatches', 'Pairs that must not exchange heat.'],
});

export const DecimalSeparatorEnum = enumType('DecimalSeparator', 'How a number such as 1,500 is read.', {
  POINT: ['point', '1,500 is fifteen hundred.'],
  COMMA: ['comma', '1,500 is one and a half.'],
});

export const SheetRoleEnum = enumType('SheetRole', 'What separate tables of streams are to each other.', {
  PERIODS: ['periods', 'Each is a period.'],
  PARTS: ['parts', 'They are parts of one plant, in the same period.'],
});
