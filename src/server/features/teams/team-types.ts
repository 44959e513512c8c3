import { Int, ObjectType } from 'type-graphql';
import { connectionType } from '../../graphql/connection.js';
import { enumType, Has } from '../../graphql/fields.js';
import { Node } from '../../graphql/node.js';
import type { Role } from '../../platform/database/generated/client.js';

export const RoleEnum = enumType('Role', 'What a member may do. Each role includes those below it.', {
  OWNER: ['OWNER', 'Manages the team, its members and its invitations.'],
  DESIGNER: ['DESIGNER', 'Edits cases, starts runs, saves revisions and requests reviews.'],
  REVIEWER: ['REVIEWER', 'Comments and reviews.'],
  VIEWER: ['VIEWER', 'Reads and downloads.'],
});

/** Its root is a `Team` row. */
@ObjectType('Team', { implements: Node, description: 'People who share cases. Only they see its data.' })
export class TeamType {
  @Has(() => String, 'What it is called.') name!: string;
  @Has(() => Int, 'How many approvals a review needs.') requiredApprovals!: number;
  @Has(() => Date, 'When it was made.') createdAt!: Date;
}

/** Its root is a `Membership` row. */
@ObjectType('Member', { implements: Node, description: "A user's place in a team." })
export class MemberType {
  @Has(() => RoleEnum, 'What they may do.') role!: Role;
  @Has(() => Date, 'When they joined.') createdAt!: Date;
}

export const TeamConnection = connectionType('Team', () => TeamType);
export const MemberConnection = connectionType('Member', () => MemberType);
