import { CommentFields, ThreadFields, ThreadPlacementFields } from './thread-fields.js';
import { CaseThreads, ExchangerThreads, ReviewThreads, RevisionThreads } from './thread-list-fields.js';
import { ThreadMutations } from './thread-mutations.js';

export const threadResolvers = [
  ThreadFields,
  ThreadPlacementFields,
  CommentFields,
  CaseThreads,
  RevisionThreads,
  ExchangerThreads,
  ReviewThreads,
  ThreadMutations,
];
