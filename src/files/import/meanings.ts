/** What a column of a table may hold. */
export const COLUMN_MEANINGS = [
  'name',
  'kind',
  'period',
  'duration',
  'supply',
  'target',
  'heatCapacityFlow',
  'duty',
  'massFlow',
  'specificHeat',
  'specificEnthalpy',
  'filmCoefficient',
  'price',
  'approachContribution',
  'minApproach',
  'forbiddenMatches',
  'zone',
  'fixedCost',
  'areaCoefficient',
  'areaExponent',
  'annualisationFactor',
  'hotSide',
  'coldSide',
  'ignored',
] as const;

export type ColumnMeaning = (typeof COLUMN_MEANINGS)[number];
