import {
  type DocumentNode,
  type FieldNode,
  getNamedType,
  getNullableType,
  type GraphQLSchema,
  type GraphQLType,
  isCompositeType,
  isListType,
  type OperationDefinitionNode,
  Kind,
} from 'graphql';
import { type ComplexityEstimator, fieldExtensionsEstimator, getComplexity } from 'graphql-query-complexity';
import { DEFAULT_PAGE_SIZE, MAX_PAGE_SIZE } from '../../graphql/connection.js';

/** For lists that a case bounds. `limitResponseSize` counts their true length. */
const ASSUMED_LIST_LENGTH = 5;

/** A page size out of range gets its own error from the resolver. */
export const pageSizeOf = (args: Record<string, unknown>): number =>
  Math.min(Math.max(Number(args.first ?? args.last ?? DEFAULT_PAGE_SIZE), 1), MAX_PAGE_SIZE);

export const isConnection = (type: GraphQLType): boolean => getNamedType(type).name.endsWith('Connection');

/** About one for each value of the response, where a page has `itemsOf` items. */
const estimateValues =
  (itemsOf: typeof pageSizeOf): ComplexityEstimator =>
  ({ type, field, args, childComplexity }) => {
    if (isConnection(field.type)) return 1 + itemsOf(args) * childComplexity;
    const isList = isListType(getNullableType(field.type)) && isCompositeType(getNamedType(field.type));
    return 1 + (isList && !isConnection(type) ? ASSUMED_LIST_LENGTH : 1) * childComplexity;
  };

/** Its variables must be valid. */
export interface Operation {
  schema: GraphQLSchema;
  document: DocumentNode;
  operation: OperationDefinitionNode;
  variables: Record<string, unknown>;
}

function estimate({ schema, document, operation, variables }: Operation, estimators: ComplexityEstimator[]) {
  const definitions = document.definitions.filter(
    (node) => node === operation || node.kind === Kind.FRAGMENT_DEFINITION,
  );
  return getComplexity({ schema, query: { ...document, definitions }, variables, estimators });
}

/** What it would cost if every page were full. */
export const queryCost = (request: Operation): number =>
  estimate(request, [fieldExtensionsEstimator(), estimateValues(pageSizeOf)]);

/** What each field is likely to cost once, before the lengths of the lists in it are known. */
export function expectedCosts(request: Operation): Map<FieldNode, number> {
  const costs = new Map<FieldNode, number>();
  const [stated, counted] = [fieldExtensionsEstimator(), estimateValues(() => 1)];
  const note: ComplexityEstimator = (field) => {
    const cost = stated(field) ?? counted(field) ?? 1;
    costs.set(field.node, cost);
    return cost;
  };
  estimate(request, [note]);
  return costs;
}
