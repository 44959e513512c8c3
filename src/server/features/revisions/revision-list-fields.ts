import { Args, Ctx, FieldResolver, Float, ID, InputType, Resolver, Root } from 'type-graphql';
import type { Context } from '../../graphql/context.js';
import { MayHave } from '../../graphql/fields.js';
import { listArgs, refersTo, type ListArgs } from '../../graphql/list-args.js';
import { BY_NUMBER, contains, given, isOneOf, paginate, sql } from '../../graphql/paginate.js';
import type { Case, Origin } from '../../platform/database/generated/client.js';
import { NumberArg } from '../cases/case-fields.js';
import { CaseType } from '../cases/case-types.js';
import { loadCurrentVersion, numberKey } from '../cases/load-case.js';
import { loadCheapestRevision, loadNumberedRevision, loadRevision } from './load-revision.js';
import { OriginEnum, RevisionConnection, RevisionType } from './network-types.js';

@InputType({ description: 'Conditions on revisions.' })
class RevisionFilter {
  @MayHave(() => [OriginEnum], 'Any of these origins.') origins?: Origin[] | null;
  @MayHave(() => ID, 'By this user.') authorId?: string | null;
  @MayHave(() => ID, 'For this case version.') caseVersionId?: string | null;
  @MayHave(() => ID, 'The children of this revision.') parentId?: string | null;
  @MayHave(() => String, 'With exactly this label.') label?: string | null;
  @MayHave(() => String, 'Part of the message, in any letter case.') search?: string | null;
  @MayHave(() => Float, 'No dearer than this, a year.') maxTotalAnnualCost?: number | null;
  @MayHave(() => Boolean, 'Whether the case has changed since.') isStale?: boolean | null;
}

const revisionList = listArgs('Revision', RevisionFilter, {
  NUMBER: [BY_NUMBER, 'The order in which they were saved.'],
  TOTAL_ANNUAL_COST: [{ column: sql`t."totalAnnualCost"`, type: 'float8' }, 'Operating plus capital cost.'],
  TOTAL_AREA: [{ column: sql`t."totalArea"`, type: 'float8' }, 'The area of all exchangers.'],
  TOTAL_SHELLS: [{ column: sql`t."totalShells"`, type: 'int' }, 'The shells of all exchangers.'],
  EXCHANGER_COUNT: [{ column: sql`t."exchangerCount"`, type: 'int' }, 'How many exchangers it has.'],
});

const CURRENT_VERSION = sql`
  SELECT v.id FROM "Case" c JOIN "CaseVersion" v ON v."caseId" = c.id AND v.number = c."versionCount"
  WHERE c.id = p.id`;

@Resolver(() => CaseType)
export class CaseRevisions {
  @FieldResolver(() => RevisionConnection, { description: 'Its revisions.' })
  revisions(
    @Root() row: Case,
    @Args(() => revisionList.type) args: ListArgs<RevisionFilter>,
    @Ctx() context: Context,
  ) {
    const filter = args.filter ?? {};
    return paginate(context, args, {
      from: sql`"Revision" t`,
      parent: [sql`t."caseId"`, row.id],
      where: [
        given(filter.origins, (origins) => isOneOf(sql`t.origin`, origins)),
        refersTo(sql`t."authorId"`, 'User', filter.authorId),
        refersTo(sql`t."caseVersionId"`, 'CaseVersion', filter.caseVersionId),
        refersTo(sql`t."parentId"`, 'Revision', filter.parentId),
        given(filter.label, (label) => sql`${label} = ANY(t.labels)`),
        given(filter.search, (text) => contains(sql`t.message`, text)),
        given(filter.maxTotalAnnualCost, (cost) => sql`t."totalAnnualCost" <= ${cost}::float8`),
        given(filter.isStale, (isStale) => sql`(t."caseVersionId" <> (${CURRENT_VERSION})) = ${isStale}`),
      ],
      ...revisionList.order(args),
      unfilteredCount: row.revisionCount,
    });
  }

  @FieldResolver(() => RevisionType, { nullable: true, description: 'The revision with this number.' })
  revision(@Root() row: Case, @NumberArg() number: number, @Ctx() context: Context) {
    return loadNumberedRevision.orNull(context, numberKey({ caseId: row.id, number }));
  }

  @FieldResolver(() => RevisionType, { nullable: true, description: 'The revision that was saved last.' })
  latestRevision(@Root() row: Case, @Ctx() context: Context) {
    return this.revision(row, row.revisionCount, context);
  }

  @FieldResolver(() => RevisionType, {
    nullable: true,
    description: 'The cheapest revision for its current version. Costs for other versions do not compare.',
  })
  async bestRevision(@Root() row: Case, @Ctx() context: Context) {
    return loadCheapestRevision.orNull(context, (await loadCurrentVersion(context, row)).id);
  }

  @FieldResolver(() => RevisionType, {
    nullable: true,
    description: 'The approved revision that the team builds on.',
  })
  baseline(@Root() row: Case, @Ctx() context: Context) {
    return loadRevision.orNull(context, row.baselineRevisionId);
  }
}
