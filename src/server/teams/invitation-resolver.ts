import {
  Arg,
  Args,
  Ctx,
  FieldResolver,
  ID,
  InputType,
  Int,
  Mutation,
  ObjectType,
  Query,
  Resolver,
  Root,
} from 'type-graphql';
import { loadUser } from '../accounts/load-user.js';
import { UserType } from '../accounts/user-type.js';
import type { Invitation, Role, Team } from '../database/generated/client.js';
import { connectionType, PageArgs } from '../graphql/connection.js';
import type { Context } from '../graphql/context.js';
import { OpenToAnyone } from '../graphql/conventions.js';
import { enumType, Has, Input, MayHave } from '../graphql/fields.js';
import { rowLoader } from '../graphql/loader.js';
import { Node, registerNode, teamLookup } from '../graphql/node.js';
import { BY_CREATION, paginate, sql } from '../graphql/paginate.js';
import { payloadType } from '../graphql/payload.js';
import { can, viewerId } from '../graphql/permissions.js';
import {
  acceptInvitation,
  createInvitation,
  findInvitation,
  invitationStatus,
  revokeInvitation,
} from './invitations.js';
import { teamNode } from './load-team.js';
import { RoleEnum, TeamType } from './team-type.js';

const StatusEnum = enumType('InvitationStatus', 'Whether an invitation can still be used.', {
  PENDING: ['PENDING', 'It can be used, once.'],
  ACCEPTED: ['ACCEPTED', 'It has been used.'],
  REVOKED: ['REVOKED', 'It was withdrawn.'],
  EXPIRED: ['EXPIRED', 'It was not used in time.'],
});

/** Its root is an `Invitation` row. */
@ObjectType('Invitation', {
  implements: Node,
  description: 'A single-use way into a team. Only owners see it.',
})
class InvitationType {
  @Has(() => RoleEnum, 'The role that it gives.') role!: Role;
  @Has(() => Date, 'When it was made.') createdAt!: Date;
  @Has(() => Date, 'When it stops working.') expiresAt!: Date;
}

@ObjectType({ description: 'What the holder of an invitation code may know before using it.' })
class InvitationPreview {
  @Has(() => String, 'The name of the team.') teamName!: string;
  @Has(() => RoleEnum, 'The role that it gives.') role!: Role;
  @Has(() => Date, 'When it stops working.') expiresAt!: Date;
}

@InputType({ description: 'A new invitation.' })
class InvitationCreateInput {
  @Has(() => ID, 'The team.') teamId!: string;
  @Has(() => RoleEnum, 'The role that it gives.') role!: Role;
  @MayHave(() => Int, 'From 1 to 90; 7 if not given.') expiresInDays?: number | null;
}

@InputType({ description: 'The invitation to use.' })
class InvitationAcceptInput {
  @Has(() => String, 'From `invitationCreate`, or from the link that claims the starter team.') code!: string;
}

@InputType({ description: 'The invitation to withdraw.' })
class InvitationRevokeInput {
  @Has(() => ID, 'The invitation.') invitationId!: string;
}

const InvitationConnection = connectionType('Invitation', () => InvitationType);
const CreatePayload = payloadType('invitationCreate', {
  code: [() => String, 'The secret to pass on. It is shown only here.'],
  invitation: [() => InvitationType, 'Its record.'],
});
const AcceptPayload = payloadType('invitationAccept', {
  team: [() => TeamType, 'The team that you joined.'],
});
const RevokePayload = payloadType('invitationRevoke', { invitation: [() => InvitationType, 'Its record.'] });

const invitationLookup = teamLookup(
  'Invitation',
  rowLoader((db, ids) => db.invitation.findMany({ where: { id: { in: ids } } })),
  (invitation) => invitation.teamId,
);

registerNode('Invitation', async (context, id) => {
  const invitation = await invitationLookup.find(context, id);
  return invitation && (await can(context, invitation.teamId, 'viewInvitations')) ? invitation : null;
});

@Resolver(() => TeamType)
export class TeamInvitations {
  @FieldResolver(() => InvitationConnection, {
    nullable: true,
    description: 'Its pending invitations, newest first; null unless you are an owner.',
  })
  async invitations(@Root() team: Team, @Args(() => PageArgs) page: PageArgs, @Ctx() context: Context) {
    if (!(await can(context, team.id, 'viewInvitations'))) return null;
    return paginate(context, page, {
      from: sql`"Invitation" t`,
      parent: [sql`t."teamId"`, team.id],
      where: [sql`t."acceptedAt" IS NULL AND t."revokedAt" IS NULL AND t."expiresAt" > now()`],
      sortBy: BY_CREATION,
      direction: 'DESC',
    });
  }
}

@Resolver(() => InvitationType)
export class InvitationResolver {
  @OpenToAnyone()
  @Query(() => InvitationPreview, {
    nullable: true,
    description: 'What a code offers; null unless it can be used.',
  })
  async invitationPreview(
    @Arg('code', () => String, { description: 'The code of an invitation.' }) code: string,
    @Ctx() context: Context,
  ) {
    const found = await findInvitation(context.db, code);
    return found && invitationStatus(found) === 'PENDING' ? { ...found, teamName: found.team.name } : null;
  }

  @FieldResolver(() => StatusEnum, { description: 'Whether it can still be used.' })
  status(@Root() invitation: Invitation) {
    return invitationStatus(invitation);
  }

  @FieldResolver(() => UserType, { nullable: true, description: 'Who made it; null if the server did.' })
  author(@Root() invitation: Invitation, @Ctx() context: Context) {
    return loadUser.orNull(context, invitation.authorId);
  }

  @Mutation(() => CreatePayload, { description: 'Makes a code with which one person can join a team.' })
  async invitationCreate(
    @Input(() => InvitationCreateInput) input: InvitationCreateInput,
    @Ctx() context: Context,
  ) {
    const { id } = await teamNode.require(context, input.teamId, 'manage', ['teamId']);
    return createInvitation(context, id, input);
  }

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
