import { Float, Int, ObjectType } from 'type-graphql';
import type { Kind } from '../../../engine/model/case.js';
import type { TemperatureUnit } from '../../../engine/model/units.js';
import { Has, MayHave } from '../../graphql/fields.js';
import { KindEnum } from '../cases/enum-types.js';
import { PeriodType } from '../cases/period-types.js';

@ObjectType('Pinch', { description: 'A temperature that no heat crosses when the energy targets are met.' })
class PinchType {
  @Has(() => Float, "Of hot streams that contribute half the minimum approach, in the case's unit.")
  hot!: number;
  @Has(() => Float, "Of such cold streams, in the case's unit: one minimum approach lower.") cold!: number;
  @Has(() => Float, "Midway between the two, in the case's unit.") shifted!: number;
}

@ObjectType('CurvePoint', { description: 'A corner of a composite curve.' })
class CurvePointType {
  @Has(() => Float, 'kW.') enthalpy!: number;
  @Has(() => Float, "In the case's unit.") temperature!: number;
}

@ObjectType('CompositeCurves', { description: 'The curves of one period, each from cold to hot.' })
class CompositeCurvesType {
  @Has(() => [CurvePointType], 'The hot streams together, from enthalpy 0.') hot!: CurvePointType[];
  @Has(() => [CurvePointType], 'The cold streams together, from the cold utility target.')
  cold!: CurvePointType[];
  @Has(() => [CurvePointType], 'The grand composite curve, in shifted temperatures.')
  grand!: CurvePointType[];
}

@ObjectType('UtilityLoad', { description: 'What the cheapest choice takes of one utility in one period.' })
class UtilityLoadType {
  @Has(() => String, 'The name of the utility.') name!: string;
  @Has(() => KindEnum, 'Whether it heats or cools.') kind!: Kind;
  @Has(() => Float, 'kW.') duty!: number;
  @MayHave(() => Float, 'A year, were this the only period; null without a price.') cost!: number | null;
  @MayHave(() => Float, 'Tonnes of CO₂ a year, likewise; null where the utility states none.') emissions!:
    number | null;
}

@ObjectType('Shortfall', {
  description: 'Heating or cooling that no stream or utility of a period can give.',
})
class ShortfallType {
  @Has(() => KindEnum, 'The kind of utility that is lacking.') kind!: Kind;
  @Has(() => Float, 'kW.') duty!: number;
  @Has(() => Float, "A further utility at this temperature, in the case's unit, would make it up.")
  temperature!: number;
  @Has(() => [String], 'The names of the streams at whose temperatures it lacks.') streams!: string[];
  @Has(() => String, 'The same in words.') message!: string;
}

@ObjectType('UtilityTarget', { description: "The cheapest use of one period's utilities." })
class UtilityTargetType {
  @Has(() => [UtilityLoadType], 'Every utility of the period, used or not.') loads!: UtilityLoadType[];
  @MayHave(() => Float, 'A year, were this the only period; null without a price, or with a shortfall.')
  cost!: number | null;
  @MayHave(
    () => Float,
    'Tonnes of CO₂ a year at these loads; null where no utility states any, or with a shortfall.',
  )
  emissions!: number | null;
  @Has(() => [ShortfallType], 'With any of these, no network exists.') shortfalls!: ShortfallType[];
  @Has(() => Boolean, 'False where the forbidden matches were too many to model, and were left out.')
  honoursForbiddenMatches!: boolean;
}

@ObjectType('ZoneTarget', { description: 'What one zone needs, were it to exchange no heat with any other.' })
class ZoneTargetType {
  @MayHave(() => String, 'Null for the streams that name no zone.') zone!: string | null;
  @Has(() => Float, 'The least heating, kW.') hotUtility!: number;
  @Has(() => Float, 'The least cooling, kW.') coldUtility!: number;
}

@ObjectType('CrossZoneSaving', { description: 'What the whole site needs less than its zones need alone.' })
export class CrossZoneSavingType {
  @Has(() => Float, 'Heating, kW.') hotUtility!: number;
  @Has(() => Float, 'Cooling, kW.') coldUtility!: number;
  @MayHave(
    () => Float,
    'A year, in the least utility bill, before piping; null where either bill is unknown.',
  )
  operatingCost!: number | null;
}

@ObjectType('PeriodTargets', {
  description: 'What one period needs, before any design. `CaseTargets.missing` says why a figure is null.',
})
export class PeriodTargetsType {
  /** For its drawings */
  temperatureUnit!: TemperatureUnit;

  @Has(() => PeriodType, 'The period.') period!: PeriodType;
  @Has(() => Float, 'The least heating, kW, by the problem table.') hotUtility!: number;
  @Has(() => Float, 'The least cooling, kW, by the problem table.') coldUtility!: number;
  @Has(() => Float, 'The most kW that can pass from hot streams to cold ones.') heatRecovery!: number;
  @Has(() => [PinchType], 'Hottest first. The end of a threshold problem is no pinch.') pinches!: PinchType[];
  @Has(() => CompositeCurvesType, 'The composite and grand composite curves.') curves!: CompositeCurvesType;
  @Has(() => [ZoneTargetType], 'Each zone alone, by name; empty where the case has no zones.')
  zones!: ZoneTargetType[];
  @MayHave(() => CrossZoneSavingType, 'Were this the only period; null where the case has no zones.')
  crossZoneSaving!: CrossZoneSavingType | null;
  @MayHave(() => UtilityTargetType, 'The cheapest use of the utilities.')
  utilities!: UtilityTargetType | null;
  @Has(() => Int, 'Exchangers needed, with no heat across a pinch.') units!: number;
  @MayHave(() => Int, 'An estimate of the shells needed.') shells!: number | null;
  @MayHave(() => Float, 'An estimate of the m² needed at FT = 1.') counterCurrentArea!: number | null;
  @MayHave(() => Float, 'An estimate of the m² needed in the chosen configuration.') area!: number | null;
  @MayHave(() => Float, 'The annualised cost of those units, shells and m².') capitalCost!: number | null;
}
