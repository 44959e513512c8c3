import { describe, expect, it } from 'vitest';
import { faultsOf } from '../../../support/client.js';
import { paperNetwork, seedUser } from '../../../support/team.js';
import { openReview, read, shiftedNetwork, useTeams } from '../../../support/collaboration.js';

const newTeam = useTeams();

const statusAfter = async (submission) => (await submission).review.status;
const needApprovals = ({ owner, teamId }, requiredApprovals) =>
  owner.mutate('teamUpdate', { teamId, requiredApprovals });

describe('requesting a review', () => {
  it('reports every reviewer who cannot review, and stores nothing', async () => {
    const team = await newTeam();
    const { owner, designer, reviewer, viewer, revisionId } = team;
    const reviewerIds = [reviewer, designer, owner, viewer, await seedUser(team.server)].map(({ id }) => id);
    expect(faultsOf(await owner.attempt('reviewRequest', { revisionId, reviewerIds, title: ' ' }))).toEqual([
      'INVALID reviewerIds.1',
      'INVALID reviewerIds.2',
      'INVALID reviewerIds.3',
      'NOT_FOUND reviewerIds.4',
      'INVALID title',
    ]);
    expect(faultsOf(await owner.attempt('reviewRequest', { revisionId, reviewerIds: [] }))).toEqual([
      'MISSING reviewerIds',
    ]);
    expect((await read(owner, 'case', team.caseId, 'reviews { totalCount }')).reviews.totalCount).toBe(0);
  });

  it('opens one review of a revision, however many ask at once', async () => {
    const { designer, reviewer, revisionId } = await newTeam();
    const input = { revisionId, reviewerIds: [reviewer.id, reviewer.id] };
    const answers = await Promise.all([1, 2, 3, 4].map(() => designer.attempt('reviewRequest', input)));
    expect(answers.flatMap(faultsOf)).toEqual(Array(3).fill('CONFLICT revisionId'));
  });
});

describe('verdicts', () => {
  it('counts each reviewer once towards the approvals that the team needs now', async () => {
    const team = await newTeam();
    await needApprovals(team, 2);
    const review = await openReview(team, [team.reviewer, team.owner]);
    await review.submit(team.reviewer, 'APPROVE');
    expect(await statusAfter(review.submit(team.reviewer, 'APPROVE'))).toBe('PENDING');
    expect(await statusAfter(review.submit(team.owner, 'APPROVE'))).toBe('APPROVED');
    await needApprovals(team, 3);
    expect(await review.read('status approvalCount requiredApprovals')).toEqual({
      status: 'PENDING',
      approvalCount: 2,
      requiredApprovals: 3,
    });
  });

  it('blocks on a request for changes until its author approves', async () => {
    const team = await newTeam();
    const review = await openReview(team, [team.reviewer, team.owner]);
    await review.submit(team.reviewer, 'REQUEST_CHANGES');
    expect(await statusAfter(review.submit(team.owner, 'APPROVE'))).toBe('CHANGES_REQUESTED');
    expect(await statusAfter(review.submit(team.reviewer, 'COMMENT'))).toBe('CHANGES_REQUESTED');
    await review.move(await team.addRevision(shiftedNetwork()));
    expect(await statusAfter(review.submit(team.owner, 'APPROVE'))).toBe('CHANGES_REQUESTED');
    expect(await statusAfter(review.submit(team.reviewer, 'APPROVE'))).toBe('APPROVED');
  });

  it('lets the author and unnamed members comment, but not decide', async () => {
    const team = await newTeam();
    const review = await openReview(team);
    for (const user of [team.designer, team.owner]) {
      expect(faultsOf(await review.submit(user, 'APPROVE'))).toEqual(['FORBIDDEN verdict']);
      expect(await statusAfter(review.submit(user, 'COMMENT'))).toBe('PENDING');
    }
    const fields = 'viewerCanApprove viewerCanComment viewerCanManage';
    const may = async (user) => Object.values(await review.read(fields, user));
    expect(await Promise.all([team.designer, team.reviewer, team.viewer].map(may))).toEqual([
      [false, true, true],
      [true, true, false],
      [false, false, false],
    ]);
  });

  it('does not let a reviewer approve a newer revision of their own', async () => {
    const team = await newTeam();
    const review = await openReview(team, [team.owner]);
    await review.move(await team.addRevision(paperNetwork(), team.owner));
    expect(faultsOf(await review.submit(team.owner, 'APPROVE'))).toEqual(['FORBIDDEN verdict']);
    expect((await review.read('reviewers { state isAwaited }')).reviewers).toEqual([
      { state: 'INELIGIBLE', isAwaited: false },
    ]);
  });

  it('drops the verdicts of those who may no longer review', async () => {
    const team = await newTeam();
    const { owner, reviewer, teamId } = team;
    const blocker = await team.addMember('REVIEWER', 'Second reviewer');
    const review = await openReview(team, [reviewer, blocker]);
    await review.submit(reviewer, 'APPROVE');
    await review.submit(blocker, 'REQUEST_CHANGES');
    await owner.mutate('memberRemove', { teamId, userId: blocker.id });
    expect(await review.read('status')).toEqual({ status: 'APPROVED' });
    await owner.mutate('memberRoleChange', { teamId, userId: reviewer.id, role: 'VIEWER' });
    expect(await review.read('status')).toEqual({ status: 'PENDING' });
  });

  it('loses none of many verdicts given at once', async () => {
    const team = await newTeam();
    await needApprovals(team, 12);
    const reviewers = await Promise.all(Array.from({ length: 12 }, () => team.addMember('REVIEWER')));
    const review = await openReview(team, reviewers);
    const statuses = await Promise.all(reviewers.map((user) => statusAfter(review.submit(user, 'APPROVE'))));
    expect(statuses.filter((status) => status === 'APPROVED')).toHaveLength(1);
    expect(await review.read('status approvalCount submissions { totalCount }')).toEqual({
      status: 'APPROVED',
      approvalCount: 12,
      submissions: { totalCount: 12 },
    });
  });

  it('never carries an approval that races a move over to the new revision', async () => {
    const team = await newTeam();
    const review = await openReview(team);
    for (const kW of [1, 2, 3, 4]) {
      const next = await team.addRevision(shiftedNetwork(kW));
      await Promise.all([review.submit(team.reviewer, 'APPROVE'), review.move(next)]);
      expect(await review.read('status approvalCount')).toEqual({ status: 'PENDING', approvalCount: 0 });
    }
  });
});

