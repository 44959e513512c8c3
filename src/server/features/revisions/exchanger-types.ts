import { Float, ID, Int, ObjectType } from 'type-graphql';
import type { Kind } from '../../../engine/model/case.js';
import type { ExchangerRole, RatedExchanger, RatedPiece } from '../../../engine/model/rated-network.js';
import { enumType, Has, MayHave } from '../../graphql/fields.js';
import { KindEnum } from '../cases/enum-types.js';
import { PeriodType, SideType } from '../cases/period-types.js';

export const ExchangerRoleEnum = enumType('ExchangerRole', 'What an exchanger connects.', {
  PROCESS: ['process', 'Two process streams.'],
  HEATER: ['heater', 'A hot utility and a cold stream.'],
  COOLER: ['cooler', 'A hot stream and a cold utility.'],
});

@ObjectType('Bypass', {
  description: 'The flow to lead round an exchanger so that, as built, it delivers exactly its duty.',
})
class BypassType {
  @Has(() => KindEnum, 'The side that is bypassed.') side!: Kind;
  @Has(() => Float, "The share of that side's flow, from 0 to 1.") fraction!: number;
}

@ObjectType('ExchangerPiece', {
  description: 'A length of an exchanger in which neither side changes segment.',
})
class ExchangerPieceType implements RatedPiece {
  @Has(() => Float, 'kW.') duty!: number;
  @Has(() => Float, "The hot side at the piece's hot end, in the case's unit.") hotIn!: number;
  @Has(() => Float, "The hot side at the piece's cold end, in the case's unit.") hotOut!: number;
  @Has(() => Float, "The cold side at the piece's cold end, in the case's unit.") coldIn!: number;
  @Has(() => Float, "The cold side at the piece's hot end, in the case's unit.") coldOut!: number;
  @Has(() => Float, "The sum of the two sides' contributions here, in the case's unit.") minApproach!: number;
  @Has(() => Float, 'Overall heat transfer coefficient, kW/(m² K).') u!: number;
  @Has(() => Float, 'Log mean temperature difference, K.') lmtdKelvin!: number;
  @Has(() => Float, "Its part of the m² needed, at the exchanger's FT.") requiredArea!: number;
}

/** The figures that an exchanger and a match of the HEAT diagram share. */
@ObjectType()
export abstract class TerminalFields {
  @Has(() => Float, 'kW.') duty!: number;
  @MayHave(() => Float, "The hot side's inlet temperature, in the case's unit.") hotIn!: number | null;
  @MayHave(() => Float, "The hot side's outlet temperature, in the case's unit.") hotOut!: number | null;
  @MayHave(() => Float, "The cold side's inlet temperature, in the case's unit.") coldIn!: number | null;
  @MayHave(() => Float, "The cold side's outlet temperature, in the case's unit.") coldOut!: number | null;
  @MayHave(() => Float, 'R = hot-side change / cold-side change; null where the cold side is isothermal.')
  r!: number | null;
  @MayHave(() => Float, 'P = cold-side change / (hot inlet − cold inlet).') p!: number | null;
  @MayHave(() => Int, 'The shells in series that XP calls for.') requiredShells!: number | null;
}

@ObjectType('PeriodResult', {
  description:
    'One exchanger in one period, without its bypass. Where it is idle the duty is 0 and its figures are null.',
})
export class PeriodResultType extends TerminalFields {
  @Has(() => PeriodType, 'The period.') period!: PeriodType;
  @Has(() => Boolean, 'Whether the duty is 0.') isIdle!: boolean;
  @MayHave(() => Float, "The share of the hot stream's flow in this branch; null for a utility.")
  hotFraction!: number | null;
  @MayHave(() => Float, "The share of the cold stream's flow in this branch; null for a utility.")
  coldFraction!: number | null;
  @MayHave(
    () => Float,
    "The minimum approach of this match, in the case's unit; over pieces, that of the one with the least to spare.",
  )
  minApproach!: number | null;
  @MayHave(() => Float, 'Overall heat transfer coefficient, kW/(m² K); over pieces, the mean by area.') u!:
    number | null;
  @MayHave(
    () => Float,
    "Log mean temperature difference, in the case's unit; over pieces, duty / Σ (duty / LMTD).",
  )
  lmtd!: number | null;
  @MayHave(() => Float, 'The same in K: requiredArea = duty / (u × lmtdKelvin × ft).')
  lmtdKelvin!: number | null;
  @MayHave(() => Float, 'The correction factor FT at the shells built.') ft!: number | null;
  @MayHave(() => Float, 'm² needed at the shells built.') requiredArea!: number | null;
  @MayHave(() => Float, 'm² built less m² needed.') spareArea!: number | null;
  @MayHave(() => BypassType, 'What takes up the spare area; null where both sides are isothermal.')
  bypass!: BypassType | null;
  @Has(
    () => [ExchangerPieceType],
    'From the hot end. Empty unless a side changes segment inside the exchanger.',
  )
  pieces!: RatedPiece[];
  @Has(() => Float, "This period's part of the exchanger's utility cost, a year.") operatingCost!: number;
}

