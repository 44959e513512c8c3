import { Ctx, ID, InterfaceType, Query, Resolver } from 'type-graphql';
import type { Path } from '../../engine/model/fault.js';
import type { Context } from './context.js';
import { Has, IdArg } from './fields.js';
import { fromGlobalId, parseGlobalId } from './global-id.js';
import { perRequest, type Reader, type RowLoader } from './loader.js';
import { authorize, can, requireViewer, type Action } from './permissions.js';
import { userError, type UserError } from './user-error.js';

/** The root of a type that implements this holds the database id; the schema makes it global. */
@InterfaceType('Node', {
  description: 'An object that `node` can fetch by its id.',
  resolveType: (node: { __typename: string }) => node.__typename,
})
export abstract class Node {
  @Has(() => ID, 'Unique among all objects, opaque, and safe in a URL.') id!: string;
}

/** The one way from an id that a caller sent to a team's object. */
export interface Lookup<Row> {
  /** Null where it does not exist or the viewer may not see it. */
  find(context: Context, globalId: string): Promise<Row | null>;
  /** Throws NOT_FOUND where `find` gives null, and FORBIDDEN where the viewer may only see it. */
  require(context: Context, globalId: string, action: Action, path: Path): Promise<Row>;
}

/** For each object that the mutation under way has required, the refusal that it would get now */
const rechecks = (context: Context) =>
  perRequest(context, rechecks, () => [] as (() => Promise<UserError | null>)[]);

/** Explains a mutation that has failed because its object was deleted under it. Null where all are still there. */
export async function deletedMeanwhile(context: Context): Promise<UserError | null> {
  const checks = rechecks(context);
  context.loaders.clear();
  const refusals = await Promise.all(checks.map((check) => check().catch(() => null)));
  return refusals.find((refusal) => refusal !== null) ?? null;
}

export function teamLookup<Row>(
  typeName: string,
  load: RowLoader<Row>,
  teamIdOf: (row: Row, reader: Reader) => string | Promise<string>,
): Lookup<Row> {
  async function find(context: Context, globalId: string): Promise<Row | null> {
    requireViewer(context);
    const row = await load.orNull(context, fromGlobalId(typeName, globalId));
    return row && (await can(context, await teamIdOf(row, context), 'view')) ? row : null;
  }
  return {
    find,
    async require(context, globalId, action, path) {
      const row = await find(context, globalId);
      const noun = typeName.replace(/(?<=.)[A-Z]/g, ' $&').toLowerCase();
      const notFound = () => userError('NOT_FOUND', `No ${noun} of yours has this id.`, path);
      if (!row) throw notFound();
      rechecks(context).push(async () => ((await find(context, globalId)) ? null : notFound()));
      await authorize(context, await teamIdOf(row, context), action, path);
      return row;
    },
  };
}

const finders = new Map<string, Lookup<object>['find']>();

export function registerNode(typeName: string, find: Lookup<object>['find']): void {
  finders.set(typeName, find);
}

/** A `teamLookup` for a type that implements `Node`, which `node` then finds too. */
export function nodeLookup<Row extends object>(...args: Parameters<typeof teamLookup<Row>>): Lookup<Row> {
  const lookup = teamLookup(...args);
  registerNode(args[0], lookup.find);
  return lookup;
}

/** As `nodeLookup`, for a type that `node` gives only to the members who may do `action`. */
export function guardedNodeLookup<Row extends object>(
  action: Action,
  ...args: Parameters<typeof teamLookup<Row>>
): Lookup<Row> {
  const [typeName, , teamIdOf] = args;
  const lookup = teamLookup(...args);
  registerNode(typeName, async (context, id) => {
    const row = await lookup.find(context, id);
    return row && (await can(context, await teamIdOf(row, context), action)) ? row : null;
  });
  return lookup;
}

@Resolver()
export class NodeResolver {
  @Query(() => Node, { nullable: true, description: 'Any object by its id; null if you may not see it.' })
  async node(@IdArg() id: string, @Ctx() context: Context) {
    const typeName = parseGlobalId(id)?.typeName ?? '';
    const found = await finders.get(typeName)?.(context, id);
    return found ? { ...found, __typename: typeName } : null;
  }
}
