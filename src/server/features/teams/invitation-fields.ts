import { Arg, Args, Ctx, FieldResolver, Query, Resolver, Root } from 'type-graphql';
import { PageArgs } from '../../graphql/connection.js';
import type { Context } from '../../graphql/context.js';
import { OpenToAnyone } from '../../graphql/conventions.js';
import { BY_CREATION, paginate, sql } from '../../graphql/paginate.js';
import { can } from '../../graphql/permissions.js';
import type { Invitation, Team } from '../../platform/database/generated/client.js';
import { loadUser } from '../accounts/load-user.js';
import { UserType } from '../accounts/user-types.js';
import { InvitationConnection, InvitationPreview, InvitationType, StatusEnum } from './invitation-types.js';
import { TeamType } from './team-types.js';
import { findInvitation, invitationStatus } from './write-invitation.js';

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
export class InvitationFields {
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
}
