import { fromGlobalId } from '../../graphql/global-id.js';
import { rowLoader } from '../../graphql/loader.js';
import { registerNode } from '../../graphql/node.js';
import { canSeeUser } from '../../graphql/permissions.js';

export const loadUser = rowLoader((db, ids) => db.user.findMany({ where: { id: { in: ids } } }));

registerNode('User', async (context, globalId) => {
  const id = fromGlobalId('User', globalId);
  return id !== null && (await canSeeUser(context, id)) ? loadUser(context, id) : null;
});