/** The figures that an exchanger has both as built and in a shell check. */
@ObjectType()
export abstract class HardwareFields {
  @Has(() => String, 'Unique in its network.') name!: string;
  @Has(() => SideType, 'The stream or utility that gives heat.') hot!: SideType;
  @Has(() => SideType, 'The stream or utility that takes heat.') cold!: SideType;
  @Has(() => Int, 'Hot streams pass the stages in rising order, cold streams in falling order.')
  stage!: number;
  @Has(() => Float, 'The share of the largest possible P that one shell may use.') xp!: number;
  @Has(() => Int, 'Shells in series.') shells!: number;
  @Has(() => Float, 'm², all shells together.') area!: number;
  @MayHave(() => PeriodType, 'The period that needs the most area; null where it never works.')
  areaPeriod!: PeriodType | null;
  @MayHave(() => PeriodType, 'The period that needs the most shells; null where it never works.')
  shellsPeriod!: PeriodType | null;
}

@ObjectType('Exchanger', { description: 'One unit of a network, as built.' })
export class ExchangerType extends HardwareFields {
  /** The engine's value, and where it comes from */
  rated!: RatedExchanger;
  caseVersionId!: string;
  revisionId!: string | null;
  rowId!: string | null;

  @MayHave(() => ID, 'Of this exchanger in this revision; null in a draft network.') id!: string | null;
  @MayHave(() => ID, "Shared with the same unit in the case's other revisions; null in a draft network.")
  identity!: string | null;
  @Has(() => ExchangerRoleEnum, 'What it connects.') role!: ExchangerRole;
  @Has(() => Float, 'Its annualised capital cost, with its cost factor and its piping.') capitalCost!: number;
  @Has(() => Float, 'The cost of its utility, a year; 0 for a process exchanger.') operatingCost!: number;
  @Has(() => [PeriodResultType], 'One for each period of the case, in its order.')
  periods!: PeriodResultType[];
}

@ObjectType('UtilityPeriodUse', { description: 'The use of one utility in one period.' })
class UtilityPeriodUseType {
  @Has(() => PeriodType, 'The period.') period!: PeriodType;
  @Has(() => Float, 'kW.') duty!: number;
  @Has(() => Float, "This period's part of the utility's cost, a year.") cost!: number;
  @MayHave(() => Float, "This period's part of its tonnes of CO₂ a year; null where it states none.")
  emissions!: number | null;
}

@ObjectType('UtilityUse', { description: 'What a network takes of one utility.' })
export class UtilityUseType {
  @Has(() => String, 'The name of the utility.') name!: string;
  @Has(() => KindEnum, 'Whether it heats or cools.') kind!: Kind;
  @Has(() => Float, "A year, weighted by the periods' durations.") cost!: number;
  @MayHave(() => Float, 'Tonnes of CO₂ a year, weighted likewise; null where it states none.') emissions!:
    number | null;
  @Has(() => [UtilityPeriodUseType], 'Period by period.') periods!: UtilityPeriodUseType[];
}

@ObjectType('PeriodEmissions', { description: 'The CO₂ of all utilities in one period.' })
export class PeriodEmissionsType {
  @Has(() => PeriodType, 'The period.') period!: PeriodType;
  @Has(() => Float, "This period's part of the tonnes of CO₂ a year.") emissions!: number;
}