describe('moving a review', () => {
  it('makes approvals stale, and offers each reviewer the diff since they last looked', async () => {
    const team = await newTeam();
    const { owner, reviewer, revisionId } = team;
    const review = await openReview(team, [reviewer, owner]);
    const { reviewId } = review;
    await review.submit(reviewer, 'APPROVE');
    const second = await team.addRevision(shiftedNetwork(10));
    await review.move(second);
    await owner.mutate('reviewMarkSeen', { reviewId, revisionId: second });
    await owner.mutate('reviewMarkSeen', { reviewId, revisionId });
    await review.move(await team.addRevision(shiftedNetwork(20)));

    const diff = 'diffSinceLastLook { from { number } to { number } }';
    const between = (from, to) => ({ from: { number: from }, to: { number: to } });
    expect(await review.read(`status reviewers { state ${diff} } submissions { nodes { isStale } }`)).toEqual(
      {
        status: 'PENDING',
        reviewers: [
          { state: 'STALE', diffSinceLastLook: between(1, 3) },
          { state: 'PENDING', diffSinceLastLook: between(2, 3) },
        ],
        submissions: { nodes: [{ isStale: true }] },
      },
    );
    expect(faultsOf(await review.submit(reviewer, 'APPROVE', revisionId))).toEqual(['CONFLICT revisionId']);
    await review.submit(reviewer, 'APPROVE');
    expect(await review.read(`status viewerReviewer { ${diff} } revisions { totalCount }`, reviewer)).toEqual(
      {
        status: 'APPROVED',
        viewerReviewer: { diffSinceLastLook: null },
        revisions: { totalCount: 3 },
      },
    );
  });

  it('goes only forward, within the case, from the revision expected', async () => {
    const team = await newTeam();
    const [second, third] = [await team.addRevision(), await team.addRevision()];
    const { reviewId } = await openReview(team, [team.reviewer], second);
    const move = async (revisionId, expectedRevisionId = second) =>
      faultsOf(await team.designer.attempt('reviewMove', { reviewId, revisionId, expectedRevisionId }));
    expect(await move(team.revisionId)).toEqual(['INVALID revisionId']);
    expect(await move(await (await team.addCase()).addRevision())).toEqual(['INVALID revisionId']);
    expect(await move(third, team.revisionId)).toEqual(['CONFLICT expectedRevisionId']);
    await openReview(team, [team.reviewer], third);
    expect(await move(third)).toEqual(['CONFLICT revisionId']);
  });
});

describe('editing and closing', () => {
  it('lets only an owner remove a reviewer who blocks, and logs it', async () => {
    const team = await newTeam();
    const review = await openReview(team);
    await review.submit(team.reviewer, 'REQUEST_CHANGES');
    const input = { reviewId: review.reviewId, removeReviewerIds: [team.reviewer.id] };
    const swap = { ...input, addReviewerIds: [team.owner.id], title: 'Second try' };
    expect(faultsOf(await team.designer.attempt('reviewUpdate', swap))).toEqual([
      'FORBIDDEN removeReviewerIds.0',
    ]);
    expect(faultsOf(await team.owner.attempt('reviewUpdate', input))).toEqual(['MISSING removeReviewerIds']);
    await team.owner.mutate('reviewUpdate', swap);
    const { activity, ...rest } = await review.read('status title activity(first: 1) { nodes { summary } }');
    expect(rest).toEqual({ status: 'PENDING', title: 'Second try' });
    expect(activity.nodes[0].summary).toContain(
      'asking Owner, removing Reviewer (who had requested changes)',
    );
  });

  it('takes no verdict and gives no baseline while closed', async () => {
    const team = await newTeam();
    const { designer, revisionId } = team;
    const review = await openReview(team);
    const { reviewId } = review;
    await review.submit(team.reviewer, 'APPROVE');
    await designer.mutate('reviewClose', { reviewId });
    expect(faultsOf(await review.submit(team.reviewer, 'APPROVE'))).toEqual(['CONFLICT reviewId']);
    expect(faultsOf(await designer.attempt('caseBaselineSet', { revisionId }))).toEqual([
      'INVALID revisionId',
    ]);
    await designer.mutate('reviewReopen', { reviewId });
    expect(await review.read('status isOpen')).toEqual({ status: 'APPROVED', isOpen: true });
  });

  it('refuses writes to an archived case', async () => {
    const team = await newTeam();
    const review = await openReview(team);
    await team.owner.mutate('caseArchive', { caseId: team.caseId });
    expect(faultsOf(await review.submit(team.reviewer, 'APPROVE'))).toEqual(['ARCHIVED']);
    expect(await review.read('viewerCanApprove', team.reviewer)).toEqual({ viewerCanApprove: false });
  });
});

