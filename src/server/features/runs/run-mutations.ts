import { Ctx, ID, InputType, Int, Mutation, Resolver } from 'type-graphql';
import type { Context } from '../../graphql/context.js';
import { Has, Input, MayHave } from '../../graphql/fields.js';
import { payloadType } from '../../graphql/payload.js';
import { caseNode } from '../cases/load-case.js';
import { cancelRun } from './cancel-run.js';
import { runNode } from './load-run.js';
import { RunType } from './run-types.js';
import { RunSettingsInput } from './settings-inputs.js';
import { startRun, type RunRequest } from './start-run.js';

@InputType({ description: "A run of a case's current version." })
class RunStartInput implements RunRequest {
  @Has(() => ID, 'The case.') caseId!: string;
  @MayHave(() => RunSettingsInput, 'What differs from the defaults.') settings?: RunSettingsInput | null;
  @MayHave(() => ID, 'A revision of the case to improve on. If it is still valid, the result is no dearer.')
  startRevisionId?: string | null;
  @MayHave(() => Int, 'The number of the version that you mean. CONFLICT if it is no longer current.')
  expectedVersion?: number | null;
  @MayHave(() => String, 'The message of the revision that it makes.') message?: string | null;
  @MayHave(
    () => String,
    'Any text of up to 200 characters. A repeat with it on this case gives the first run.',
  )
  idempotencyKey?: string | null;
}

@InputType({ description: 'The run to cancel.' })
class RunCancelInput {
  @Has(() => ID, 'A run that has not ended.') runId!: string;
}

const StartPayload = payloadType('runStart', { run: [() => RunType, 'The run.'] });
const CancelPayload = payloadType('runCancel', {
  run: [() => RunType, 'The run. A running one stays RUNNING until its worker has stopped.'],
});

@Resolver()
export class RunMutations {
  @Mutation(() => StartPayload, {
    description: 'Queues the synthesis of a network. Success makes a revision.',
  })
  async runStart(@Input(() => RunStartInput) input: RunStartInput, @Ctx() context: Context) {
    const row = await caseNode.require(context, input.caseId, 'design', ['caseId']);
    return { run: await startRun(context, row, input) };
  }

  @Mutation(() => CancelPayload, { description: 'Stops a run. It keeps its best network as an alternative.' })
  async runCancel(@Input(() => RunCancelInput) input: RunCancelInput, @Ctx() context: Context) {
    const { id } = await runNode.require(context, input.runId, 'design', ['runId']);
    return { run: await cancelRun(context, id) };
  }
}
