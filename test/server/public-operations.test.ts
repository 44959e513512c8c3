import { expect, it } from 'vitest';
import { openReview, read, shiftedNetwork, useTeams } from '../support/collaboration.js';

const newTeam = useTeams();

// Clients rely on these four word for word.

const REVISION_DIFF = `query RevisionDiff($from: ID!, $to: ID!) {
  revisionDiff(from: $from, to: $to) {
    totalAnnualCost { from to delta }
    exchangers { change from { name } to { name } area { delta } periods { period { name } duty { delta } } }
  }
}`;

const REVIEW_REQUEST = `mutation ReviewRequest($revisionId: ID!, $reviewerIds: [ID!]!) {
  reviewRequest(input: { revisionId: $revisionId, reviewerIds: $reviewerIds }) {
    review { id status }
    userErrors { code message path }
  }
}`;

const REVIEW_SUBMIT = `mutation ReviewSubmit($reviewId: ID!, $revisionId: ID!, $verdict: Verdict!) {
  reviewSubmit(input: { reviewId: $reviewId, revisionId: $revisionId, verdict: $verdict }) {
    review { status }
    userErrors { code message path }
  }
}`;

const DASHBOARD = `query Dashboard($teamId: ID!) {
  team(id: $teamId) {
    cases(first: 20) {
      totalCount
      nodes { name revisions(first: 10) { totalCount nodes { number totalAnnualCost author { name } } } }
    }
  }
}`;

it('compares, requests, approves and lists with the public operations', async () => {
  const { designer, reviewer, teamId, revisionId: from, addRevision } = await newTeam();
  const revisionId = await addRevision(shiftedNetwork(10));

  const { revisionDiff } = await reviewer.query(REVISION_DIFF, { from, to: revisionId });
  expect(revisionDiff.totalAnnualCost.from).toBeCloseTo(210_363, 0);
  expect(revisionDiff.exchangers[2]).toMatchObject({ change: 'CHANGED', from: { name: 'E3' } });
  expect(revisionDiff.exchangers[2].periods[0]).toEqual({ period: { name: 'P1' }, duty: { delta: 10 } });

  const { review } = (await designer.query(REVIEW_REQUEST, { revisionId, reviewerIds: [reviewer.id] }))
    .reviewRequest;
  expect(review.status).toBe('PENDING');
  expect(
    await reviewer.query(REVIEW_SUBMIT, { reviewId: review.id, revisionId, verdict: 'APPROVE' }),
  ).toEqual({
    reviewSubmit: { review: { status: 'APPROVED' }, userErrors: [] },
  });

  const [{ revisions }] = (await reviewer.query(DASHBOARD, { teamId })).team.cases.nodes;
  expect(revisions.nodes[0]).toEqual({
    number: 2,
    totalAnnualCost: revisionDiff.totalAnnualCost.to,
    author: { name: 'Designer' },
  });
});

it('gives reviews, verdicts, threads, comments and activity to members alone', async () => {
  const [team, { owner: outsider }] = [await newTeam(), await newTeam()];
  const review = await openReview(team);
  await review.submit(team.reviewer, 'APPROVE');
  await team.reviewer.mutate('threadStart', { revisionId: team.revisionId, body: 'Why?' });
  const { id, submissions, activity, threads } = await review.read(`id submissions { nodes { id } }
    activity { nodes { id } } threads { nodes { thread { id comments { nodes { id } } } } }`);
  const [{ thread }] = threads.nodes;
  const nodes = {
    Review: { id },
    ReviewSubmission: submissions.nodes[0],
    Activity: activity.nodes[0],
    Thread: thread,
    Comment: thread.comments.nodes[0],
  };
  for (const [__typename, { id }] of Object.entries(nodes)) {
    expect(await read(team.viewer, 'node', id, '__typename id')).toEqual({ __typename, id });
    expect(await read(outsider, 'node', id, 'id')).toBeNull();
  }
  expect(await outsider.query('{ reviews { totalCount } }')).toEqual({ reviews: { totalCount: 0 } });
});
