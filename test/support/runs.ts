import { parseSettings } from '../../src/engine/model/settings.js';
import { ENGINE_VERSION, type SynthesisResult } from '../../src/engine/synthesis/result.js';
import { evaluateNetwork } from '../../src/engine/thermal/evaluate.js';
import { storeRunResult } from '../../src/server/features/runs/store-result.js';
import type { Client } from './client.js';
import { paperCase, paperNetwork, rowId, type SeededTeam } from './team.js';

/** Follows a run to its end, and gives its last status. */
export async function runEnded(client: Client, runId: string): Promise<string> {
  let status = '';
  const operation = 'subscription ($runId: ID!) { runProgress(runId: $runId) { status } }';
  for await (const { data } of client.subscribe(operation, { runId })) status = data.runProgress.status;
  return status;
}

// The rest stands in for a worker, on a server that has none.

export async function queueRun(team: SeededTeam, input = {}): Promise<string> {
  return (await team.designer.mutate('runStart', { caseId: team.caseId, ...input }, 'run { id }')).run.id;
}

export async function claimRun(team: SeededTeam, runId: string, attempt = 1) {
  await team.server.db.run.update({
    where: { id: rowId('Run', runId) },
    data: { status: 'RUNNING', attempt },
  });
}

/** A result that holds the paper's network, and as an alternative the same at XP 0.8 throughout. */
export function paperResult(changes: Partial<SynthesisResult> = {}): SynthesisResult {
  const rated = (xp: number) => evaluateNetwork(paperCase(), paperNetwork(), parseSettings({ xp }));
  return {
    status: 'succeeded',
    stopReason: 'converged',
    network: rated(0.9),
    faults: [],
    alternatives: [{ reason: 'otherStructure', network: rated(0.8) }],
    lowerBound: null,
    energyGaps: [],
    hybrid: null,
    settings: parseSettings(),
    work: 1,
    structuresSized: 1,
    elapsedSeconds: 1,
    history: [],
    engineVersion: ENGINE_VERSION,
    ...changes,
  };
}

export async function finishedRun(team: SeededTeam, result = paperResult(), input = {}): Promise<string> {
  const runId = await queueRun(team, input);
  await claimRun(team, runId);
  await storeRunResult(team.server.platform, rowId('Run', runId), 1, result);
  return runId;
}
