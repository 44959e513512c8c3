import { ID, InputType, Int } from 'type-graphql';
import { Has, MayHave } from '../../graphql/fields.js';

@InputType({ description: 'A new thread. Name at most one of an exchanger, a stream and an iteration.' })
export class ThreadStartInput {
  @Has(() => ID, 'The revision that it is about.') revisionId!: string;
  @Has(() => String, 'The first comment, as plain text.') body!: string;
  @MayHave(() => String, 'An exchanger of that revision.') exchangerName?: string | null;
  @MayHave(() => String, 'With `exchangerName`: one of its periods.') periodName?: string | null;
  @MayHave(() => String, 'A stream or a utility of that revision.') streamName?: string | null;
  @MayHave(() => Int, 'A shell-check iteration of that revision, from 1.') iterationNumber?: number | null;
}

@InputType({ description: 'An answer in a thread.' })
export class ThreadReplyInput {
  @Has(() => ID, 'The thread.') threadId!: string;
  @Has(() => String, 'Plain text.') body!: string;
}

@InputType({ description: 'A thread to resolve.' })
export class ThreadResolveInput {
  @Has(() => ID, 'The thread.') threadId!: string;
}

@InputType({ description: 'A resolved thread to open again.' })
export class ThreadReopenInput {
  @Has(() => ID, 'The thread.') threadId!: string;
}

@InputType({ description: 'New text for a comment.' })
export class CommentUpdateInput {
  @Has(() => ID, 'A comment of your own.') commentId!: string;
  @Has(() => String, 'Plain text.') body!: string;
}

@InputType({ description: 'The comment to delete.' })
export class CommentDeleteInput {
  @Has(() => ID, 'One of your own.') commentId!: string;
}
