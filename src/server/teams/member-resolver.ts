import { Args, Ctx, FieldResolver, ID, InputType, Mutation, Resolver, Root } from 'type-graphql';
import { loadUser } from '../accounts/load-user.js';
import { UserType } from '../accounts/user-type.js';
import type { Membership, Role, Team } from '../database/generated/client.js';
import { PageArgs } from '../graphql/connection.js';
import type { Context } from '../graphql/context.js';
import { Has, Input } from '../graphql/fields.js';
import { paginate, sql } from '../graphql/paginate.js';
import { payloadType } from '../graphql/payload.js';
import { teamNode } from './load-team.js';
import { changeRole, removeMember } from './members.js';
import { MemberConnection, MemberType, RoleEnum, TeamType } from './team-type.js';

@InputType({ description: 'Whom to remove from which team.' })
class MemberRemoveInput {
  @Has(() => ID, 'The team.') teamId!: string;
  @Has(() => ID, 'The user.') userId!: string;
}

@InputType({ description: "A member's new role." })
class MemberRoleChangeInput extends MemberRemoveInput {
  @Has(() => RoleEnum, 'What they may do from now on.') role!: Role;
}

const RoleChangePayload = payloadType('memberRoleChange', { member: [() => MemberType, 'The member.'] });
const RemovePayload = payloadType('memberRemove', {
  team: [() => TeamType, 'The team; null if you left it.'],
});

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
export class MemberResolver {
  @FieldResolver(() => UserType, { description: 'Who it is.' })
  user(@Root() member: Membership, @Ctx() context: Context) {
    return loadUser(context, member.userId);
  }

  @Mutation(() => RoleChangePayload, {
    description: 'Gives a member another role. The last owner keeps theirs.',
  })
  async memberRoleChange(
    @Input(() => MemberRoleChangeInput) input: MemberRoleChangeInput,
    @Ctx() context: Context,
  ) {
    const { id } = await teamNode.require(context, input.teamId, 'manage', ['teamId']);
    return { member: await changeRole(context, id, input.userId, input.role) };
  }

  @Mutation(() => RemovePayload, {
    description: 'Removes a member. Anyone but the last owner may leave; only an owner removes others.',
  })
  async memberRemove(@Input(() => MemberRemoveInput) input: MemberRemoveInput, @Ctx() context: Context) {
    const { id } = await teamNode.require(context, input.teamId, 'view', ['teamId']);
    await removeMember(context, id, input.userId);
    context.loaders.clear();
    return { team: await teamNode.find(context, input.teamId) };
  }
}
