import { randomUUID } from 'node:crypto';
import type { Case } from '../../src/engine/model/case.js';
import type { Network } from '../../src/engine/model/network.js';
import { parseCase } from '../../src/engine/model/parse-case.js';
import { parseNetwork } from '../../src/engine/model/parse-network.js';
import { parseSettings } from '../../src/engine/model/settings.js';
import { evaluateNetwork } from '../../src/engine/thermal/evaluate.js';
import { hashPassword } from '../../src/server/features/accounts/password-hash.js';
import { issueToken } from '../../src/server/features/accounts/tokens.js';
import { insertCase } from '../../src/server/features/cases/write-case.js';
import { storeRevision } from '../../src/server/features/revisions/store-revision.js';
import { fromGlobalId, toGlobalId } from '../../src/server/graphql/global-id.js';
import type { Database } from '../../src/server/platform/database/client.js';
import type { Role } from '../../src/server/platform/database/generated/client.js';
import { clientOf, type Endpoints } from './client.js';
import { example } from './upload.js';

type Server = Endpoints & { db: Database };

export const paperCase = () => parseCase(JSON.parse(example('paper.json')));
export const paperNetwork = () => parseNetwork(JSON.parse(example('paper-network.json')));

/** The database id behind a global id */
export const rowId = (typeName: string, globalId: string) => String(fromGlobalId(typeName, globalId));

export const PASSWORD = 'seven shells in series';
let passwordHash: Promise<string> | undefined;

/** A signed-in client with its user's global `id`. Written to the database, since hashing is slow. */
export async function seedUser(server: Server, name = 'Outsider') {
  const email = `${name.toLowerCase().replaceAll(' ', '.')}.${randomUUID().slice(0, 8)}@example.com`;
  passwordHash ??= hashPassword(PASSWORD);
  const { id: userId } = await server.db.user.create({
    data: { name, email, passwordHash: await passwordHash },
  });
  const { secret } = await issueToken(server.db, { userId, kind: 'SESSION', expiresAt: null });
  return { ...clientOf(server, secret), id: toGlobalId('User', userId), userId, name, email };
}

export type SeededUser = Awaited<ReturnType<typeof seedUser>>;

/**
 * A team with a member of each role, the paper's case, and the paper's network as revision 1 by the
 * designer. Every id is global.
 */
export async function seedTeam(server: Server) {
  const { db } = server;
  const { id: teamId } = await db.team.create({ data: { name: 'Process design' } });

  async function addMember(role: Role, name = role[0] + role.slice(1).toLowerCase()) {
    const user = await seedUser(server, name);
    await db.membership.create({ data: { teamId, userId: user.userId, role } });
    return user;
  }
  const roles = ['OWNER', 'DESIGNER', 'REVIEWER', 'VIEWER'] as const;
  const [owner, designer, reviewer, viewer] = await Promise.all(roles.map((role) => addMember(role)));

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

  const members = { owner, designer, reviewer, viewer, addMember };
  return { server, teamId: toGlobalId('Team', teamId), ...members, ...paper, revisionId, addCase };
}

export type SeededTeam = Awaited<ReturnType<typeof seedTeam>>;
