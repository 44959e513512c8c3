import {
  defaultFieldResolver,
  type FieldNode,
  getNullableType,
  GraphQLError,
  type GraphQLField,
  type GraphQLResolveInfo,
  type GraphQLSchema,
  isIntrospectionType,
  isListType,
  isObjectType,
  responsePathAsArray,
} from 'graphql';
import { sumOf } from '../../../engine/model/lists.js';
import type { Context } from '../../graphql/context.js';
import { isConnection, pageSizeOf } from './query-cost.js';
import { valuesIn } from './response-size.js';

interface Meter {
  limit: number;
  expected: Map<FieldNode, number>;
  spent: number;
  stopped?: GraphQLError;
}

/** By the request's loaders, since Apollo executes with a copy of its context. */
const meters = new WeakMap<Context['loaders'], Meter>();

/** Stops this request once the work that it really causes is over the limit. */
export function meterWork({ loaders }: Context, limit: number, expected: Meter['expected']): void {
  meters.set(loaders, { limit, expected, spent: 0 });
}

/** The refusal of a request that was stopped. It replaces the answer, which is in pieces. */
export const stoppedBy = ({ loaders }: Context): GraphQLError | undefined => meters.get(loaders)?.stopped;

function charge(meter: Meter, cost: number, info: GraphQLResolveInfo): void {
  meter.spent += cost;
  if (meter.spent > meter.limit) {
    meter.stopped ??= new GraphQLError(
      `The query's cost exceeds the limit of ${meter.limit}. Ask for smaller pages or fewer fields.`,
      { path: responsePathAsArray(info.path), extensions: { code: 'LIMIT_EXCEEDED' } },
    );
  }
  if (meter.stopped) throw meter.stopped;
}

/**
 * Every field pays before it reads or calculates. A list pays what it is expected to cost, and is set right
 * once its length is known: the lists of a level are read together, and would otherwise all be read first.
 */
function meterField(field: GraphQLField<unknown, Context>): void {
  const isList = isListType(getNullableType(field.type));
  const isCalculation = field.extensions.complexity != null;
  if (!isList && !isCalculation && !isConnection(field.type)) return;
  const resolve = field.resolve ?? defaultFieldResolver;

  field.resolve = (source, args: Record<string, unknown>, context, info) => {
    const meter = meters.get(context.loaders);
    if (!meter) return resolve(source, args, context, info);
    const advance = isConnection(field.type)
      ? pageSizeOf(args)
      : sumOf(info.fieldNodes, (node) => meter.expected.get(node) ?? 1);
    charge(meter, advance, info);
    const result = resolve(source, args, context, info);
    if (!isList || isCalculation) return result;
    const settle = (list: unknown) => {
      charge(meter, (Array.isArray(list) ? valuesIn(list, info) : 0) - advance, info);
      return list;
    };
    return result instanceof Promise ? result.then(settle) : settle(result);
  };
}

/** Changes the schema's resolvers, which then count for the requests that `meterWork` names. */
export function installWorkMeter(schema: GraphQLSchema): void {
  for (const type of Object.values(schema.getTypeMap())) {
    if (isObjectType(type) && !isIntrospectionType(type)) Object.values(type.getFields()).forEach(meterField);
  }
}
