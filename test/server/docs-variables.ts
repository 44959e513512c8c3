import { startReceiver } from '../support/receiver.js';
import { queueRun, runEnded } from '../support/runs.js';
import { paperNetwork, seedTeam, type SeededTeam } from '../support/team.js';
import { upload } from '../support/upload.js';

/**
 * What the variables of the docs' examples stand for, by name. Each is made when a page first uses it.
 * The examples run as the team's owner.
 */
export function docsVariables(team: SeededTeam) {
  const { owner, designer, teamId, caseId, caseVersionId, revisionId } = team;
  const values = new Map<string, unknown>();
  const makers: Record<string, () => unknown> = {
    teamId: () => teamId,
    caseId: () => caseId,
    caseVersionId: () => caseVersionId,
    revisionId: () => revisionId,
    newRevisionId: () => team.addRevision(),
    userId: () => team.viewer.id,
    reviewerIds: () => [team.reviewer.id],
    base64: () => upload('paper.json').base64,
    networkBase64: () => upload('paper-network.json').base64,
    url: async () => (await startReceiver()).url,
    from: () => revisionId,
    to: () => team.addRevision(paperNetwork(), designer, { xp: 0.8 }),
    fromVersion: () => caseVersionId,
    async toVersion() {
      const edit = {
        caseId: (await team.addCase()).caseId,
        expectedVersion: 1,
        changes: [{ removePeriod: 'P3' }],
      };
      return (await owner.mutate('caseEdit', edit, 'case { currentVersion { id } }')).case.currentVersion.id;
    },
    fromIteration: async () => (await iterations())[0].id,
    toIteration: async () => (await iterations())[1].id,
    runId: () => finishRun('HYBRID'),
    async alternativeId() {
      const id = await finishRun('SIMULTANEOUS');
      const { run } = await owner.query('query ($id: ID!) { run(id: $id) { alternatives { id } } }', { id });
      return run.alternatives[0].id;
    },
    async code() {
      const other = await seedTeam(team.server);
      return (await other.owner.mutate('invitationCreate', { teamId: other.teamId, role: 'VIEWER' }, 'code'))
        .code;
    },
    async reviewId() {
      const input = { revisionId, reviewerIds: [owner.id] };
      return (await designer.mutate('reviewRequest', input, 'review { id }')).review.id;
    },
    async threadId() {
      return (await designer.mutate('threadStart', { revisionId, body: 'Why?' }, 'thread { id }')).thread.id;
    },
  };

  async function iterations() {
    const text = 'query ($revisionId: ID!) { revision(id: $revisionId) { shellCheckIterations { id } } }';
    return (await owner.query(text, { revisionId })).revision.shellCheckIterations;
  }

  async function finishRun(method: string) {
    const runId = await queueRun(team, {
      settings: { method, threads: 1, ...(method === 'SIMULTANEOUS' && { work: 3 }) },
    });
    await runEnded(owner, runId);
    return runId;
  }

  return {
    async get(name: string) {
      if (!values.has(name) && !makers[name])
        throw new Error(`Add $${name} to test/server/docs-variables.ts.`);
      if (!values.has(name)) values.set(name, await makers[name]());
      return values.get(name);
    },
    /** A payload's `x { id }` stands for `$xId` from then on. */
    async learn(payload: Record<string, { id?: string }>) {
      for (const [key, value] of Object.entries(payload)) if (value?.id) values.set(`${key}Id`, value.id);
      if (payload.run?.id) await runEnded(owner, payload.run.id);
    },
  };
}
