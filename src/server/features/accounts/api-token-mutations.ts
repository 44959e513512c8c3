import { Ctx, ID, InputType, Int, Mutation, Resolver } from 'type-graphql';
import { z } from 'zod';
import { nameShape, parseShape } from '../../../engine/model/shape.js';
import type { Context } from '../../graphql/context.js';
import { NeedsSession } from '../../graphql/conventions.js';
import { Has, Input, MayHave } from '../../graphql/fields.js';
import { fromGlobalId } from '../../graphql/global-id.js';
import { payloadType } from '../../graphql/payload.js';
import { can, viewerId } from '../../graphql/permissions.js';
import { userError } from '../../graphql/user-error.js';
import { daysFromNow } from '../../platform/secrets.js';
import { ApiTokenType } from './api-token-types.js';
import { findOwnToken } from './load-api-token.js';
import { issueToken, revokeTokens } from './tokens.js';

@InputType({ description: 'A new API token.' })
class ApiTokenCreateInput {
  @Has(() => String, 'What it is for.') name!: string;
  @MayHave(() => Boolean, 'Refuse it every mutation; false if not given.') readOnly?: boolean | null;
  @MayHave(() => ID, 'The only team that it reaches; all of yours if not given.') teamId?: string | null;
  @MayHave(() => Int, 'From 1 to 3650; it never expires if not given.') expiresInDays?: number | null;
}

@InputType({ description: 'The API token to revoke.' })
class ApiTokenRevokeInput {
  @Has(() => ID, 'One of yours.') apiTokenId!: string;
}

const CreatePayload = payloadType('apiTokenCreate', {
  token: [() => String, 'The secret, for `Authorization: Bearer`. It is shown only here.'],
  apiToken: [() => ApiTokenType, 'Its record.'],
});
const RevokePayload = payloadType('apiTokenRevoke', { apiToken: [() => ApiTokenType, 'Its record.'] });

const newTokenShape = z.object({
  name: nameShape.trim(),
  readOnly: z.boolean().default(false),
  expiresInDays: z.int().min(1).max(3650).optional(),
});

@Resolver()
export class ApiTokenMutations {
  @NeedsSession()
  @Mutation(() => CreatePayload, { description: 'Makes an API token. An API token cannot make another.' })
  async apiTokenCreate(
    @Input(() => ApiTokenCreateInput) input: ApiTokenCreateInput,
    @Ctx() context: Context,
  ) {
    const { expiresInDays, ...details } = parseShape(newTokenShape, input);
    const expiresAt = expiresInDays ? daysFromNow(expiresInDays) : null;
    const teamId = input.teamId == null ? null : fromGlobalId('Team', input.teamId);
    if (input.teamId != null && !(teamId && (await can(context, teamId, 'view')))) {
      throw userError('NOT_FOUND', 'No team of yours has this id.', ['teamId']);
    }
    const issued = await issueToken(context.db, {
      ...details,
      userId: viewerId(context),
      kind: 'API',
      teamId,
      expiresAt,
    });
    return { token: issued.secret, apiToken: issued.row };
  }

  @Mutation(() => RevokePayload, { description: 'Stops an API token, and the subscriptions that use it.' })
  async apiTokenRevoke(
    @Input(() => ApiTokenRevokeInput) input: ApiTokenRevokeInput,
    @Ctx() context: Context,
  ) {
    const token = await findOwnToken(context, input.apiTokenId);
    if (!token) throw userError('NOT_FOUND', 'No API token of yours has this id.', ['apiTokenId']);
    await context.db.$transaction((tx) => revokeTokens(tx, token.userId, { id: token.id }));
    return { apiToken: await findOwnToken(context, input.apiTokenId) };
  }
}
