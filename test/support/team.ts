import { randomUUID, scryptSync } from 'node:crypto';
import type { Case } from '../../src/engine/model/case.js';
import type { Network } from '../../src/engine/model/network.js';
import { parseCase } from '../../src/engine/model/parse-case.js';
import { parseNetwork } from '../../src/engine/model/parse-network.js';
import { parseSettings } from '../../src/engine/model/settings.js';
import { evaluateNetwork } from '../../src/engine/thermal/evaluate.js';
import { issueToken } from '../../src/server/features/accounts/tokens.js';
import { insertCase } from '../../src/server/features/cases/write-case.js';
import { storeRevision } from '../../src/server/features/revisions/store-revision.js';
import { fromGlobalId, toGlobalId } from '../../src/server/graphql/global-id.js';
import type { Database } from '../../src/server/platform/database/client.js';
import type { Role } from '../../src/server/platform/database/generated/client.js';
import { insertRows } from '../../src/server/platform/database/insert-rows.js';
import { clientOf, type Endpoints } from './client.js';
import { example } from './upload.js';

type Server = Endpoints & { db: Database };

export const paperCase = () => parseCase(JSON.parse(example('paper.json')));
export const paperNetwork = () => parseNetwork(JSON.parse(example('paper-network.json')));

/** The database id behind a global id */
export const rowId = (typeName: string, globalId: string) => String(fromGlobalId(typeName, globalId));

export const PASSWORD = 'seven shells in series';

/** A hash holds its own cost, and this one's is next to nothing. */
const [SALT, COST] = [Buffer.from('salt'), { N: 16, r: 1, p: 1 }];
const passwordHash = `scrypt$16$1$1$${SALT.toString('base64')}$${scryptSync(PASSWORD, SALT, 32, COST).toString('base64')}`;

/** Signed-in clients with their users' global `id`. Written to the database, since signing up is slow. */
async function seedUsers(server: Server, names: string[]) {
  const users = names.map((name) => {
    const id = randomUUID();
    const email = `${name.toLowerCase().replaceAll(' ', '.')}.${id.slice(0, 8)}@example.com`;
    return { id, name, email, passwordHash };
  });
  await insertRows(server.db, 'User', users);
  return Promise.all(
    users.map(async ({ id: userId, name, email }) => {
      const { secret } = await issueToken(server.db, { userId, kind: 'SESSION', expiresAt: null });
      return { ...clientOf(server, secret), id: toGlobalId('User', userId), userId, name, email };
    }),
  );
}

export const seedUser = async (server: Server, name = 'Outsider') => (await seedUsers(server, [name]))[0];

export type SeededUser = Awaited<ReturnType<typeof seedUser>>;

const titleOf = (role: Role) => role[0] + role.slice(1).toLowerCase();

/** A team with a member of each role. Every id is global. */
export async function seedMembers(server: Server) {
  const { db } = server;
  const { id: teamId } = await db.team.create({ data: { name: 'Process design' } });

  async function addMembers(roles: Role[], names = roles.map(titleOf)) {
    const users = await seedUsers(server, names);
    for (const [at, { userId }] of users.entries())
      await db.membership.create({ data: { teamId, userId, role: roles[at] } });
    return users;
  }
  const addMember = async (role: Role, name = titleOf(role)) => (await addMembers([role], [name]))[0];
  const [owner, designer, reviewer, viewer] = await addMembers(['OWNER', 'DESIGNER', 'REVIEWER', 'VIEWER']);
  return { server, teamId: toGlobalId('Team', teamId), owner, designer, reviewer, viewer, addMember };
}

/** Such a team with the paper's case, and the paper's network as revision 1 by the designer. */
export async function seedTeam(server: Server) {
  const { db } = server;
  const members = await seedMembers(server);
  const { designer } = members;
  const teamId = rowId('Team', members.teamId);

  /** A case with its version 1, and a way to give that version revisions. */
  async function addCase(heatCase: Case = paperCase()) {
    const header = { teamId, authorId: designer.userId, message: '' };
    const { id: caseId } = await db.$transaction((tx) => insertCase(tx, header, heatCase));
    const { id: caseVersionId } = await db.caseVersion.findFirstOrThrow({ where: { caseId } });
    async function addRevision(network: Network = paperNetwork(), author = designer, settings = {}) {
      const rules = parseSettings(settings);
      const rated = evaluateNetwork(heatCase, network, rules);
      const revision = { caseId, caseVersionId, authorId: author.userId, message: '', network: rated, rules };
      const { id } = await db.$transaction((tx) => storeRevision(tx, { ...revision, origin: 'IMPORT' }));
      return toGlobalId('Revision', id);
    }
    return {
      caseId: toGlobalId('Case', caseId),
      caseVersionId: toGlobalId('CaseVersion', caseVersionId),
      addRevision,
    };
  }
  const paper = await addCase();
  const revisionId = await paper.addRevision();

  return { ...members, ...paper, revisionId, addCase };
}

export type SeededTeam = Awaited<ReturnType<typeof seedTeam>>;
