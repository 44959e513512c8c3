import { Float, Int, ObjectType } from 'type-graphql';
import type { Fault } from '../../../engine/model/fault.js';
import type { AlternativeReason, StopReason } from '../../../engine/synthesis/result.js';
import { connectionType } from '../../graphql/connection.js';
import { enumType, Has, MayHave } from '../../graphql/fields.js';
import { Node } from '../../graphql/node.js';
import { UserErrorType } from '../../graphql/payload.js';
import type { RunStatus } from '../../platform/database/generated/client.js';
import { PeriodType } from '../cases/period-types.js';

export const RunStatusEnum = enumType('RunStatus', 'Where a run stands. The last four are final.', {
  QUEUED: ['QUEUED', 'It waits for a worker.'],
  RUNNING: ['RUNNING', 'A worker is solving it.'],
  SUCCEEDED: ['SUCCEEDED', 'It made a revision.'],
  INFEASIBLE: ['INFEASIBLE', 'No network can serve the case: see `faults`.'],
  FAILED: ['FAILED', 'The solver found nothing, or broke down: see `failureReason`.'],
  CANCELLED: ['CANCELLED', 'It made no revision. Its best network, if any, is among its `alternatives`.'],
});

const StopReasonEnum = enumType('StopReason', 'Why a search stopped.', {
  CONVERGED: ['converged', 'It no longer improved.'],
  TIME_LIMIT: ['timeLimit', 'Its time was up.'],
  WORK_LIMIT: ['workLimit', 'It had done the work asked for.'],
  CANCELLED: ['cancelled', 'Someone cancelled it.'],
});

const AlternativeReasonEnum = enumType('AlternativeReason', 'Why a run kept a network.', {
  BEST: ['best', 'It is the best that a cancelled run had found.'],
  FEWER_EXCHANGERS: ['fewerExchangers', 'It is the best with fewer exchangers.'],
  FEWER_SHELLS: ['fewerShells', 'It is the best with fewer shells.'],
  OTHER_STRUCTURE: ['otherStructure', 'It is a good one with other matches.'],
});

@ObjectType('RunProgress', { description: 'How far a run has come.' })
class RunProgressType {
  @Has(() => String, 'What the method is doing, in a few words.') phase!: string;
  @MayHave(() => Float, 'The total annual cost of the best valid network so far.') bestCost!: number | null;
  @Has(() => Int, 'The work done so far.') work!: number;
  @Has(() => Float, 'Since the solver started.') elapsedSeconds!: number;
}

@ObjectType('CostImprovement', { description: 'A moment at which a run found a cheaper network.' })
export class CostImprovementType {
  @Has(() => Float, 'Since the solver started.') elapsedSeconds!: number;
  @Has(() => Int, 'The work done by then.') work!: number;
  @Has(() => Float, 'Its total annual cost.') cost!: number;
}

@ObjectType('EnergyGap', {
  description: "A network's utility use in one period, against the energy targets.",
})
export class EnergyGapType {
  @Has(() => PeriodType, 'The period.') period!: PeriodType;
  @Has(() => Float, 'kW of heating used.') hotUtility!: number;
  @Has(() => Float, 'The least kW of heating, by the problem table.') hotUtilityTarget!: number;
  @Has(() => Float, 'kW of cooling used.') coldUtility!: number;
  @Has(() => Float, 'The least kW of cooling, by the problem table.') coldUtilityTarget!: number;
}

/** Its root is an `Alternative` row. */
@ObjectType('Alternative', {
  implements: Node,
  description: 'Another valid network that a run found. It can be made a revision.',
})
export class AlternativeType {
  @Has(() => AlternativeReasonEnum, 'Why the run kept it.') reason!: AlternativeReason;
}

/** Its root is a `Run` row. */
@ObjectType('Run', { implements: Node, description: 'One synthesis of a network for a case version.' })
export class RunType {
  @Has(() => Int, 'From 1 in its case, without gaps.') number!: number;
  @Has(() => RunStatusEnum, 'Where it stands.') status!: RunStatus;
  @Has(() => String, 'Becomes the message of its revision; may be empty.') message!: string;
  @Has(() => Date, 'When it was asked for.') createdAt!: Date;
  @MayHave(() => Date, 'When a worker took it up.') startedAt!: Date | null;
  @MayHave(() => Date, 'When it ended.') finishedAt!: Date | null;
  @MayHave(() => Date, 'When someone cancelled it.') cancelRequestedAt!: Date | null;
  @Has(() => Int, 'How many times a worker has taken it up.') attempt!: number;
  @MayHave(() => RunProgressType, 'The latest report; null before the first.')
  progress!: RunProgressType | null;
  @MayHave(() => String, 'Why it FAILED.') failureReason!: string | null;
  @Has(() => [UserErrorType], 'Why it found no network. Paths lead into the case.') faults!: Fault[];
  @MayHave(() => StopReasonEnum, 'Why the search stopped.') stopReason!: StopReason | null;
  @MayHave(() => String, 'A replay needs the same version of the engine.') engineVersion!: string | null;
  @MayHave(() => Float, 'How many structures it sized.') structuresSized!: number | null;
  @MayHave(() => Float, 'How long the solver took.') elapsedSeconds!: number | null;
  @MayHave(() => Float, 'No network for this case version has a lower total annual cost.')
  lowerBound!: number | null;
}

export const RunConnection = connectionType('Run', () => RunType);
