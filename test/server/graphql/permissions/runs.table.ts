import { finishedRun, queueRun } from '../../../support/runs.js';
import { DESIGNERS, MEMBERS, mutation, type Table } from './table.js';

export default {
  run: { allowed: MEMBERS, args: async (team) => ({ id: await queueRun(team) }) },
  runProgress: { allowed: MEMBERS, args: async (team) => ({ runId: await queueRun(team) }) },
  runStart: mutation(DESIGNERS, ({ caseId }) => ({ caseId })),
  runCancel: mutation(DESIGNERS, async (team) => ({ runId: await queueRun(team) })),
  alternativeSave: mutation(DESIGNERS, async (team) => {
    const id = await finishedRun(team);
    const { run } = await team.owner.query('query ($id: ID!) { run(id: $id) { alternatives { id } } }', {
      id,
    });
    return { alternativeId: run.alternatives[0].id };
  }),
} satisfies Table;
