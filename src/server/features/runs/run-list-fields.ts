import { Args, Ctx, FieldResolver, ID, InputType, Resolver, Root } from 'type-graphql';
import type { Method } from '../../../engine/model/settings.js';
import type { Context } from '../../graphql/context.js';
import { MayHave } from '../../graphql/fields.js';
import { listArgs, refersTo, type ListArgs } from '../../graphql/list-args.js';
import { BY_CREATION, given, isOneOf, paginate, sql, type ListQuery } from '../../graphql/paginate.js';
import type { Case, Revision, RunStatus, Team } from '../../platform/database/generated/client.js';
import { NumberArg } from '../cases/case-fields.js';
import { CaseType } from '../cases/case-types.js';
import { numberKey } from '../cases/load-case.js';
import { RevisionType } from '../revisions/network-types.js';
import { TeamType } from '../teams/team-types.js';
import { loadNumberedRun, loadRun } from './load-run.js';
import { RunConnection, RunStatusEnum, RunType } from './run-types.js';
import { MethodEnum } from './settings-types.js';

@InputType({ description: 'Conditions on runs.' })
class RunFilter {
  @MayHave(() => [RunStatusEnum], 'Any of these statuses.') statuses?: RunStatus[] | null;
  @MayHave(() => MethodEnum, 'This method.') method?: Method | null;
  @MayHave(() => ID, 'Started by this user.') authorId?: string | null;
  @MayHave(() => ID, 'Of this case version.') caseVersionId?: string | null;
}

const runList = listArgs('Run', RunFilter, {
  CREATED_AT: [BY_CREATION, 'When it was asked for.'],
  ELAPSED_SECONDS: [
    { column: sql`coalesce(t."elapsedSeconds", 0)`, type: 'float8' },
    'How long the solver took; 0 for a run without a result.',
  ],
});

function listRuns(context: Context, args: ListArgs<RunFilter>, parent: ListQuery['parent']) {
  const { statuses, method, authorId, caseVersionId } = args.filter ?? {};
  return paginate(context, args, {
    from: sql`"Run" t`,
    parent,
    where: [
      given(statuses, (values) => sql`t.status = ANY(${values}::text[]::"RunStatus"[])`),
      given(method, (value) => isOneOf(sql`t.method`, [value])),
      refersTo(sql`t."authorId"`, 'User', authorId),
      refersTo(sql`t."caseVersionId"`, 'CaseVersion', caseVersionId),
    ],
    ...runList.order(args),
  });
}

@Resolver(() => TeamType)
export class TeamRuns {
  @FieldResolver(() => RunConnection, { description: 'The runs of all its cases.' })
  runs(@Root() team: Team, @Args(() => runList.type) args: ListArgs<RunFilter>, @Ctx() context: Context) {
    return listRuns(context, args, [sql`t."teamId"`, team.id]);
  }
}

@Resolver(() => CaseType)
export class CaseRuns {
  @FieldResolver(() => RunConnection, { description: 'Its runs.' })
  runs(@Root() row: Case, @Args(() => runList.type) args: ListArgs<RunFilter>, @Ctx() context: Context) {
    return listRuns(context, args, [sql`t."caseId"`, row.id]);
  }

  @FieldResolver(() => RunType, { nullable: true, description: 'The run with this number.' })
  run(@Root() row: Case, @NumberArg() number: number, @Ctx() context: Context) {
    return loadNumberedRun.orNull(context, numberKey({ caseId: row.id, number }));
  }
}

@Resolver(() => RevisionType)
export class RevisionRun {
  @FieldResolver(() => RunType, { nullable: true, description: 'The run that found it, if one did.' })
  run(@Root() revision: Revision, @Ctx() context: Context) {
    return loadRun.orNull(context, revision.runId);
  }
}
