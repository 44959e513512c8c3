import { Float, ID, Int, ObjectType } from 'type-graphql';
import type { ShellCheckIteration } from '../../../engine/model/rated-network.js';
import { enumType, Has, MayHave } from '../../graphql/fields.js';
import { PeriodType } from '../cases/period-types.js';
import { HardwareFields } from './exchanger-types.js';

export const ShellCheckOutcomeEnum = enumType(
  'ShellCheckOutcome',
  'How the shell-check loop ended. The network is safe to build after any of these.',
  {
    PASSED: ['passed', 'Every exchanger passed.'],
    XP_EXHAUSTED: ['xpExhausted', 'XP could not be lowered any further.'],
    SHELL_LIMIT: ['shellLimit', 'A lower XP would have needed more shells than are allowed.'],
    ITERATION_LIMIT: ['iterationLimit', 'The loop reached its bound.'],
    STOPPED: ['stopped', 'The run was stopped before the loop ended.'],
  },
);

@ObjectType('ShellCheckPeriod', {
  description: "One exchanger in one period, at that period's own shell count. Null figures mean idle.",
})
class ShellCheckPeriodType {
  @Has(() => PeriodType, 'The period.') period!: PeriodType;
  @Has(() => Float, 'kW.') duty!: number;
  @MayHave(() => Float, 'R, the ratio of the two temperature changes, hot over cold.') r!: number | null;
  @MayHave(() => Float, "P, the cold side's thermal effectiveness.") p!: number | null;
  @MayHave(() => Float, 'The shell parameter W; null with an isothermal side or in 1-1.') w!: number | null;
  @MayHave(() => Float, 'Z = ((1 − RP)/(1 − P))^(1/N); null where W is.') z!: number | null;
  @MayHave(() => Int, 'N, the shells in series that XP calls for.') requiredShells!: number | null;
  @MayHave(() => Float, 'The correction factor FT at N shells.') ft!: number | null;
  @MayHave(() => Float, 'm² needed at N shells.') area!: number | null;
}

@ObjectType('ShellCheckExchanger', {
  description: 'The representative exchanger: that of the period with the largest area, or the one as built.',
})
export class ShellCheckExchangerType extends HardwareFields {
  @Has(() => Boolean, 'Whether it has as many shells as any period requires.') passed!: boolean;
  @Has(() => String, 'The verdict in a sentence.') reason!: string;
  @Has(() => [ShellCheckPeriodType], 'Its figures in each period.') periods!: ShellCheckPeriodType[];
}

@ObjectType('ShellCheckIteration', { description: 'One check of every exchanger against every period.' })
export class ShellCheckIterationType {
  /** The engine's value, and where it comes from */
  rated!: ShellCheckIteration;
  revisionId!: string | null;

  @MayHave(() => ID, 'Null in a draft network.') id!: string | null;
  @Has(() => Int, 'From 1.') number!: number;
  @Has(() => Boolean, 'Whether every exchanger passed.') passed!: boolean;
  @Has(() => Float, 'Of the network at this iteration.') totalAnnualCost!: number;
  @Has(() => [ShellCheckExchangerType], 'Each exchanger with its verdict.')
  exchangers!: ShellCheckExchangerType[];
}
