import { rowLoader } from '../../graphql/loader.js';
import { registerNode, teamLookup } from '../../graphql/node.js';
import { can } from '../../graphql/permissions.js';

export const invitationLookup = teamLookup(
  'Invitation',
  rowLoader((db, ids) => db.invitation.findMany({ where: { id: { in: ids } } })),
  (invitation) => invitation.teamId,
);

registerNode('Invitation', async (context, id) => {
  const invitation = await invitationLookup.find(context, id);
  return invitation && (await can(context, invitation.teamId, 'viewInvitations')) ? invitation : null;
});
