import { expect, it, test } from 'vitest';
import { findMentions } from '../../../../src/server/features/teams/mentions.js';
import { baselineChecks } from '../../../../src/server/features/notifications/check-baseline.js';
import { workOn } from '../../../../src/server/platform/jobs.js';
import { faultsOf } from '../../../support/client.js';
import { openReview, useTeams } from '../../../support/collaboration.js';
import { finishedRun, queueRun } from '../../../support/runs.js';
import { rowId } from '../../../support/team.js';
import { until } from '../../../support/until.js';

const newTeam = useTeams();

const inbox = async (user, filter = {}) => {
  const text = `query ($filter: NotificationFilter) {
    notifications(filter: $filter) { nodes { id kind summary isRead path comment { body } } } }`;
  return (await user.query(text, { filter })).notifications.nodes;
};

/** Oldest first, for the owner, the designer, the reviewer and the viewer */
const kindsOf = ({ owner, designer, reviewer, viewer }) =>
  Promise.all(
    [owner, designer, reviewer, viewer].map(async (user) =>
      (await inbox(user)).map(({ kind }) => kind).reverse(),
    ),
  );

it('tells reviewers of a request and of a move, and the author of a verdict', async () => {
  const team = await newTeam();
  const review = await openReview(team);
  await review.submit(team.reviewer, 'APPROVE');
  await review.move(await team.addRevision());
  expect(await kindsOf(team)).toEqual([[], ['REVIEW_DECIDED'], ['REVIEW_REQUESTED', 'REVIEW_REQUESTED'], []]);
  expect(await inbox(team.designer)).toMatchObject([
    {
      summary: expect.stringMatching(/^Reviewer approved review 1 of/),
      path: `/reviews/${review.reviewId}`,
      isRead: false,
    },
  ]);
});

it('tells of replies and mentions once, and neither the writer nor an outsider', async () => {
  const [team, other] = [await newTeam(), await newTeam()];
  const { designer, reviewer, revisionId } = team;
  const body = `@viewer and @Designer and @${other.owner.email}: why?`;
  const { thread } = await designer.mutate('threadStart', { revisionId, body }, 'thread { id }');
  const reply = { threadId: thread.id, body: 'Because.' };
  const { comment } = await reviewer.mutate('threadReply', reply, 'comment { id }');
  await designer.mutate('threadReply', { ...reply, body: 'Thanks, @Reviewer.' });
  for (const body of ['Ask @Owner.', 'Do ask @Owner.'])
    await reviewer.mutate('commentUpdate', { commentId: comment.id, body });
  expect(await kindsOf(team)).toEqual([['MENTION'], ['REPLY'], ['MENTION'], ['MENTION']]);
  expect((await inbox(team.viewer))[0].comment).toEqual({ body });
  expect(await inbox(other.owner)).toEqual([]);
});

test.each([
  ['@Ann Lee, look', ['lee']],
  ['@ann', ['lee', 'berg']],
  ['(@a.berg)', ['berg']],
  ['@a.berg@example.com.', ['berg']],
  ['@Anna', []],
  ['sales@ann', []],
  ['80 kW @ 400 K', []],
])('%s mentions %j', (text, ids) => {
  const people = [
    { id: 'lee', name: 'Ann Lee', email: 'lee@example.com' },
    { id: 'berg', name: 'Ann Berg', email: 'a.berg@example.com' },
  ];
  expect(findMentions(text, people).flatMap(({ userIds }) => userIds)).toEqual(ids);
});

it('tells its author that a run has ended, unless they ended it', async () => {
  const team = await newTeam();
  await finishedRun(team);
  for (const user of [team.designer, team.owner])
    await user.mutate('runCancel', { runId: await queueRun(team) });
  expect((await inbox(team.designer)).map(({ summary }) => summary)).toEqual([
    expect.stringMatching(/^Owner cancelled run 3/),
    expect.stringMatching(/^Heatloom finished run 1 .* with a network/),
  ]);
  expect(await inbox(team.owner)).toEqual([]);
});

it('tells once that a baseline no longer serves its case, and not of a change that it can bear', async ({
  onTestFinished,
}) => {
  const team = await newTeam();
  const { server, designer, caseId, revisionId } = team;
  onTestFinished(workOn(server.platform, baselineChecks(server.platform)));
  await (await openReview(team)).submit(team.reviewer, 'APPROVE');
  await designer.mutate('caseBaselineSet', { revisionId });
  let expectedVersion = 1;
  async function toldAfter(change: object) {
    await designer.mutate('caseEdit', { caseId, expectedVersion: expectedVersion++, changes: [change] });
    await until(() =>
      server.db.baselineCheck.count({ where: { caseId: rowId('Case', caseId), dueAt: null } }),
    );
    return (await kindsOf(team)).map((kinds) => kinds.filter((kind) => kind === 'BASELINE_UNFIT').length);
  }
  const flow = (heatCapacityFlow: number) => ({ changeStream: { name: 'H1', heatCapacityFlow } });
  expect(await toldAfter({ changeUtility: { name: 'HU', cost: 200 } })).toEqual([0, 0, 0, 0]);
  expect(await toldAfter(flow(500))).toEqual([1, 0, 1, 0]);
  expect(await toldAfter(flow(600))).toEqual([1, 0, 1, 0]);
});

it('counts across teams, live, through reading and a removal', async () => {
  const [team, other] = [await newTeam(), await newTeam()];
  const { reviewer } = team;
  await team.server.db.membership.create({
    data: { teamId: rowId('Team', other.teamId), userId: reviewer.userId, role: 'REVIEWER' },
  });
  const events = reviewer.subscribe('subscription { inboxChanged { unreadCount } }');
  const countAfter = async (action?: Promise<unknown>) => {
    await action;
    return (await events.next()).value.data.inboxChanged.unreadCount;
  };
  expect(await countAfter()).toBe(0);
  expect(await countAfter(openReview(team))).toBe(1);
  expect(await countAfter(openReview(other, [reviewer]))).toBe(2);
  const [{ id: notificationId }] = await inbox(reviewer, { teamId: team.teamId });
  expect(faultsOf(await team.owner.attempt('notificationMarkRead', { notificationId }))).toEqual([
    'NOT_FOUND notificationId',
  ]);
  expect(await countAfter(reviewer.mutate('notificationMarkRead', { notificationId }))).toBe(1);
  expect(await inbox(reviewer, { isRead: true })).toMatchObject([{ id: notificationId }]);
  expect(
    await countAfter(other.owner.mutate('memberRemove', { teamId: other.teamId, userId: reviewer.id })),
  ).toBe(0);
  expect(await countAfter(reviewer.mutate('notificationMarkRead', { notificationId, isRead: false }))).toBe(
    1,
  );
  expect(
    await countAfter(reviewer.query('mutation { notificationMarkAllRead { userErrors { code } } }')),
  ).toBe(0);
  await events.return();
});
