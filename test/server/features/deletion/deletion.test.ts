import { expect, it, test } from 'vitest';
import { eraseFromLog, eraseFromProse } from '../../../../src/server/features/deletion/erase-name.js';
import { storeRunResult } from '../../../../src/server/features/runs/store-result.js';
import { withConnection } from '../../../../src/server/platform/database/connection.js';
import { clientOf, faultsOf } from '../../../support/client.js';
import { openReview, read, useTeams } from '../../../support/collaboration.js';
import { claimRun, paperResult, queueRun } from '../../../support/runs.js';
import { PASSWORD, rowId, seedMembers } from '../../../support/team.js';
import { until } from '../../../support/until.js';

const newTeam = useTeams();

it('deletes a case only once it is archived, ends those who follow its run, and drops a late result', async () => {
  const team = await newTeam();
  const { owner, caseId, teamId } = team;
  const runId = await queueRun(team);
  await claimRun(team, runId);
  const progress = owner.subscribe('subscription ($runId: ID!) { runProgress(runId: $runId) { status } }', {
    runId,
  });
  await progress.next();
  expect(faultsOf(await owner.attempt('caseDelete', { caseId }))).toEqual(['INVALID caseId']);
  await owner.mutate('caseArchive', { caseId });
  const both = await Promise.all([1, 2].map(() => owner.attempt('caseDelete', { caseId })));
  expect(both.flatMap(({ userErrors }) => userErrors)).toMatchObject([{ code: 'NOT_FOUND' }]);
  expect((await progress.next()).done).toBe(true);
  expect(await storeRunResult(team.server, rowId('Run', runId), 1, paperResult())).toBe(false);
  expect((await read(owner, 'team', teamId, 'activity { nodes { summary } }')).activity.nodes).toEqual([
    { summary: 'deleted a case' },
  ]);
});

it('answers the writes that the deletion of their team overtakes with NOT_FOUND', async () => {
  const team = await newTeam();
  const { server, owner, designer, reviewer, teamId, caseId, revisionId } = team;
  const { thread } = await designer.mutate(
    'threadStart',
    { revisionId, body: 'Why?' },
    'thread { id comments { nodes { id } } }',
  );
  const writes = {
    caseEdit: { caseId, expectedVersion: 1, changes: [{ removePeriod: 'P3' }] },
    caseCopy: { caseId, name: 'Copy' },
    runStart: { caseId },
    revisionLabel: { revisionId, add: ['late'] },
    reviewRequest: { revisionId, reviewerIds: [reviewer.id] },
    threadStart: { revisionId, body: 'Late' },
    commentUpdate: { commentId: thread.comments.nodes[0].id, body: 'Late' },
  };
  const waiting = (count: number) =>
    until(
      async () =>
        (
          await server.db
            .$queryRaw`SELECT 1 FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`
        ).length === count,
    );
  // This lock stops the deletion half-way, until every write has found its object and waits behind it.
  const answers = await withConnection(server.databaseUrl, async (client) => {
    await client.query(`BEGIN; SELECT FROM "Membership" WHERE "userId" = '${owner.userId}' FOR UPDATE`);
    const deletion = owner.mutate('teamDelete', { teamId });
    await waiting(1);
    const late = Object.entries(writes).map(([name, input]) => designer.attempt(name, input));
    await waiting(1 + late.length);
    await client.query('ROLLBACK');
    await deletion;
    return Promise.all(late);
  });
  expect(answers.map(({ userErrors }) => userErrors[0]?.code)).toEqual(answers.map(() => 'NOT_FOUND'));
});

it('deletes a comment for its author alone, with its notifications, and a thread with its last', async () => {
  const { owner, designer, reviewer, teamId, revisionId } = await newTeam();
  const start = { revisionId, body: 'Why?' };
  const { thread } = await designer.mutate('threadStart', start, 'thread { id comments { nodes { id } } }');
  const { comment } = await reviewer.mutate(
    'threadReply',
    { threadId: thread.id, body: 'Oops' },
    'comment { id }',
  );
  const remove = (user, { id }) =>
    user.attempt('commentDelete', { commentId: id }, 'thread { comments { nodes { body } } }');
  expect(faultsOf(await remove(owner, comment))).toEqual(['FORBIDDEN commentId']);
  await owner.mutate('memberRoleChange', { teamId, userId: reviewer.id, role: 'VIEWER' });
  expect((await remove(reviewer, comment)).thread.comments.nodes).toEqual([{ body: 'Why?' }]);
  expect(await designer.query('{ notifications { totalCount } }')).toEqual({
    notifications: { totalCount: 0 },
  });
  expect(await remove(designer, thread.comments.nodes[0])).toEqual({ thread: null, userErrors: [] });
  expect(await read(owner, 'thread', thread.id, 'id')).toBeNull();
});

