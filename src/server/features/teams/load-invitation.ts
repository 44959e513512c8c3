import { rowLoader } from '../../graphql/loader.js';
import { guardedNodeLookup } from '../../graphql/node.js';

export const invitationLookup = guardedNodeLookup(
  'viewInvitations',
  'Invitation',
  rowLoader((db, ids) => db.invitation.findMany({ where: { id: { in: ids } } })),
  (invitation) => invitation.teamId,
);
