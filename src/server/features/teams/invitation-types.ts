import { ObjectType } from 'type-graphql';
import { connectionType } from '../../graphql/connection.js';
import { enumType, Has, MayHave } from '../../graphql/fields.js';
import { Node } from '../../graphql/node.js';
import type { Role } from '../../platform/database/generated/client.js';
import { RoleEnum } from './team-types.js';

export const StatusEnum = enumType('InvitationStatus', 'Whether an invitation can still be used.', {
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
export class InvitationType {
  @Has(() => RoleEnum, 'The role that it gives.') role!: Role;
  @MayHave(() => String, 'Where it was mailed to, until it is used or withdrawn.') email!: string | null;
  @Has(() => Date, 'When it was made.') createdAt!: Date;
  @Has(() => Date, 'When it stops working.') expiresAt!: Date;
}

@ObjectType({ description: 'What the holder of an invitation code may know before using it.' })
export class InvitationPreview {
  @Has(() => String, 'The name of the team.') teamName!: string;
  @Has(() => RoleEnum, 'The role that it gives.') role!: Role;
  @Has(() => Date, 'When it stops working.') expiresAt!: Date;
}

export const InvitationConnection = connectionType('Invitation', () => InvitationType);
