import { Float, Int, ObjectType } from 'type-graphql';
import type { Kind } from '../../../engine/model/case.js';
import type { ExchangerRole } from '../../../engine/model/rated-network.js';
import { Has, MayHave } from '../../graphql/fields.js';
import { KindEnum } from '../cases/enum-types.js';
import { PeriodType, SideType } from '../cases/period-types.js';
import { ExchangerRoleEnum, TerminalFields } from '../revisions/exchanger-types.js';
import { DraftNetworkType, type DraftNetwork } from '../revisions/network-types.js';

@ObjectType('StepSegment', { description: 'A piece of one stream on a STEP curve.' })
class StepSegmentType {
  @Has(() => SideType, 'The stream.') stream!: SideType;
  @Has(() => Float, "Unshifted, in the case's unit.") lowTemperature!: number;
  @Has(() => Float, "Unshifted, in the case's unit.") highTemperature!: number;
  @Has(() => Float, "kW on the plot's enthalpy axis.") lowEnthalpy!: number;
  @Has(() => Float, "kW on the plot's enthalpy axis.") highEnthalpy!: number;
}

@ObjectType('StepCurve', { description: 'A chain of stream segments on the temperature-enthalpy plot.' })
export class StepCurveType {
  @Has(() => KindEnum, 'Whether it chains hot or cold streams.') kind!: Kind;
  @Has(() => Int, 'From 1, the curve with the largest heat capacity flows.') rank!: number;
  @Has(() => [StepSegmentType], 'From cold to hot.') segments!: StepSegmentType[];
}

@ObjectType('HeatMatch', {
  description:
    'A slice of the HEAT diagram with its shell parameters, which are null where they do not apply.',
})
export class HeatMatchType extends TerminalFields {
  @MayHave(() => SideType, 'What gives heat; null where no utility can serve.') hot!: SideType | null;
  @MayHave(() => SideType, 'What takes heat; null where no utility can serve.') cold!: SideType | null;
  @Has(() => ExchangerRoleEnum, 'What it connects.') role!: ExchangerRole;
  @MayHave(() => Float, 'The shell parameter W.') w!: number | null;
  @MayHave(() => Float, 'Z = ((1 − RP)/(1 − P))^(1/N), for the N shells required.') z!: number | null;
  @MayHave(() => Float, 'The correction factor FT at the shells required.') ft!: number | null;
  @MayHave(() => Float, 'm² at FT = 1.') counterCurrentArea!: number | null;
  @MayHave(() => Float, 'm² at `ft`.') area!: number | null;
}

/** Its root is the engine's `StepHeat` with a `caseVersionId`. */
@ObjectType('StepHeat', { description: 'Steps 1 and 2 of the hybrid method for one period.' })
export class StepHeatType {
  @Has(() => Float, 'The heating target, kW.') hotUtility!: number;
  @Has(() => Float, 'The cooling target, kW.') coldUtility!: number;
  @MayHave(() => Float, 'm² of all matches at FT = 1; null where one has no area.')
  counterCurrentArea!: number | null;
  @MayHave(() => Float, 'm² of all matches at their FT; null where one has no area.') area!: number | null;
}

@ObjectType('Candidate', { description: 'An exchanger that the reduced superstructure offers.' })
export class CandidateType {
  @Has(() => SideType, 'What gives heat.') hot!: SideType;
  @Has(() => SideType, 'What takes heat.') cold!: SideType;
  @Has(() => ExchangerRoleEnum, 'What it connects.') role!: ExchangerRole;
  @Has(() => Int, 'Its stage in the superstructure.') stage!: number;
  @Has(() => [PeriodType], 'The periods whose HEAT diagram has it; empty for an added utility match.')
  periods!: PeriodType[];
  @Has(() => Boolean, 'Whether the delivered network has it.') selected!: boolean;
}

/** Its root is the engine's `Superstructure` with a `caseVersionId`. */
@ObjectType('Superstructure', {
  description: "Step 3 of the hybrid method: all periods' matches in common stages.",
})
export class SuperstructureType {
  @Has(() => Int, 'How many stages it has.') stages!: number;
}

@ObjectType('CounterCurrentReference', { description: 'What step 3 gives where FT is taken as 1.' })
export class CounterCurrentReferenceType {
  @Has(() => DraftNetworkType, 'The network of pure counter-current exchangers.') network!: DraftNetwork;
  @Has(() => Float, '1 − its area / the delivered area.') areaUnderstatement!: number;
  @Has(() => Float, '1 − its total annual cost / the delivered one.') costUnderstatement!: number;
}