describe('the baseline', () => {
  it('takes an approved revision only, replaces the one expected, and ends its review', async () => {
    const team = await newTeam();
    const { designer, reviewer, revisionId: first } = team;
    const set = async (revisionId, expectedBaselineId = null) =>
      faultsOf(await designer.attempt('caseBaselineSet', { revisionId, expectedBaselineId }));
    expect(await set(first)).toEqual(['INVALID revisionId']);
    const review = await openReview(team);
    expect(await set(first)).toEqual(['INVALID revisionId']);
    await review.submit(reviewer, 'APPROVE');
    expect(await set(first)).toEqual([]);
    await needApprovals(team, 2);
    expect(await review.read('status isOpen')).toEqual({ status: 'APPROVED', isOpen: false });
    const { reviewId } = review;
    expect(faultsOf(await designer.attempt('reviewReopen', { reviewId }))).toEqual(['CONFLICT reviewId']);

    const second = await team.addRevision(shiftedNetwork());
    const next = await openReview(team, [reviewer, team.owner], second);
    await Promise.all([reviewer, team.owner].map((user) => next.submit(user, 'APPROVE')));
    expect(await set(second)).toEqual(['CONFLICT expectedBaselineId']);
    expect(await set(second, first)).toEqual([]);
    expect(await next.read('number diffFromBaseline { from { number } changed }')).toEqual({
      number: 2,
      diffFromBaseline: { from: { number: 1 }, changed: true },
    });
    expect(await set(first, second)).toEqual([]);
    expect(await read(designer, 'case', team.caseId, 'baseline { number }')).toEqual({
      baseline: { number: 1 },
    });
  });

  it('lets either a baseline or a request for changes win a race, never both', async () => {
    const team = await newTeam();
    const review = await openReview(team, [team.reviewer, team.owner]);
    await review.submit(team.reviewer, 'APPROVE');
    const answers = await Promise.all([
      team.designer.attempt('caseBaselineSet', { revisionId: team.revisionId }),
      review.submit(team.owner, 'REQUEST_CHANGES'),
    ]);
    expect(answers.flatMap(faultsOf)).toHaveLength(1);
  });
});

describe('lists of reviews', () => {
  it('keeps a review waiting for me until I decide on its current revision', async () => {
    const team = await newTeam();
    const { reviewer } = team;
    const list = 'reviews(filter: { waitingForMe: true }) { totalCount }';
    async function waiting(user = reviewer) {
      const { reviews } = await read(user, 'team', team.teamId, list);
      expect((await user.query(`{ ${list} }`)).reviews).toEqual(reviews);
      return reviews.totalCount;
    }
    const review = await openReview(team);
    expect([await waiting(), await waiting(team.owner)]).toEqual([1, 0]);
    await review.submit(reviewer, 'COMMENT');
    expect(await waiting()).toBe(1);
    await review.submit(reviewer, 'REQUEST_CHANGES');
    expect(await waiting()).toBe(0);
    await review.move(await team.addRevision());
    expect(await waiting()).toBe(1);
    await team.designer.mutate('reviewClose', { reviewId: review.reviewId });
    expect(await waiting()).toBe(0);
  });

  it('filters and sorts', async () => {
    const team = await newTeam();
    const first = await openReview(team);
    await openReview(team, [team.owner], await team.addRevision());
    await first.submit(team.reviewer, 'APPROVE');
    const numbers = async (args) =>
      (
        await read(team.viewer, 'case', team.caseId, `reviews(${args}) { nodes { number } }`)
      ).reviews.nodes.map(({ number }) => number);
    expect(await numbers('filter: { isOpen: true }')).toEqual([1, 2]);
    expect(await numbers('orderBy: { field: CREATED_AT, direction: DESC }')).toEqual([2, 1]);
    expect(await numbers('filter: { statuses: [APPROVED] }')).toEqual([1]);
    expect(await numbers(`filter: { reviewerId: "${team.owner.id}", search: "REVISION 2" }`)).toEqual([2]);
    expect(await numbers('filter: { authorId: "nobody" }')).toEqual([]);
  });
});
