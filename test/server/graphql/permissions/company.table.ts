import { sha256 } from '../../../../src/server/platform/secrets.js';
import { PASSWORD, type SeededTeam, type SeededUser } from '../../../support/team.js';
import { ANYONE, mutation, OWNERS, SESSIONS, SIGNED_IN, UNBOUND, WRITERS, type Table } from './table.js';

/** The server of these tests has no worker, so nothing is sent. */
const url = 'https://hooks.invalid/';

const webhookId = async ({ owner, teamId }: SeededTeam) =>
  (await owner.mutate('webhookCreate', { teamId, url }, 'webhook { id }')).webhook.id;

async function comment({ revisionId }: SeededTeam, author: SeededUser, body: string) {
  const { thread } = await author.mutate(
    'threadStart',
    { revisionId, body },
    'thread { comments { nodes { id } } }',
  );
  return thread.comments.nodes[0].id;
}

export default {
  search: { allowed: SIGNED_IN, args: () => ({ text: 'H1' }) },

  server: { allowed: ANYONE },
  account: { allowed: UNBOUND },
  passwordResetRequest: mutation(ANYONE, (team) => ({ email: team.viewer.email })),
  passwordReset: mutation(ANYONE, async ({ server, viewer: { userId } }) => {
    await server.db.passwordReset.create({
      data: { userId, hash: sha256(userId), expiresAt: new Date('2999') },
    });
    return { code: userId, newPassword: PASSWORD };
  }),
  // Both need the cookie of a browser that has been at the provider: see web/browser/sign-on.test.ts.
  unlinkedIdentityEmail: { allowed: [], refusal: 'null' },
  identityLink: { ...mutation([], () => ({})), refusal: 'NOT_FOUND' },

  notifications: { allowed: SIGNED_IN },
  inboxChanged: { allowed: SIGNED_IN },
  notificationMarkRead: mutation(OWNERS, async (team) => {
    await comment(team, team.designer, '@Owner');
    const { notifications } = await team.owner.query('{ notifications { nodes { id } } }');
    return { notificationId: notifications.nodes[0].id };
  }),
  notificationMarkAllRead: { allowed: [...WRITERS, 'teamToken', 'otherToken'] },
  mailPreferencesUpdate: mutation(WRITERS, () => ({ mailedKinds: [] })),

  webhookCreate: mutation(OWNERS, ({ teamId }) => ({ teamId, url })),
  webhookUpdate: mutation(OWNERS, async (team) => ({ webhookId: await webhookId(team), isActive: false })),
  webhookDelete: mutation(OWNERS, async (team) => ({ webhookId: await webhookId(team) })),
  webhookDeliveryResend: mutation(OWNERS, async (team) => {
    const id = await webhookId(team);
    await comment(team, team.designer, 'Why?');
    const { node } = await team.owner.query(
      `{ node(id: "${id}") { ... on Webhook { deliveries { nodes { id } } } } }`,
    );
    return { deliveryId: node.deliveries.nodes[0].id };
  }),

  commentDelete: mutation(OWNERS, async (team) => ({ commentId: await comment(team, team.owner, 'Why?') })),
  caseDelete: mutation(OWNERS, async ({ owner, caseId }) => {
    await owner.mutate('caseArchive', { caseId });
    return { caseId };
  }),
  teamDelete: mutation(OWNERS, ({ teamId }) => ({ teamId })),
  accountDelete: mutation(SESSIONS, async (team) => {
    await team.addMember('OWNER');
    return { password: PASSWORD };
  }),
} satisfies Table;
