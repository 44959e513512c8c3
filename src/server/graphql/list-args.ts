import { ArgsType, Field, InputType, type ClassType } from 'type-graphql';
import { DirectionEnum, PageArgs, type Direction } from './connection.js';
import { enumType, MayHave } from './fields.js';
import { fromGlobalId } from './global-id.js';
import { given, sql, type SortKey, type Sql } from './paginate.js';

export interface ListArgs<Filter> extends PageArgs {
  filter?: Filter | null;
  orderBy?: { field: string; direction: Direction } | null;
}

/**
 * The arguments of a list with `filter` and `orderBy`, and the order that they ask for.
 * The first of `orders`, descending, is the default.
 */
export function listArgs(
  name: string,
  filter: ClassType,
  orders: Record<string, [SortKey, description: string]>,
) {
  const [defaultField] = Object.keys(orders);
  const OrderField = enumType(
    `${name}OrderField`,
    `What a list of ${name} objects can be sorted by.`,
    Object.fromEntries(Object.entries(orders).map(([key, [, text]]) => [key, [key, text]])),
  );

  @InputType(`${name}Order`, { description: `The order of a list of ${name} objects.` })
  class Order {
    @Field(() => OrderField, { description: 'What to sort by.' }) field!: string;
    @Field(() => DirectionEnum, { description: 'Which end comes first.' }) direction!: Direction;
  }

  @ArgsType()
  class Args extends PageArgs {
    @MayHave(() => filter, 'Only what meets every condition given.') filter?: unknown;
    @MayHave(() => Order, `By ${defaultField}, descending, if not given.`) orderBy?: Order | null;
  }

  return {
    type: Args as ClassType,
    order({ orderBy }: ListArgs<unknown>): { sortBy: SortKey; direction: Direction } {
      return { sortBy: orders[orderBy?.field ?? defaultField][0], direction: orderBy?.direction ?? 'DESC' };
    },
  };
}

/** The condition for an id in a filter. One that is malformed matches nothing, like one that is unknown. */
export function refersTo(column: Sql, typeName: string, globalId: string | null | undefined): Sql | null {
  return given(globalId, (id) => sql`${column} = ${fromGlobalId(typeName, id)}::uuid`);
}
