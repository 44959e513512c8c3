import {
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
import { z } from 'zod';
import { nameShape, parseShape } from '../../engine/model/shape.js';
import type { Token } from '../database/generated/client.js';
import { connectionType, PageArgs } from '../graphql/connection.js';
import type { Context } from '../graphql/context.js';
import { NeedsSession } from '../graphql/conventions.js';
import { Has, Input, MayHave } from '../graphql/fields.js';
import { fromGlobalId } from '../graphql/global-id.js';
import { Node, registerNode } from '../graphql/node.js';
import { BY_CREATION, paginate, sql } from '../graphql/paginate.js';
import { payloadType } from '../graphql/payload.js';
import { viewerId } from '../graphql/permissions.js';
import { daysFromNow } from '../graphql/secrets.js';
import { userError } from '../graphql/user-error.js';
import { issueToken, revokeTokens } from './tokens.js';

/** Its root is a `Token` row. */
@ObjectType('ApiToken', { implements: Node, description: 'A secret with which a script acts as you.' })
class ApiTokenType {
  @Has(() => String, 'What it is for.') name!: string;
  @Has(() => Boolean, 'Whether it is refused every mutation.') readOnly!: boolean;
  @Has(() => Date, 'When it was made.') createdAt!: Date;
  @MayHave(() => Date, 'When it stops working; null for never.') expiresAt!: Date | null;
  @MayHave(() => Date, 'When it was last used, to within ten minutes.') lastUsedAt!: Date | null;
  @MayHave(() => Date, 'When it was revoked.') revokedAt!: Date | null;
}

const ApiTokenConnection = connectionType('ApiToken', () => ApiTokenType);

@InputType({ description: 'A new API token.' })
class ApiTokenCreateInput {
  @Has(() => String, 'What it is for.') name!: string;
  @MayHave(() => Boolean, 'Refuse it every mutation; false if not given.') readOnly?: boolean | null;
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

async function findOwnToken(context: Context, globalId: string): Promise<Token | null> {
  const id = fromGlobalId('ApiToken', globalId);
  return id ? context.db.token.findFirst({ where: { id, userId: viewerId(context), kind: 'API' } }) : null;
}

registerNode('ApiToken', findOwnToken);

@Resolver(() => ApiTokenType)
export class ApiTokenResolver {
  @Query(() => ApiTokenConnection, { description: 'Your API tokens that are not revoked, newest first.' })
  apiTokens(@Args(() => PageArgs) page: PageArgs, @Ctx() context: Context) {
    return paginate(context, page, {
      from: sql`"Token" t`,
      parent: [sql`t."userId"`, viewerId(context)],
      where: [sql`t.kind = 'API' AND t."revokedAt" IS NULL`],
      sortBy: BY_CREATION,
      direction: 'DESC',
    });
  }

  @FieldResolver(() => Boolean, { description: 'Whether it is neither revoked nor expired.' })
  isActive(@Root() { revokedAt, expiresAt }: Token) {
    return revokedAt === null && (expiresAt === null || expiresAt > new Date());
  }

  @NeedsSession()
  @Mutation(() => CreatePayload, { description: 'Makes an API token. An API token cannot make another.' })
  async apiTokenCreate(
    @Input(() => ApiTokenCreateInput) input: ApiTokenCreateInput,
    @Ctx() context: Context,
  ) {
    const { expiresInDays, ...details } = parseShape(newTokenShape, input);
    const expiresAt = expiresInDays ? daysFromNow(expiresInDays) : null;
    const issued = await issueToken(context.db, {
      ...details,
      userId: viewerId(context),
      kind: 'API',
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
