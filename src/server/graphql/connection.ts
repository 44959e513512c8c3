import { ArgsType, Int, ObjectType, type ClassType } from 'type-graphql';
import { enumType, Has, MayHave, objectType, type TypeThunk } from './fields.js';

export const DEFAULT_PAGE_SIZE = 20;
export const MAX_PAGE_SIZE = 100;

@ArgsType()
export class PageArgs {
  @MayHave(() => Int, `How many from the start: at most ${MAX_PAGE_SIZE}, by default ${DEFAULT_PAGE_SIZE}.`)
  first?: number | null;
  @MayHave(() => String, 'Only what follows this cursor.') after?: string | null;
  @MayHave(() => Int, `How many from the end: at most ${MAX_PAGE_SIZE}.`) last?: number | null;
  @MayHave(() => String, 'Only what precedes this cursor.') before?: string | null;
}

export type Direction = 'ASC' | 'DESC';

export const DirectionEnum = enumType('OrderDirection', 'Which end of an order comes first.', {
  ASC: ['ASC', 'Smallest or oldest first.'],
  DESC: ['DESC', 'Largest or newest first.'],
});

@ObjectType('PageInfo', { description: 'Where a page stands in its list.' })
class PageInfo {
  @Has(() => Boolean, 'Whether more follows. Page on with `after: endCursor`.') hasNextPage!: boolean;
  @Has(() => Boolean, 'Whether more precedes. Page back with `before: startCursor`.')
  hasPreviousPage!: boolean;
  @MayHave(() => String, 'The cursor of the first item; null on an empty page.') startCursor!: string | null;
  @MayHave(() => String, 'The cursor of the last item; null on an empty page.') endCursor!: string | null;
}

/** The Relay connection `<name>Connection`. `paginate` resolves it. */
export function connectionType(name: string, node: () => ClassType): ClassType {
  const edge = objectType(`${name}Edge`, `One ${name} with its place in a list.`, {
    cursor: Has(() => String, 'Its place, for `after` and `before` under the same order.'),
    node: Has(node as TypeThunk, 'The item.'),
  });
  return objectType(`${name}Connection`, `A page of a list of ${name} objects.`, {
    nodes: Has(() => [node()], 'The items of this page.'),
    edges: Has(() => [edge], 'The items of this page, with their cursors.'),
    pageInfo: Has(() => PageInfo, 'Where this page stands in the list.'),
    totalCount: Has(() => Int, 'How many items match, on all pages together.'),
  });
}
