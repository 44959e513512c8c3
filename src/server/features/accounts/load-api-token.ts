import type { Context } from '../../graphql/context.js';
import { fromGlobalId } from '../../graphql/global-id.js';
import { registerNode } from '../../graphql/node.js';
import { requireViewer } from '../../graphql/permissions.js';
import type { Token } from '../../platform/database/generated/client.js';

/** A token that is bound to a team finds only itself. */
export async function findOwnToken(context: Context, globalId: string): Promise<Token | null> {
  const id = fromGlobalId('ApiToken', globalId);
  const { user, token } = requireViewer(context);
  if (!id || (token.teamId && id !== token.id)) return null;
  return context.db.token.findFirst({ where: { id, userId: user.id, kind: 'API' } });
}

registerNode('ApiToken', findOwnToken);
