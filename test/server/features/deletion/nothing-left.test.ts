import { beforeAll, expect, it } from 'vitest';
import { dumpTables, fillEveryTable } from '../../../support/design-record.js';
import type { Designer } from '../../../support/designer.js';
import { ENDLESS, isRunning } from '../../../support/processes.js';
import { rowId, seedTeam } from '../../../support/team.js';
import { until } from '../../../support/until.js';
import { useServer } from '../../../support/use-server.js';

// The tables come from PostgreSQL's catalogue, so a new one is covered. The tests take one record apart in turn.

const server = useServer({ worker: true });
let designer: Designer;
/** Another team's rows, which are there before and must stay */
let bystanders: Record<string, string[]>;

const dump = () => dumpTables(server.databaseUrl);

async function tablesWith(isLeft: (row: string, table: string) => boolean) {
  const tables = Object.entries(await dump());
  return tables.flatMap(([table, rows]) => (rows.some((row) => isLeft(row, table)) ? table : []));
}

const isNew = (row: string, table: string) => !bystanders[table].includes(row);
const OF_USERS = ['Identity', 'IdentityLink', 'Mail', 'PasswordReset', 'RateLimit', 'Token', 'User'];
const OF_TEAMS = ['Activity', 'Invitation', 'Membership', 'Team', 'Webhook', 'WebhookDelivery'];
const beyond = (allowed: string[]) =>
  tablesWith((row, table) => isNew(row, table) && !allowed.includes(table));

beforeAll(async () => {
  await seedTeam(server);
  bystanders = await dump();
  designer = await fillEveryTable(server);
  expect(await tablesWith(isNew)).toEqual(Object.keys(bystanders));
});

it("leaves no user's name or address in any table", async () => {
  const { teamId, caseId } = designer;
  const email = 'quirina.zwart@example.com';
  const { code } = await designer.mutate('invitationCreate', { teamId, role: 'REVIEWER' }, 'code');
  const user = designer.at(server.url);
  const account = { email, name: 'Quirina Oud', password: 'example password', invitationCode: code };
  const signedUp = await designer.mutate('signUp', account, 'token user { id }');
  user.token = signedUp.token;
  const userId = signedUp.user.id;
  await designer.mutate('memberRoleChange', { teamId, userId, role: 'DESIGNER' });
  await user.mutate('profileUpdate', { name: 'Quirina Zwart' });
  await user.mutate('apiTokenCreate', { name: "Quirina's script" });
  const words = `For @Quirina, that is Quirina Zwart (${email})`;
  const { revisions } = (await user.query(`{ case(id: "${caseId}") { revisions { nodes { id } } } }`)).case;
  const revisionId = revisions.nodes.at(-1).id;
  const request = { revisionId, reviewerIds: [userId], title: words, description: words };
  const { review } = await designer.mutate('reviewRequest', request, 'review { id }');
  await user.mutate('reviewSubmit', { reviewId: review.id, revisionId, verdict: 'COMMENT', body: words });
  await designer.mutate('threadStart', { revisionId, body: words });
  await designer.mutate('invitationCreate', { teamId, role: 'VIEWER' });
  await server.db.invitation.updateMany({ where: { acceptedAt: null }, data: { email } });
  const own = { userId: rowId('User', userId) };
  await server.db.identity.create({ data: { ...own, issuer: 'https://id.invalid', subject: email } });
  await server.db.passwordReset.create({ data: own });

  const namesHer = (row: string) => /quirina|zwart/i.test(row);
  expect((await tablesWith(namesHer)).sort()).toEqual([
    'Activity',
    'Comment',
    'Identity',
    'Invitation',
    'Review',
    'ReviewSubmission',
    'Token',
    'User',
  ]);
  await user.mutate('accountDelete', { password: account.password });
  expect(await tablesWith(namesHer)).toEqual([]);
});

it('leaves no row of a case, and stops its run', async () => {
  const { caseId } = designer;
  const runId = await designer.startRun(ENDLESS);
  const solver = () =>
    server.logs
      .map((line) => JSON.parse(line))
      .find((line) => line.runId === rowId('Run', runId) && line.solverPid);
  const { solverPid } = await until(solver);
  await designer.mutate('caseArchive', { caseId });
  await designer.mutate('caseDelete', { caseId });
  await until(() => !isRunning(solverPid) && server.logs.some((line) => line.includes('"outcome":"lost"')));
  expect(await beyond([...OF_USERS, ...OF_TEAMS])).toEqual([]);
  expect(await tablesWith((row) => row.includes(rowId('Case', caseId)))).toEqual([]);
  expect(server.logs.filter((line) => JSON.parse(line).err)).toEqual([]);
});

it('leaves no row of a team, and every row of another', async () => {
  await designer.mutate('teamDelete', { teamId: designer.teamId });
  const owner = await fillEveryTable(server);
  await owner.startRun(ENDLESS);
  await owner.mutate('teamDelete', { teamId: owner.teamId });
  expect(await beyond(OF_USERS)).toEqual([]);
  expect(await tablesWith((row) => row.includes(rowId('Team', owner.teamId)))).toEqual([]);
  const after = await dump();
  for (const [table, rows] of Object.entries(bystanders))
    expect(after[table]).toEqual(expect.arrayContaining(rows));
});
