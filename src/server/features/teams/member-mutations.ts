import { Ctx, ID, InputType, Mutation, Resolver } from 'type-graphql';
import type { Context } from '../../graphql/context.js';
import { Has, Input } from '../../graphql/fields.js';
import { payloadType } from '../../graphql/payload.js';
import type { Role } from '../../platform/database/generated/client.js';
import { teamNode } from './load-team.js';
import { MemberType, RoleEnum, TeamType } from './team-types.js';
import { changeRole, removeMember } from './write-member.js';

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

@Resolver()
export class MemberMutations {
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
