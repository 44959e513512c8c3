import { Args, Ctx, FieldResolver, Query, Resolver, Root } from 'type-graphql';
import { PageArgs } from '../../graphql/connection.js';
import type { Context } from '../../graphql/context.js';
import { BeyondOneTeam } from '../../graphql/conventions.js';
import { BY_CREATION, paginate, sql } from '../../graphql/paginate.js';
import { viewerId } from '../../graphql/permissions.js';
import type { Token } from '../../platform/database/generated/client.js';
import { ApiTokenConnection, ApiTokenType } from './api-token-types.js';

@Resolver(() => ApiTokenType)
export class ApiTokenFields {
  @BeyondOneTeam()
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
}
