import { ObjectType } from 'type-graphql';
import { connectionType } from '../../graphql/connection.js';
import { enumType, Has, MayHave } from '../../graphql/fields.js';
import { Node } from '../../graphql/node.js';
import type { ThreadAnchor } from '../../platform/database/generated/client.js';

export const ThreadAnchorEnum = enumType('ThreadAnchor', 'What a thread is about.', {
  REVISION: ['REVISION', 'A revision as a whole.'],
  EXCHANGER: ['EXCHANGER', 'An exchanger. The thread follows it to later revisions.'],
  EXCHANGER_PERIOD: ['EXCHANGER_PERIOD', 'An exchanger in one period. The thread follows it too.'],
  STREAM: ['STREAM', 'A stream or a utility of a revision.'],
  ITERATION: ['ITERATION', 'A shell-check iteration of a revision.'],
});

@ObjectType('Thread', { implements: Node, description: 'A discussion of a revision, or of a part of it.' })
export class ThreadType {
  @Has(() => ThreadAnchorEnum, 'What it is about.') anchor!: ThreadAnchor;
  @MayHave(() => String, 'The period, for the anchor EXCHANGER_PERIOD.') periodName!: string | null;
  @MayHave(() => String, 'The stream or utility, for the anchor STREAM.') streamName!: string | null;
  @Has(() => Date, 'When it was started.') createdAt!: Date;
  @MayHave(() => Date, 'When it was resolved; null while it is not.') resolvedAt!: Date | null;
}

@ObjectType('Comment', { implements: Node, description: 'One contribution to a thread.' })
export class CommentType {
  @Has(() => String, 'Plain text.') body!: string;
  @Has(() => Date, 'When it was written.') createdAt!: Date;
  @MayHave(() => Date, 'When its author last edited it.') editedAt!: Date | null;
}

@ObjectType('ThreadPlacement', {
  description: 'A thread as seen from a revision, which may be later than its own.',
})
export class ThreadPlacementType {
  seenFromId!: string;
}

export const ThreadConnection = connectionType('Thread', () => ThreadType);
export const CommentConnection = connectionType('Comment', () => CommentType);
export const ThreadPlacementConnection = connectionType('ThreadPlacement', () => ThreadPlacementType);
