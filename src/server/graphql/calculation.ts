import type { ComplexityEstimatorArgs } from 'graphql-query-complexity';

/** In values of a response. The default cost limit then allows about a hundred in one query. */
const CALCULATION_COST = 2000;

/** The options of a field that takes a thread of the task pool, and counts for that in a query's cost. */
export const calculation = (description: string) => ({
  description,
  complexity: ({ childComplexity }: ComplexityEstimatorArgs) => CALCULATION_COST + childComplexity,
});