it('deletes no account without its password, or that of an only owner', async () => {
  const { owner, designer } = await newTeam();
  expect(faultsOf(await designer.attempt('accountDelete', {}))).toEqual(['MISSING password']);
  expect(faultsOf(await designer.attempt('accountDelete', { password: 'wrong' }))).toEqual([
    'INVALID password',
  ]);
  await owner.mutate('teamCreate', { name: 'Another' });
  expect((await owner.attempt('accountDelete', { password: PASSWORD })).userErrors).toMatchObject(
    ['Another', 'Process design'].map((name) => ({
      message: expect.stringContaining(`only owner of "${name}"`),
    })),
  );
});

it('leaves one owner when two delete their accounts at once', async () => {
  const { owner, addMember } = await seedMembers((await newTeam()).server);
  const owners = [owner, await addMember('OWNER')];
  const answers = await Promise.all(
    owners.map((user) => user.attempt('accountDelete', { password: PASSWORD })),
  );
  expect(answers.flatMap(faultsOf)).toEqual(['INVALID']);
});

it('keeps the design record of a deleted user, and frees their address', async () => {
  const team = await newTeam();
  const { server, owner, designer, reviewer, revisionId } = team;
  const review = await openReview(team);
  await review.submit(reviewer, 'APPROVE');
  await designer.mutate('caseBaselineSet', { revisionId });
  for (const user of [designer, reviewer]) await user.mutate('accountDelete', { password: PASSWORD });
  const author = {
    name: 'Deleted user',
    isDeleted: true,
    email: expect.stringMatching(/@deleted\.invalid$/),
  };
  const by = 'author { name isDeleted email }';
  expect(
    await review.read(`status ${by} revision { ${by} } submissions { nodes { verdict ${by} } }`, owner),
  ).toEqual({
    status: 'APPROVED',
    author,
    revision: { author },
    submissions: { nodes: [{ verdict: 'APPROVE', author }] },
  });
  expect(await designer.query('{ viewer { id } }')).toEqual({ viewer: null });
  const credentials = { email: designer.email, password: PASSWORD };
  expect(faultsOf(await clientOf(server).attempt('signIn', credentials))).toEqual(['UNAUTHENTICATED']);
  const { user } = await clientOf(server).mutate('signUp', { ...credentials, name: 'Again' }, 'user { id }');
  expect(user.id).not.toBe(designer.id);
});

const ANN = { id: 'a', name: 'Ann Lee', email: 'lee@example.com', formerNames: ['Steam', 'Bo (C++)'] };
const OTHERS = [{ id: 'b', name: 'Ann Leeds', email: 'b.lee@example.com', formerNames: [] }];

test.each([
  ['@Ann Lee, @lee and @Steam', '@Deleted user, @Deleted user and @Deleted user'],
  ['Ask ann lee (LEE@example.com).', 'Ask Deleted user (Deleted user).'],
  ['@Ann, ask Ann Leeds at b.lee@example.com', null],
  ['Steam costs more', null],
])('erases from the text %s', (text, erased) => {
  expect(eraseFromProse(ANN, OTHERS)(text)).toBe(erased ?? text);
});

test.each([
  ['removed Bo (C++) from the team', 'removed Deleted user from the team'],
  [
    'edited review 1 of "Steam", asking Ann Leeds, Steam and Ann Lee',
    'edited review 1 of "Steam", asking Ann Leeds, Deleted user and Deleted user',
  ],
])('erases from the entry %s', (summary, erased) => {
  expect(eraseFromLog(ANN, OTHERS)(summary)).toBe(erased);
});
