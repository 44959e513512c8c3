import { ObjectType } from 'type-graphql';
import { connectionType } from '../../graphql/connection.js';
import { Has, MayHave } from '../../graphql/fields.js';
import { Node } from '../../graphql/node.js';

/** Its root is a `Token` row. */
@ObjectType('ApiToken', { implements: Node, description: 'A secret with which a script acts as you.' })
export class ApiTokenType {
  @Has(() => String, 'What it is for.') name!: string;
  @Has(() => Boolean, 'Whether it is refused every mutation.') readOnly!: boolean;
  @Has(() => Date, 'When it was made.') createdAt!: Date;
  @MayHave(() => Date, 'When it stops working; null for never.') expiresAt!: Date | null;
  @MayHave(() => Date, 'When it was last used, to within ten minutes.') lastUsedAt!: Date | null;
  @MayHave(() => Date, 'When it was revoked.') revokedAt!: Date | null;
}

export const ApiTokenConnection = connectionType('ApiToken', () => ApiTokenType);
