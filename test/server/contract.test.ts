import { readFileSync } from 'node:fs';
import { parse, print, separateOperations } from 'graphql';
import { expect, test } from 'vitest';
import { clientOf, type Client } from '../support/client.js';
import { LOOPBACK_HOOKS, startReceiver } from '../support/receiver.js';
import { runEnded } from '../support/runs.js';
import { PASSWORD } from '../support/team.js';
import { until } from '../support/until.js';
import { upload } from '../support/upload.js';
import { useServer } from '../support/use-server.js';

const server = useServer({ worker: true, env: LOOPBACK_HOOKS });

const operations = separateOperations(
  parse(readFileSync(new URL('contract.graphql', import.meta.url), 'utf8')),
);
const used = new Set<string>();

async function call(client: Client, name: string, variables: object) {
  used.add(name);
  const [result] = Object.values(await client.query(print(operations[name]), variables));
  expect(result?.userErrors ?? []).toEqual([]);
  return result;
}

async function signUp(name: string) {
  const account = { email: `${name}@example.com`, name, password: PASSWORD };
  const { token, user } = await call(clientOf(server), 'SignUp', account);
  return { ...clientOf(server, token), id: user.id };
}

test('from a sign-up and a case file to an approved network, by the operations of the contract alone', async () => {
  const [designer, reviewer] = await Promise.all([signUp('Designer'), signUp('Reviewer')]);
  const teamId = (await call(designer, 'TeamCreate', { name: 'Process design' })).team.id;
  const file = { fileName: 'paper.json', base64: upload('paper.json').base64 };
  const imported = (await call(designer, 'CaseImport', { teamId, ...file })).case;
  expect(imported.currentVersion.periods[0].streams[0]).toEqual({ name: 'H1', supply: 650, target: 370 });

  async function synthesise(method: string, seconds?: number) {
    const { id } = (await call(designer, 'RunStart', { caseId: imported.id, method, seconds })).run;
    expect(await runEnded(designer, id)).toBe('SUCCEEDED');
    expect(await call(reviewer, 'Run', { id })).toBeNull();
    return call(designer, 'Run', { id });
  }
  const hybrid = await synthesise('HYBRID');
  // Within 0.5% of the 210,379 of Isafiade and Short
  expect(hybrid.revision.totalAnnualCost).toBeLessThanOrEqual(211_431);
  expect(hybrid.shellCheckIterations.at(-1).passed).toBe(true);
  for (const { shells, area, periods } of hybrid.revision.exchangers) {
    expect(shells).toBeGreaterThanOrEqual(Math.max(...periods.map((each) => each.requiredShells)));
    expect(area).toBeGreaterThanOrEqual(Math.max(...periods.map((each) => each.requiredArea)));
  }

  const [from, to] = [hybrid.revision, (await synthesise('SIMULTANEOUS', 2)).revision];
  const diff = await call(designer, 'RevisionDiff', { from: from.id, to: to.id });
  expect(diff.totalAnnualCost.delta).toBeCloseTo(to.totalAnnualCost - from.totalAnnualCost, 6);

  const { code } = await call(designer, 'InvitationCreate', { teamId, role: 'REVIEWER' });
  expect((await call(reviewer, 'InvitationAccept', { code })).team.id).toBe(teamId);
  const { review } = await call(designer, 'ReviewRequest', { revisionId: to.id, reviewerIds: [reviewer.id] });
  const approval = { reviewId: review.id, revisionId: to.id, verdict: 'APPROVE' };
  expect((await call(reviewer, 'ReviewSubmit', approval)).review.status).toBe('APPROVED');

  const nodes = [to, from].map(({ number, totalAnnualCost }) => ({
    number,
    totalAnnualCost,
    author: { name: 'Designer' },
  }));
  expect((await call(reviewer, 'Dashboard', { teamId })).cases).toMatchObject({
    totalCount: 1,
    nodes: [{ revisions: { totalCount: 2, nodes } }],
  });

  expect(await call(reviewer, 'Inbox', { isRead: false })).toMatchObject({
    totalCount: 1,
    nodes: [{ summary: expect.stringContaining('Designer requested review 1') }],
  });
  const { exchangerResults } = await call(reviewer, 'TeamResults', { teamId });
  expect(exchangerResults.totalCount).toBe([from, to].flatMap(({ exchangers }) => exchangers).length * 3);

  await designer.mutate('caseArchive', { caseId: imported.id });
  const receiver = await startReceiver();
  receiver.secret = (await call(designer, 'WebhookCreate', { teamId, url: receiver.url })).secret;
  await call(designer, 'CaseDelete', { caseId: imported.id });
  expect((await until(() => receiver.calls[0])).event.type).toBe('case.deleted');
  expect([...used].sort()).toEqual(Object.keys(operations).sort());
});
