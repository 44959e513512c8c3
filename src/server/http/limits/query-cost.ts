import {
  type DocumentNode,
  getNamedType,
  getNullableType,
  type GraphQLSchema,
  isCompositeType,
  isListType,
  type OperationDefinitionNode,
  Kind,
} from 'graphql';
import { type ComplexityEstimator, fieldExtensionsEstimator, getComplexity } from 'graphql-query-complexity';
import { DEFAULT_PAGE_SIZE, MAX_PAGE_SIZE } from '../../graphql/connection.js';

/** For lists that a case bounds. `limitResponseSize` counts their true length. */
const ASSUMED_LIST_LENGTH = 5;

/** About one for each value of the response. */
const estimateValues: ComplexityEstimator = ({ type, field, args, childComplexity }) => {
  const result = getNamedType(field.type);
  if (result.name.endsWith('Connection')) {
    // A page size out of range gets its own error from the resolver.
    const size = Number(args.first ?? args.last ?? DEFAULT_PAGE_SIZE);
    return 1 + Math.min(Math.max(size, 1), MAX_PAGE_SIZE) * childComplexity;
  }
  const isList = isListType(getNullableType(field.type)) && isCompositeType(result);
  return 1 + (isList && !type.name.endsWith('Connection') ? ASSUMED_LIST_LENGTH : 1) * childComplexity;
};

/** The variables must be valid. */
export function queryCost(
  schema: GraphQLSchema,
  document: DocumentNode,
  operation: OperationDefinitionNode,
  variables: Record<string, unknown>,
): number {
  const definitions = document.definitions.filter(
    (node) => node === operation || node.kind === Kind.FRAGMENT_DEFINITION,
  );
  const estimators = [fieldExtensionsEstimator(), estimateValues];
  return getComplexity({ schema, query: { ...document, definitions }, variables, estimators });
}
