import type { Context } from '../../graphql/context.js';
import { fromGlobalId } from '../../graphql/global-id.js';
import { registerNode } from '../../graphql/node.js';
import { viewerId } from '../../graphql/permissions.js';
import type { Token } from '../../platform/database/generated/client.js';

export async function findOwnToken(context: Context, globalId: string): Promise<Token | null> {
  const id = fromGlobalId('ApiToken', globalId);
  return id ? context.db.token.findFirst({ where: { id, userId: viewerId(context), kind: 'API' } }) : null;
}

registerNode('ApiToken', findOwnToken);
