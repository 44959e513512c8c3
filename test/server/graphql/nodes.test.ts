import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { toGlobalId } from '../../../src/server/graphql/global-id.js';
import { createSchema } from '../../../src/server/schema.js';
import { finishedRun } from '../../support/runs.js';
import { seedTeam, type SeededTeam } from '../../support/team.js';
import { useServer } from '../../support/use-server.js';

const server = useServer();

const NODE = 'query ($id: ID!) { node(id: $id) { __typename id } }';

/** One object of every type that implements Node, by the name of its type. */
async function nodesOf(team: SeededTeam): Promise<Map<string, string>> {
  const { owner, designer, teamId, revisionId } = team;
  await owner.mutate('webhookCreate', { teamId, url: 'https://hooks.invalid/' });
  await finishedRun(team);
  await owner.mutate('invitationCreate', { teamId, role: 'VIEWER' });
  await owner.mutate('apiTokenCreate', { name: 'Script' });
  await designer.mutate('threadStart', { revisionId, body: 'Why?' });
  const { review } = await designer.mutate(
    'reviewRequest',
    { revisionId, reviewerIds: [owner.id] },
    'review { id }',
  );
  await owner.mutate('reviewSubmit', { reviewId: review.id, revisionId, verdict: 'APPROVE' });
  const data = await owner.query(
    `query ($teamId: ID!, $revisionId: ID!, $reviewId: ID!) {
      viewer { ...N } notifications { nodes { ...N } } apiTokens { nodes { ...N } } review(id: $reviewId) { ...N submissions { nodes { ...N } } }
      revision(id: $revisionId) { ...N case { ...N } caseVersion { ...N } threads { nodes { thread { ...N comments { nodes { ...N } } } } } }
      team(id: $teamId) { ...N members { nodes { ...N } } invitations { nodes { ...N } }
        webhooks { nodes { ...N deliveries { nodes { ...N } } } }
        runs { nodes { ...N alternatives { ...N } } } activity { nodes { ...N } } } }
    fragment N on Node { __typename id }`,
    { teamId, revisionId, reviewId: review.id },
  );
  const pairs = JSON.stringify(data).matchAll(/"__typename":"(\w+)","id":"([^"]+)"/g);
  return new Map([...pairs].map(([, type, id]) => [type, id]));
}

test('`node` finds an object of every node type for its owner, and none for an outsider', async () => {
  const [team, other] = await Promise.all([seedTeam(server), seedTeam(server)]);
  const nodes = await nodesOf(team);
  const schema = createSchema();
  expect([...nodes.keys()].sort()).toEqual(
    schema.getPossibleTypes(schema.getType('Node')).map(String).sort(),
  );
  for (const [__typename, id] of nodes) {
    expect(await team.owner.query(NODE, { id })).toEqual({ node: { __typename, id } });
    expect(await other.owner.query(NODE, { id }), __typename).toEqual({ node: null });
  }
  for (const type of ['Invitation', 'ApiToken', 'Notification', 'Webhook', 'WebhookDelivery']) {
    expect(await team.designer.query(NODE, { id: nodes.get(type) }), type).toEqual({ node: null });
  }
});

test("another team's object, an unknown one, one of another type and a malformed id all look alike", async () => {
  const [team, other] = await Promise.all([seedTeam(server), seedTeam(server)]);
  const ids = [
    other.caseId,
    toGlobalId('Case', randomUUID()),
    team.revisionId,
    toGlobalId('Case', "' OR true"),
    '',
  ];
  for (const id of ids) {
    expect(await team.owner.send('query ($id: ID!) { case(id: $id) { name } }', { id })).toEqual({
      data: { case: null },
    });
    expect((await team.owner.attempt('caseArchive', { caseId: id })).userErrors).toEqual([
      { code: 'NOT_FOUND', message: 'No case of yours has this id.', path: ['caseId'] },
    ]);
  }
});

test('a later mutation of a request sees what an earlier one did', async () => {
  const { owner, teamId, addMember } = await seedTeam(server);
  await addMember('OWNER');
  const data = await owner.query(
    `mutation ($teamId: ID!, $userId: ID!) {
      memberRoleChange(input: { teamId: $teamId, userId: $userId, role: VIEWER }) { member { role } }
      teamUpdate(input: { teamId: $teamId, name: "Mine" }) { userErrors { code } } }`,
    { teamId, userId: owner.id },
  );
  expect(data.teamUpdate.userErrors).toEqual([{ code: 'FORBIDDEN' }]);
});
