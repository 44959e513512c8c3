import { randomUUID } from 'node:crypto';
import { PASSWORD } from '../../../support/team.js';
import { ANYONE, MEMBERS, mutation, SESSIONS, SIGNED_IN, UNBOUND, WRITERS, type Table } from './table.js';

export default {
  node: { allowed: MEMBERS, args: ({ revisionId }) => ({ id: revisionId }) },
  viewer: { allowed: SIGNED_IN },
  isSignUpOpen: { allowed: ANYONE },
  signUp: mutation(ANYONE, () => ({ email: `${randomUUID()}@example.com`, name: 'New', password: PASSWORD })),
  signIn: mutation(ANYONE, ({ viewer }) => ({ email: viewer.email, password: PASSWORD })),
  signOut: { allowed: [...SESSIONS, 'signedOut'] },
  passwordChange: mutation(SESSIONS, () => ({ currentPassword: PASSWORD, newPassword: 'another password' })),
  profileUpdate: mutation(WRITERS, () => ({ name: 'Renamed' })),
  apiTokens: { allowed: UNBOUND },
  apiTokenCreate: mutation(SESSIONS, () => ({ name: 'Script' })),
  apiTokenRevoke: mutation(['owner', 'apiToken'], async ({ owner }) => {
    const { apiToken } = await owner.mutate('apiTokenCreate', { name: 'Script' }, 'apiToken { id }');
    return { apiTokenId: apiToken.id };
  }),
} satisfies Table;
