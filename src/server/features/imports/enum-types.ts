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
  zone: 'A part of the plant. It also tells streams of the same name apart.',
  fixedCost: 'The cost of an exchanger of any size.',
  areaCoefficient: "The cost law's coefficient of the area.",
  areaExponent: "The cost law's power of the area.",
  annualisationFactor: 'The share of the installed cost that is charged each year.',
  hotSide: 'The hot side of a match.',
  coldSide: 'The cold side of a match.',
  segment: 'Numbers the segments that stand below the row of their stream.',
  softTarget: 'Yes or no: whether a stream may stop short of its target.',
  fouling: 'Fouling resistance.',
  costFactor: "Multiplies the installed cost of a stream's or utility's exchangers.",
  overallCoefficient: 'Overall coefficient of a match, or of every match of a stream or utility.',
  pipingCost: 'The installed cost of the piping of a match.',
  maxDuty: 'The most that a utility gives or takes.',
  credit: 'What raising a utility earns.',
  emissions: "A utility's CO₂.",
  startTime: 'When a stream or a period starts.',
  endTime: 'When a stream or a period ends.',
  molarMass: 'Molar mass, to relate a mass flow to a molar heat or the reverse.',
  multiplier: "Multiplies a stream's flow or duty, such as a count of equal streams.",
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
  MATCHES: ['matches', 'Pairs with their overall coefficient or piping cost.'],
});

export const DecimalSeparatorEnum = enumType('DecimalSeparator', 'How a number such as 1,500 is read.', {
  POINT: ['point', '1,500 is fifteen hundred.'],
  COMMA: ['comma', '1,500 is one and a half.'],
});

export const SheetRoleEnum = enumType('SheetRole', 'What separate tables of streams are to each other.', {
  PERIODS: ['periods', 'Each is a period.'],
  PARTS: ['parts', 'They are parts of one plant, in the same period.'],
});

export const RowJoiningEnum = enumType(
  'RowJoining',
  'Which rows that continue one another become one stream with segments.',
  {
    AUTO: ['auto', 'Those of one name or of kindred names, and longer runs of neighbours.'],
    ALL: ['all', 'Also any two neighbours.'],
    NONE: ['none', 'None: each row is a stream.'],
  },
);

export const RowRoleEnum = enumType('RowRole', 'What a row of a table is.', {
  STREAM: ['stream', 'A process stream.'],
  UTILITY: ['utility', 'A utility.'],
});
