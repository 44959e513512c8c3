import { InvitationFields, TeamInvitations } from './invitation-fields.js';
import { InvitationMutations } from './invitation-mutations.js';
import { MemberFields, TeamMembers } from './member-fields.js';
import { MemberMutations } from './member-mutations.js';
import { SignUpMutations } from './sign-up-mutations.js';
import { ApiTokenTeam, TeamFields } from './team-fields.js';
import { TeamMutations } from './team-mutations.js';

export const teamResolvers = [
  TeamInvitations,
  InvitationFields,
  InvitationMutations,
  TeamMembers,
  MemberFields,
  MemberMutations,
  SignUpMutations,
  TeamFields,
  ApiTokenTeam,
  TeamMutations,
];
