import { Args, Ctx, FieldResolver, Query, Resolver, Root } from 'type-graphql';
import { PageArgs } from '../../graphql/connection.js';
import type { Context } from '../../graphql/context.js';
import { IdArg } from '../../graphql/fields.js';
import { toGlobalId } from '../../graphql/global-id.js';
import { paginate, sql } from '../../graphql/paginate.js';
import { can, inVisibleTeam, viewerId, viewerRole } from '../../graphql/permissions.js';
import type { Team, Token } from '../../platform/database/generated/client.js';
import { ApiTokenType } from '../accounts/api-token-types.js';
import { teamNode } from './load-team.js';
import { RoleEnum, TeamConnection, TeamType } from './team-types.js';

@Resolver(() => TeamType)
export class TeamFields {
  @Query(() => TeamType, { nullable: true, description: 'A team of which you are a member; otherwise null.' })
  team(@IdArg() id: string, @Ctx() context: Context) {
    return teamNode.find(context, id);
  }

  @Query(() => TeamConnection, { description: 'The teams of which you are a member, by name.' })
  async teams(@Args(() => PageArgs) page: PageArgs, @Ctx() context: Context) {
    return paginate(context, page, {
      from: sql`"Team" t JOIN "Membership" m ON m."teamId" = t.id`,
      parent: [sql`m."userId"`, viewerId(context)],
      where: [await inVisibleTeam(context, sql`t.id`)],
      sortBy: { column: sql`lower(t.name)`, type: 'text' },
      direction: 'ASC',
    });
  }

  @FieldResolver(() => RoleEnum, { description: 'Your role in it.' })
  viewerRole(@Root() team: Team, @Ctx() context: Context) {
    return viewerRole(context, team.id);
  }

  @FieldResolver(() => Boolean, {
    description: 'Whether you may change it, its members and its invitations.',
  })
  viewerCanManage(@Root() team: Team, @Ctx() context: Context) {
    return can(context, team.id, 'manage');
  }

  @FieldResolver(() => Boolean, { description: 'Whether you may write cases, runs and revisions in it.' })
  viewerCanDesign(@Root() team: Team, @Ctx() context: Context) {
    return can(context, team.id, 'design');
  }

  @FieldResolver(() => Boolean, { description: 'Whether you may comment and review in it.' })
  viewerCanReview(@Root() team: Team, @Ctx() context: Context) {
    return can(context, team.id, 'review');
  }
}

@Resolver(() => ApiTokenType)
export class ApiTokenTeam {
  @FieldResolver(() => Boolean, { description: 'Whether it reaches one team only.' })
  isBound(@Root() { teamId }: Token) {
    return teamId !== null;
  }

  @FieldResolver(() => TeamType, {
    nullable: true,
    description: 'The team that it is bound to; null if there is none, or you have left it.',
  })
  team(@Root() { teamId }: Token, @Ctx() context: Context) {
    return teamId && teamNode.find(context, toGlobalId('Team', teamId));
  }
}
