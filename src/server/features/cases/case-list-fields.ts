import { Args, Ctx, FieldResolver, InputType, Resolver, Root } from 'type-graphql';
import type { Context } from '../../graphql/context.js';
import { MayHave } from '../../graphql/fields.js';
import { listArgs, type ListArgs } from '../../graphql/list-args.js';
import { BY_CREATION, contains, given, paginate, sql } from '../../graphql/paginate.js';
import type { Team } from '../../platform/database/generated/client.js';
import { TeamType } from '../teams/team-types.js';
import { CaseConnection } from './case-types.js';

@InputType({ description: 'Conditions on cases.' })
class CaseFilter {
  @MayHave(() => String, 'Part of the name, in any letter case.') search?: string | null;
  @MayHave(() => Boolean, 'True for the archived cases instead of those in use.') isArchived?: boolean | null;
  @MayHave(() => Boolean, 'Whether a baseline has been set.') hasBaseline?: boolean | null;
}

const caseList = listArgs('Case', CaseFilter, {
  UPDATED_AT: [{ column: sql`t."updatedAt"`, type: 'timestamptz' }, 'Its last version, run or revision.'],
  CREATED_AT: [BY_CREATION, 'When it was made.'],
  NAME: [{ column: sql`lower(t.name)`, type: 'text' }, 'Its name, whatever the letter case.'],
});

@Resolver(() => TeamType)
export class CaseList {
  @FieldResolver(() => CaseConnection, { description: 'Its cases; the archived ones only on request.' })
  cases(@Root() team: Team, @Args(() => caseList.type) args: ListArgs<CaseFilter>, @Ctx() context: Context) {
    const { search, isArchived, hasBaseline } = args.filter ?? {};
    return paginate(context, args, {
      from: sql`"Case" t`,
      parent: [sql`t."teamId"`, team.id],
      where: [
        isArchived ? sql`t."archivedAt" IS NOT NULL` : sql`t."archivedAt" IS NULL`,
        given(search, (text) => contains(sql`t.name`, text)),
        given(hasBaseline, (has) => sql`(t."baselineRevisionId" IS NOT NULL) = ${has}`),
      ],
      ...caseList.order(args),
    });
  }
}
