import { beforeAll, expect, test } from 'vitest';
import { clientOf, firstEvent, type Client } from '../../../support/client.js';
import { openReview } from '../../../support/collaboration.js';
import { rowId, seedTeam, type SeededTeam } from '../../../support/team.js';
import { useServer } from '../../../support/use-server.js';

// The tables try each query at its root. These are the ways to a team's objects that lead across teams or past GraphQL.

const server = useServer();
let team: SeededTeam;
let callers: Record<string, Client>;

beforeAll(async () => {
  const other = await seedTeam(server);
  team = await seedTeam(server);
  const [both, removed] = [await team.addMember('REVIEWER'), await team.addMember('REVIEWER')];
  await server.db.membership.create({
    data: { teamId: rowId('Team', other.teamId), userId: both.userId, role: 'VIEWER' },
  });
  await openReview(team, [both, removed]);
  await team.designer.mutate('threadStart', { revisionId: team.revisionId, body: 'Confidential' });
  const tokenOf = async (user: Client, teamId: string) =>
    clientOf(
      server,
      (await user.mutate('apiTokenCreate', { name: 'BI', teamId, readOnly: true }, 'token')).token,
    );
  callers = {
    member: both,
    teamToken: await tokenOf(both, team.teamId),
    otherToken: await tokenOf(both, other.teamId),
    outsider: other.owner,
    removed,
    removedToken: await tokenOf(removed, team.teamId),
  };
  await team.owner.mutate('memberRemove', { teamId: team.teamId, userId: removed.id });
});

const ALLOWED = ['member', 'teamToken'];

async function whoGets(gets: (client: Client) => Promise<boolean>) {
  const names = [];
  for (const [name, client] of Object.entries(callers)) if (await gets(client)) names.push(name);
  return names;
}

test.each([
  '{ teams { nodes { id } } }',
  '{ teams { nodes { revisions { nodes { case { team { id } } } } } } }',
  '{ teams { nodes { threads { nodes { revision { case { team { id } } } } } } } }',
  '{ teams { nodes { exchangerResults { nodes { revision { case { team { id } } } } } } } }',
  '{ reviews { nodes { case { team { id } } } } }',
  '{ notifications { nodes { team { id } } } }',
  ...['Confidential', 'H1', 'E1', 'Isafiade'].map(
    (text) => `{ search(text: "${text}") { nodes { case { team { id } } } } }`,
  ),
])('%s reaches the team for its members alone', async (text) => {
  expect(
    await whoGets(async (client) => JSON.stringify(await client.query(text)).includes(team.teamId)),
  ).toEqual(ALLOWED);
});

test("a filter that names the team's objects finds none from elsewhere", async () => {
  const text = `query ($teamId: ID!, $caseId: ID!, $revisionId: ID!) {
    search(text: "H1", teamId: $teamId) { totalCount } notifications(filter: { teamId: $teamId }) { totalCount }
    teams { nodes { revisions(filter: { caseId: $caseId }) { totalCount } threads(filter: { caseId: $caseId }) { totalCount }
      exchangerResults(filter: { revisionIds: [$revisionId] }) { totalCount } } } }`;
  const { teamId, caseId, revisionId } = team;
  const counts = async (client: Client) =>
    JSON.stringify(await client.query(text, { teamId, caseId, revisionId }));
  expect(await whoGets(async (client) => /"totalCount":[1-9]/.test(await counts(client)))).toEqual(ALLOWED);
});

test('the badge counts only what its caller may see', async () => {
  const badge = async (client: Client) =>
    (await firstEvent(client.subscribe('subscription { inboxChanged { unreadCount } }'))).data.inboxChanged;
  expect(await whoGets(async (client) => (await badge(client)).unreadCount > 0)).toEqual(ALLOWED);
});

test('the CSV is for its members alone', async () => {
  const statusFor = async ({ token }: Partial<Client>) => {
    const headers = token ? { authorization: `Bearer ${token}` } : {};
    const response = await fetch(`${server.url}/downloads/teams/${team.teamId}/exchanger-results.csv`, {
      headers,
    });
    await response.text();
    return response.status;
  };
  expect(await Promise.all([...Object.values(callers), {}].map(statusFor))).toEqual([
    200, 200, 404, 404, 404, 404, 401,
  ]);
});

test('a token is bound only to a team of its user, and names that team only while they are in it', async () => {
  const refused = await callers.outsider.attempt('apiTokenCreate', { name: 'BI', teamId: team.teamId });
  expect(refused.userErrors).toMatchObject([{ code: 'NOT_FOUND', path: ['teamId'] }]);
  const { apiTokens } = await callers.removed.query('{ apiTokens { nodes { isBound team { name } } } }');
  expect(apiTokens.nodes).toEqual([{ isBound: true, team: null }]);
});
