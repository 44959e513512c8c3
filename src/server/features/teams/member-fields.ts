import { Args, Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import { PageArgs } from '../../graphql/connection.js';
import type { Context } from '../../graphql/context.js';
import { paginate, sql } from '../../graphql/paginate.js';
import type { Membership, Team } from '../../platform/database/generated/client.js';
import { loadUser } from '../accounts/load-user.js';
import { UserType } from '../accounts/user-types.js';
import { MemberConnection, MemberType, TeamType } from './team-types.js';

@Resolver(() => TeamType)
export class TeamMembers {
  @FieldResolver(() => MemberConnection, { description: 'Its members, by name.' })
  members(@Root() team: Team, @Args(() => PageArgs) page: PageArgs, @Ctx() context: Context) {
    return paginate(context, page, {
      from: sql`"Membership" t JOIN "User" u ON u.id = t."userId"`,
      parent: [sql`t."teamId"`, team.id],
      sortBy: { column: sql`lower(u.name)`, type: 'text' },
      direction: 'ASC',
    });
  }
}

@Resolver(() => MemberType)
export class MemberFields {
  @FieldResolver(() => UserType, { description: 'Who it is.' })
  user(@Root() member: Membership, @Ctx() context: Context) {
    return loadUser(context, member.userId);
  }
}
