import { Float, Int, ObjectType } from 'type-graphql';
import type { Fault } from '../../../engine/model/fault.js';
import type { Configuration } from '../../../engine/model/settings.js';
import type { TemperatureUnit } from '../../../engine/model/units.js';
import { Has, MayHave } from '../../graphql/fields.js';
import { UserErrorType } from '../../graphql/payload.js';
import { TemperatureUnitEnum } from '../cases/enum-types.js';
import { PeriodType } from '../cases/period-types.js';
import { ConfigurationEnum } from '../revisions/rules-types.js';
import { CrossZoneSavingType, PeriodTargetsType } from './period-targets-types.js';

@ObjectType('CostTarget', {
  description:
    'Targets at one minimum approach. Over several periods, utilities are weighted by duration and ' +
    'hardware is the largest of any. Null figures lack data, or the utilities cannot serve.',
})
class CostTargetType {
  @Has(() => Float, "A temperature difference, in the case's unit.") minApproach!: number;
  @Has(() => Float, 'The least heating, kW.') hotUtility!: number;
  @Has(() => Float, 'The least cooling, kW.') coldUtility!: number;
  @Has(() => Int, 'Exchangers needed, with no heat across a pinch.') units!: number;
  @MayHave(() => Int, 'An estimate of the shells needed.') shells!: number | null;
  @MayHave(() => Float, 'An estimate of the m² needed.') area!: number | null;
  @MayHave(() => Float, 'An estimate of the annualised capital cost.') capitalCost!: number | null;
  @MayHave(() => Float, 'No valid network pays less a year for utilities.') operatingCost!: number | null;
  @MayHave(() => Float, 'Capital plus operating cost: an estimate, not a bound.')
  totalAnnualCost!: number | null;
}

@ObjectType('CaseTargets', { description: 'What a case needs and will about cost, before any design.' })
export class CaseTargetsType {
  @Has(() => TemperatureUnitEnum, 'Of every temperature in it.') temperatureUnit!: TemperatureUnit;
  @MayHave(() => String, 'That of the case, if it names one.') currency!: string | null;
  @Has(() => Float, 'The minimum approach that was used, in that unit.') minApproach!: number;
  @Has(() => ConfigurationEnum, 'Of the area and shell targets.') configuration!: Configuration;
  @Has(() => Float, 'The XP of the area and shell targets.') xp!: number;
  @Has(() => [PeriodTargetsType], "One for each period, in the case's order.") periods!: PeriodTargetsType[];
  @Has(() => CostTargetType, 'All periods together.') overall!: CostTargetType;
  @MayHave(
    () => Float,
    'Tonnes of CO₂ a year at the cheapest use of the utilities, weighted by duration; null where no utility states any, or a period has no such use.',
  )
  emissions!: number | null;
  @MayHave(() => CrossZoneSavingType, 'Weighted by duration; null where the case has no zones.')
  crossZoneSaving!: CrossZoneSavingType | null;
  @Has(() => [UserErrorType], 'Data that the case lacks, and heat that its utilities cannot serve.')
  missing!: Fault[];
}

@ObjectType('PeriodCostTarget', { description: 'Targets of one period, as if it were the only one.' })
class PeriodCostTargetType extends CostTargetType {
  @Has(() => PeriodType, 'The period.') period!: PeriodType;
}

@ObjectType('SweepPoint', { description: 'The targets of all periods together at one minimum approach.' })
class SweepPointType extends CostTargetType {
  @Has(() => [PeriodCostTargetType], 'Period by period.') periods!: PeriodCostTargetType[];
}

@ObjectType('ApproachSweep', { description: 'Target cost over the minimum approach.' })
export class ApproachSweepType {
  /** Of the case, for its drawing */
  temperatureUnit!: TemperatureUnit;
  minApproach!: number;
  currency!: string | null;

  @Has(() => [SweepPointType], 'By rising approach.') points!: SweepPointType[];
  @MayHave(() => Float, "The approach of the cheapest point, in the case's unit; null where none has a cost.")
  bestApproach!: number | null;
}
