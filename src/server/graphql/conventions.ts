import { defaultFieldResolver, type GraphQLField, type GraphQLSchema } from 'graphql';
import { Extensions } from 'type-graphql';
import type { Context } from './context.js';
import { toGlobalId } from './global-id.js';
import { deletedMeanwhile } from './node.js';
import { requireSession, requireUnbound, requireViewer, requireWriter } from './permissions.js';
import { asUserError } from './user-error.js';

type RootField = GraphQLField<unknown, Context>;

/** Lets signed-out callers use a query or a mutation. */
export const OpenToAnyone = (): MethodDecorator => Extensions({ access: 'anyone' });

/** Closes a query or a mutation to API tokens. */
export const NeedsSession = (): MethodDecorator => Extensions({ access: 'session' });

/** Closes a query or a mutation to API tokens that are bound to one team. */
export const BeyondOneTeam = (): MethodDecorator => Extensions({ access: 'unbound' });

function admit(field: RootField, context: Context, byDefault: (context: Context) => unknown): void {
  if (field.extensions.access === 'session') requireSession(context);
  else if (field.extensions.access !== 'anyone') byDefault(context);
  if (field.extensions.access === 'unbound') requireUnbound(context);
}

function guardRead(field: RootField, step: 'resolve' | 'subscribe'): void {
  const run = field[step] ?? defaultFieldResolver;
  field[step] = async (root, args, context, info) => {
    admit(field, context, requireViewer);
    try {
      return await run(root, args, context, info);
    } catch (error) {
      throw asUserError(error) ?? error;
    }
  };
}

function guardWrite(field: RootField): void {
  const { resolve = defaultFieldResolver } = field;
  field.resolve = async (root, args, context, info) => {
    try {
      admit(field, context, requireWriter);
      return Object.assign({ userErrors: [] }, await resolve(root, args, context, info));
    } catch (error) {
      const userErrors = (asUserError(error) ?? (await deletedMeanwhile(context)))?.faults;
      if (!userErrors) throw error;
      return { userErrors };
    } finally {
      // The payload, and any later mutation of the request, must see what this one wrote.
      context.loaders.clear();
    }
  };
}

function globaliseIds(schema: GraphQLSchema): void {
  const node = schema.getType('Node');
  for (const type of Object.values(schema.getTypeMap())) {
    if (!('isTypeOf' in type) || !type.getInterfaces().some((each) => each === node)) continue;
    type.getFields().id.resolve = ({ id }: { id: string }) => toGlobalId(type.name, id);
  }
}

/** type-graphql has no way to describe these three. */
function describeRoots(schema: GraphQLSchema): void {
  const descriptions = [
    [schema.getQueryType(), "Reads. Another team's object looks like one that does not exist."],
    [schema.getMutationType(), 'Writes. Each is done whole or not at all, and says why not in `userErrors`.'],
    [schema.getSubscriptionType(), 'Events, over graphql-ws.'],
  ] as const;
  for (const [type, description] of descriptions) if (type) type.description = description;
}

/**
 * What holds for every field, so that no resolver can forget it: signed-out callers and read-only
 * tokens are refused, a mutation's faults become `userErrors`, and the ids of nodes are global.
 */
export function applyConventions(schema: GraphQLSchema): GraphQLSchema {
  for (const field of Object.values(schema.getQueryType()?.getFields() ?? {})) guardRead(field, 'resolve');
  for (const field of Object.values(schema.getMutationType()?.getFields() ?? {})) guardWrite(field);
  for (const field of Object.values(schema.getSubscriptionType()?.getFields() ?? {})) {
    guardRead(field, 'subscribe');
  }
  globaliseIds(schema);
  describeRoots(schema);
  return schema;
}
