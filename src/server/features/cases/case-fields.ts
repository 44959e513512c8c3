import { Arg, Args, Ctx, FieldResolver, Int, Query, Resolver, Root } from 'type-graphql';
import { streamZones } from '../../../engine/model/matches.js';
import { missingForSynthesis } from '../../../engine/model/readiness.js';
import { PageArgs } from '../../graphql/connection.js';
import type { Context } from '../../graphql/context.js';
import { IdArg } from '../../graphql/fields.js';
import { BY_NUMBER, paginate, sql } from '../../graphql/paginate.js';
import { UserErrorType } from '../../graphql/payload.js';
import { can } from '../../graphql/permissions.js';
import type { Case, CaseVersion } from '../../platform/database/generated/client.js';
import { loadUser } from '../accounts/load-user.js';
import { UserType } from '../accounts/user-types.js';
import { loadTeam } from '../teams/load-team.js';
import { TeamType } from '../teams/team-types.js';
import { canWriteTo } from './can-write.js';
import { CaseType, CaseVersionConnection, CaseVersionType } from './case-types.js';
import {
  caseNode,
  caseVersionNode,
  loadCase,
  loadCaseRow,
  loadCaseView,
  loadCurrentVersion,
  loadNumberedVersion,
  numberKey,
} from './load-case.js';
import { CostsType, MatchDataType, MatchType, PeriodType, SideType } from './period-types.js';

export const NumberArg = () => Arg('number', () => Int, { description: 'From 1.' });

@Resolver(() => CaseType)
export class CaseFields {
  @Query(() => CaseType, { nullable: true, description: 'A case of one of your teams; otherwise null.' })
  case(@IdArg() id: string, @Ctx() context: Context) {
    return caseNode.find(context, id);
  }

  @FieldResolver(() => TeamType, { description: 'The team that owns it.' })
  team(@Root() row: Case, @Ctx() context: Context) {
    return loadTeam(context, row.teamId);
  }

  @FieldResolver(() => Boolean, { description: 'Whether it is closed to new versions, runs and revisions.' })
  isArchived(@Root() row: Case) {
    return row.archivedAt !== null;
  }

  @FieldResolver(() => CaseVersionType, { description: 'Its latest version.' })
  currentVersion(@Root() row: Case, @Ctx() context: Context) {
    return loadCurrentVersion(context, row);
  }

  @FieldResolver(() => CaseVersionType, { nullable: true, description: 'The version with this number.' })
  version(@Root() row: Case, @NumberArg() number: number, @Ctx() context: Context) {
    return loadNumberedVersion.orNull(context, numberKey({ caseId: row.id, number }));
  }

  @FieldResolver(() => CaseVersionConnection, { description: 'Its versions, newest first.' })
  versions(@Root() row: Case, @Args(() => PageArgs) page: PageArgs, @Ctx() context: Context) {
    return paginate(context, page, {
      from: sql`"CaseVersion" t`,
      parent: [sql`t."caseId"`, row.id],
      sortBy: BY_NUMBER,
      direction: 'DESC',
    });
  }

  @FieldResolver(() => Boolean, {
    description: 'Whether you may now edit it, start runs and save revisions.',
  })
  async viewerCanEdit(@Root() row: Case, @Ctx() context: Context) {
    return canWriteTo(context, row.id, 'design');
  }

  @FieldResolver(() => Boolean, { description: 'Whether you may archive and restore it.' })
  viewerCanArchive(@Root() row: Case, @Ctx() context: Context) {
    return can(context, row.teamId, 'design');
  }
}

@Resolver(() => CaseVersionType)
export class CaseVersionFields {
  @Query(() => CaseVersionType, {
    nullable: true,
    description: 'A version of one of your cases; otherwise null.',
  })
  caseVersion(@IdArg() id: string, @Ctx() context: Context) {
    return caseVersionNode.find(context, id);
  }

  @FieldResolver(() => CaseType, { description: 'The case that it is a version of.' })
  case(@Root() version: CaseVersion, @Ctx() context: Context) {
    return loadCaseRow(context, version.caseId);
  }

  @FieldResolver(() => UserType, { nullable: true, description: 'Who made it; null if the server did.' })
  author(@Root() version: CaseVersion, @Ctx() context: Context) {
    return loadUser.orNull(context, version.authorId);
  }

  @FieldResolver(() => Boolean, { description: 'Whether it is the latest version of its case.' })
  async isCurrent(@Root() version: CaseVersion, @Ctx() context: Context) {
    return (await loadCaseRow(context, version.caseId)).versionCount === version.number;
  }

  @FieldResolver(() => [PeriodType], { description: 'Its periods, in the order given.' })
  async periods(@Root() version: CaseVersion, @Ctx() context: Context) {
    return [...(await loadCaseView(context, version.id)).periods.values()];
  }

  @FieldResolver(() => [SideType], { description: 'Every stream and then every utility of any period.' })
  async sides(@Root() version: CaseVersion, @Ctx() context: Context) {
    return [...(await loadCaseView(context, version.id)).sides.values()];
  }

  @FieldResolver(() => CostsType, { nullable: true, description: 'The cost law of exchangers, if given.' })
  async costs(@Root() version: CaseVersion, @Ctx() context: Context) {
    return (await loadCase(context, version.id)).costs;
  }

  @FieldResolver(() => [MatchType], { description: 'Pairs that must not exchange heat.' })
  async forbiddenMatches(@Root() version: CaseVersion, @Ctx() context: Context) {
    return (await loadCase(context, version.id)).forbiddenMatches;
  }

  @FieldResolver(() => [MatchDataType], {
    description: 'Pairs with an overall coefficient or a piping cost of their own.',
  })
  async matches(@Root() version: CaseVersion, @Ctx() context: Context) {
    return (await loadCase(context, version.id)).matches ?? [];
  }

  @FieldResolver(() => [String], {
    description: 'The zones that its streams name, in order of first mention.',
  })
  async zones(@Root() version: CaseVersion, @Ctx() context: Context) {
    return [...new Set(streamZones(await loadCase(context, version.id)).values())];
  }

  @FieldResolver(() => [UserErrorType], {
    description: 'What must be supplied before a run can start. Paths lead into the case.',
  })
  async missingForSynthesis(@Root() version: CaseVersion, @Ctx() context: Context) {
    return missingForSynthesis(await loadCase(context, version.id));
  }
}
