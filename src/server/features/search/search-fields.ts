import { Args, Ctx, FieldResolver, Query, Resolver, Root } from 'type-graphql';
import type { Context } from '../../graphql/context.js';
import { CaseType } from '../cases/case-types.js';
import { loadCaseRow } from '../cases/load-case.js';
import { loadRevision } from '../revisions/load-revision.js';
import { RevisionType } from '../revisions/network-types.js';
import { loadComment } from '../threads/load-thread.js';
import { CommentType } from '../threads/thread-types.js';
import { listHits } from './list-hits.js';
import { SearchArgs, SearchHitConnection, SearchHitType } from './search-types.js';

@Resolver(() => SearchHitType)
export class SearchFields {
  @Query(() => SearchHitConnection, {
    description:
      'Cases, sources, streams, exchanger tags and comments of your teams: in that order, latest first.',
  })
  search(@Args(() => SearchArgs) args: SearchArgs, @Ctx() context: Context) {
    return listHits(context, args);
  }

  @FieldResolver(() => CaseType, { description: 'The case that it is in.' })
  case(@Root() hit: SearchHitType, @Ctx() context: Context) {
    return loadCaseRow(context, hit.caseId);
  }

  @FieldResolver(() => RevisionType, {
    nullable: true,
    description: 'For a tag, the latest revision that has it; for a comment, that of its thread.',
  })
  revision(@Root() hit: SearchHitType, @Ctx() context: Context) {
    return loadRevision.orNull(context, hit.revisionId);
  }

  @FieldResolver(() => CommentType, { nullable: true, description: 'For the kind COMMENT.' })
  comment(@Root() { kind, id }: SearchHitType, @Ctx() context: Context) {
    return kind === 'COMMENT' ? loadComment.orNull(context, id) : null;
  }
}
