import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { quote } from '../../src/server/backup/catalogue.js';
import { fromGlobalId } from '../../src/server/graphql/global-id.js';
import type { Database } from '../../src/server/platform/database/client.js';
import { withConnection } from '../../src/server/platform/database/connection.js';
import { clientOf } from './client.js';
import { Designer } from './designer.js';

const AWKWARD_TEXT = 'Ünïcode 換熱 🔥 "quoted" \'too\' \\N {a,b}\ttab\nline\u2028null';

/** What the API would make only with a provider, a mail server and a receiver. Nothing of it is ever sent. */
async function addRowsOfPeers(db: Database, { email, teamId: globalId }: Designer): Promise<void> {
  const { id: userId } = await db.user.findUniqueOrThrow({ where: { email } });
  const identity = { issuer: 'https://id.invalid', subject: randomUUID() };
  await db.identity.create({ data: { ...identity, userId } });
  await db.identityLink.create({
    data: { ...identity, email, hash: randomUUID(), expiresAt: new Date('2999') },
  });
  await db.passwordReset.create({ data: { userId } });
  const teamId = String(fromGlobalId('Team', globalId));
  const { id: activityId } = await db.activity.findFirstOrThrow({ where: { teamId, kind: 'CASE_CREATED' } });
  const paused = { url: 'https://hooks.invalid/', secret: 'whsec_AAAA', isActive: false };
  const deliveries = { create: { activityId, dueAt: null } };
  await db.webhook.create({
    data: { ...paused, teamId, authorId: userId, kinds: ['CASE_CREATED'], deliveries },
  });
}

/** Works on one new team until every table has rows, and the worker that it needs has nothing left to do. */
export async function fillEveryTable({ url, db }: { url: string; db: Database }): Promise<Designer> {
  const designer = await Designer.join(url, { password: 'example password' });
  const { teamId, caseId } = designer;
  const { code } = await designer.mutate('invitationCreate', { teamId, role: 'REVIEWER' }, 'code');
  const endpoints = { graphqlUrl: `${url}/graphql`, wsUrl: '' };
  const account = {
    name: 'Reviewer',
    email: `reviewer.${designer.email}`,
    password: randomUUID(),
    invitationCode: code,
  };
  const reviewer = clientOf(endpoints, (await clientOf(endpoints).mutate('signUp', account, 'token')).token);
  await designer.mutate('apiTokenCreate', { name: 'Reports', readOnly: true, expiresInDays: 1 });
  await designer.attempt('signIn', { email: designer.email, password: 'a wrong password' });

  await designer.finished(await designer.startRun({ method: 'HYBRID' }));
  const { revision } = await designer.finished(await designer.startRun({ work: 3 }));
  const revisionId = revision.id;
  await designer.mutate('revisionLabel', { revisionId, add: ['a "label", {braced}', 'NULL'] });

  const reviewerIds = [(await reviewer.query('{ viewer { id } }')).viewer.id];
  const { review } = await designer.mutate('reviewRequest', { revisionId, reviewerIds }, 'review { id }');
  await reviewer.mutate('threadStart', { revisionId, streamName: 'H1', body: AWKWARD_TEXT });
  await reviewer.mutate('reviewSubmit', { reviewId: review.id, revisionId, verdict: 'APPROVE' });
  await designer.mutate('caseBaselineSet', { revisionId });
  const changes = [
    { forbidMatch: { hot: 'H1', cold: 'C1' } },
    { changeMatch: { hot: 'H2', cold: 'C1', pipingCost: 500 } },
  ];
  await designer.mutate('caseEdit', { caseId, expectedVersion: 1, changes, message: AWKWARD_TEXT });
  await addRowsOfPeers(db, designer);
  while (await db.baselineCheck.count({ where: { dueAt: { not: null } } })) await sleep(100);
  return designer;
}

/** Only what is stored and never changes, so that the answer holds in every later version. */
export const RECORD_QUERY = `{ teams(first: 1) { nodes {
  id name createdAt
  members { nodes { role user { id name } } }
  activity(first: 100) { nodes { id kind summary createdAt } }
  cases(first: 1) { nodes {
    id name baseline { id }
    versions(first: 5) { nodes { number message minApproach forbiddenMatches { hot cold } costs { areaCoefficient areaExponent }
      periods { name duration streams { name supply target h } utilities { name cost } } } }
    runs(first: 5) { nodes { id status work lowerBound settings { method seed } revision { id }
      superstructure { stages } alternatives { reason } energyGaps { hotUtility hotUtilityTarget } } }
    revisions(first: 5) { nodes { id number labels totalAnnualCost capitalCost author { name }
      exchangers { name identity hot { name } cold { name } stage xp shells area
        periods { period { name } duty hotIn hotOut coldIn coldOut ft requiredShells requiredArea } }
      shellCheckIterations { number passed exchangers { name xp shells periods { requiredShells ft area } } } } }
    reviews { nodes { id status submissions { nodes { verdict } } } }
    threads { nodes { streamName comments { nodes { body author { name } } } } }
  } }
} } }`;

/** Every row of every table, as PostgreSQL prints it. */
export function dumpTables(url: string): Promise<Record<string, string[]>> {
  return withConnection(url, async (client) => {
    const dump: Record<string, string[]> = {};
    const tables = await client.query(
      "SELECT tablename AS name FROM pg_tables WHERE schemaname = 'public' AND tablename <> '_prisma_migrations'",
    );
    for (const { name } of tables.rows) {
      const { rows } = await client.query(`SELECT whole::text FROM ${quote(name)} whole`);
      dump[name] = rows.map((row) => row.whole).sort();
    }
    return dump;
  });
}
