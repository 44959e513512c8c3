import { Ctx, ID, InputType, Int, Mutation, Resolver } from 'type-graphql';
import type { Context } from '../../graphql/context.js';
import { BeyondOneTeam } from '../../graphql/conventions.js';
import { Has, Input, MayHave } from '../../graphql/fields.js';
import { payloadType } from '../../graphql/payload.js';
import { viewerId } from '../../graphql/permissions.js';
import type { Role } from '../../platform/database/generated/client.js';
import { InvitationType } from './invitation-types.js';
import { invitationLookup } from './load-invitation.js';
import { teamNode } from './load-team.js';
import { RoleEnum, TeamType } from './team-types.js';
import { acceptInvitation, createInvitation, revokeInvitation } from './write-invitation.js';

@InputType({ description: 'A new invitation.' })
class InvitationCreateInput {
  @Has(() => ID, 'The team.') teamId!: string;
  @Has(() => RoleEnum, 'The role that it gives.') role!: Role;
  @MayHave(() => Int, 'From 1 to 90; 7 if not given.') expiresInDays?: number | null;
  @MayHave(() => String, 'Also mails a link to this address, where `Server.sendsMail`.') email?:
    string | null;
}

@InputType({ description: 'The invitation to use.' })
class InvitationAcceptInput {
  @Has(() => String, 'From `invitationCreate`, or from the link that claims the starter team.') code!: string;
}

@InputType({ description: 'The invitation to withdraw.' })
class InvitationRevokeInput {
  @Has(() => ID, 'The invitation.') invitationId!: string;
}

const CreatePayload = payloadType('invitationCreate', {
  code: [() => String, 'The secret to pass on. It is shown only here.'],
  invitation: [() => InvitationType, 'Its record.'],
});
const AcceptPayload = payloadType('invitationAccept', {
  team: [() => TeamType, 'The team that you joined.'],
});
const RevokePayload = payloadType('invitationRevoke', { invitation: [() => InvitationType, 'Its record.'] });

@Resolver()
export class InvitationMutations {
  @Mutation(() => CreatePayload, { description: 'Makes a code with which one person can join a team.' })
  async invitationCreate(
    @Input(() => InvitationCreateInput) input: InvitationCreateInput,
    @Ctx() context: Context,
  ) {
    const { id } = await teamNode.require(context, input.teamId, 'manage', ['teamId']);
    return createInvitation(context, id, input);
  }

  @BeyondOneTeam()
  @Mutation(() => AcceptPayload, {
    description: 'Joins a team. Without an account, give the code to `signUp`.',
  })
  async invitationAccept(
    @Input(() => InvitationAcceptInput) { code }: InvitationAcceptInput,
    @Ctx() context: Context,
  ) {
    return {
      team: await context.db.$transaction((tx) => acceptInvitation(tx, viewerId(context), code, ['code'])),
    };
  }

  @Mutation(() => RevokePayload, { description: 'Withdraws an invitation that has not been used.' })
  async invitationRevoke(
    @Input(() => InvitationRevokeInput) input: InvitationRevokeInput,
    @Ctx() context: Context,
  ) {
    const invitation = await invitationLookup.require(context, input.invitationId, 'manage', [
      'invitationId',
    ]);
    return { invitation: await revokeInvitation(context, invitation) };
  }
}
