import {
  defaultFieldResolver,
  getNullableType,
  GraphQLError,
  type GraphQLResolveInfo,
  type GraphQLSchema,
  isIntrospectionType,
  isListType,
  isObjectType,
  Kind,
  responsePathAsArray,
  type SelectionSetNode,
} from 'graphql';
import { sumOf } from '../../../engine/model/lists.js';
import { REQUEST_LIMITS } from './refusal.js';

interface Budget {
  spent: number;
  exceeded?: GraphQLError;
}

/**
 * The cost of a query guesses the length of plain lists. This counts them as they resolve, so that
 * lists within lists of a large case cannot fill the memory. It changes the schema's resolvers.
 */
export function limitResponseSize(
  schema: GraphQLSchema,
  limit: number = REQUEST_LIMITS.responseValues,
): void {
  // Each execution, and so each event of a subscription, has its own object of variable values.
  const budgets = new WeakMap<object, Budget>();

  function charge(list: unknown, info: GraphQLResolveInfo): unknown {
    if (!Array.isArray(list)) return list;
    const budget = budgets.get(info.variableValues) ?? { spent: 0 };
    budgets.set(info.variableValues, budget);
    budget.spent += valuesIn(list, info);
    if (budget.spent <= limit) return list;
    throw (budget.exceeded ??= new GraphQLError(
      `The response would hold more values than the limit of ${limit}. Ask for less at a time.`,
      { path: responsePathAsArray(info.path), extensions: { code: 'LIMIT_EXCEEDED' } },
    ));
  }

  for (const type of Object.values(schema.getTypeMap())) {
    if (!isObjectType(type) || isIntrospectionType(type)) continue;
    for (const field of Object.values(type.getFields())) {
      if (!isListType(getNullableType(field.type))) continue;
      const resolve = field.resolve ?? defaultFieldResolver;
      field.resolve = (source, args, context, info) => {
        const list = resolve(source, args, context, info);
        return list instanceof Promise ? list.then((value) => charge(value, info)) : charge(list, info);
      };
    }
  }
}

export function valuesIn(list: unknown[], info: GraphQLResolveInfo): number {
  const each = sumOf(info.fieldNodes, (node) => countFields(node.selectionSet, info));
  return list.length * Math.max(each, 1);
}

function countFields(set: SelectionSetNode | undefined, info: GraphQLResolveInfo): number {
  let count = 0;
  for (const node of set?.selections ?? []) {
    const { selectionSet } = node.kind === Kind.FRAGMENT_SPREAD ? info.fragments[node.name.value] : node;
    count += selectionSet ? countFields(selectionSet, info) : 1;
  }
  return count;
}
