import { InvitationResolver, TeamInvitations } from './invitation-resolver.js';
import { MemberResolver, TeamMembers } from './member-resolver.js';
import { TeamResolver } from './team-resolver.js';

export const teamResolvers = [TeamResolver, TeamMembers, MemberResolver, TeamInvitations, InvitationResolver];
