import { openReview, read } from '../../../support/collaboration.js';
import { DESIGNERS, MEMBERS, mutation, REVIEWERS, SIGNED_IN, type Table } from './table.js';

async function reviewId(team) {
  return (await openReview(team, [team.reviewer], await team.addRevision())).reviewId;
}

/** Made by a member who is none of the callers, and naming every caller who may review. */
async function reviewForAll(team) {
  const author = await team.addMember('DESIGNER', 'Author');
  const revisionId = await team.addRevision(undefined, author);
  const review = await openReview(
    { ...team, designer: author },
    [team.owner, team.designer, team.reviewer],
    revisionId,
  );
  return { reviewId: review.reviewId, revisionId };
}

async function startThread({ revisionId }, author) {
  const fields = 'thread { id comments { nodes { id } } }';
  return (await author.mutate('threadStart', { revisionId, body: 'Why?' }, fields)).thread;
}

const threadId = async (team) => (await startThread(team, team.owner)).id;
const bothSides = (id) => ({ from: id, to: id });

export default {
  revisionDiff: { allowed: MEMBERS, args: ({ revisionId }) => bothSides(revisionId) },
  caseVersionDiff: { allowed: MEMBERS, args: ({ caseVersionId }) => bothSides(caseVersionId) },
  shellCheckIterationDiff: {
    allowed: MEMBERS,
    async args({ owner, revisionId }) {
      const { shellCheckIterations } = await read(
        owner,
        'revision',
        revisionId,
        'shellCheckIterations { id }',
      );
      return bothSides(shellCheckIterations[0].id);
    },
  },

  review: { allowed: MEMBERS, args: async (team) => ({ id: await reviewId(team) }) },
  reviews: { allowed: SIGNED_IN },
  reviewRequest: mutation(DESIGNERS, (team) => ({
    revisionId: team.revisionId,
    reviewerIds: [team.reviewer.id],
  })),
  reviewSubmit: mutation(REVIEWERS, async (team) => ({ ...(await reviewForAll(team)), verdict: 'APPROVE' })),
  reviewMarkSeen: mutation(REVIEWERS, reviewForAll),
  reviewUpdate: mutation(DESIGNERS, async (team) => ({ reviewId: await reviewId(team), title: 'Retitled' })),
  reviewMove: mutation(DESIGNERS, async (team) => {
    const { reviewId, revisionId } = await reviewForAll(team);
    return { reviewId, expectedRevisionId: revisionId, revisionId: await team.addRevision() };
  }),
  reviewClose: mutation(DESIGNERS, async (team) => ({ reviewId: await reviewId(team) })),
  reviewReopen: mutation(DESIGNERS, async (team) => {
    const input = { reviewId: await reviewId(team) };
    await team.owner.mutate('reviewClose', input);
    return input;
  }),
  caseBaselineSet: mutation(DESIGNERS, async (team) => {
    const revisionId = await team.addRevision();
    await (await openReview(team, [team.reviewer], revisionId)).submit(team.reviewer, 'APPROVE');
    return { revisionId };
  }),

  thread: { allowed: MEMBERS, args: async (team) => ({ id: await threadId(team) }) },
  threadStart: mutation(REVIEWERS, ({ revisionId }) => ({ revisionId, body: 'Why?' })),
  threadReply: mutation(REVIEWERS, async (team) => ({ threadId: await threadId(team), body: 'Because.' })),
  threadResolve: mutation(REVIEWERS, async (team) => ({ threadId: await threadId(team) })),
  threadReopen: mutation(REVIEWERS, async (team) => {
    const input = { threadId: await threadId(team) };
    await team.owner.mutate('threadResolve', input);
    return input;
  }),
  commentUpdate: mutation(REVIEWERS, async (team, user) => {
    const author = [team.designer, team.reviewer].includes(user) ? user : team.owner;
    return { commentId: (await startThread(team, author)).comments.nodes[0].id, body: 'Why so?' };
  }),

  activityAdded: { allowed: MEMBERS, args: ({ teamId }) => ({ teamId }), trigger: threadId },
} satisfies Table;
