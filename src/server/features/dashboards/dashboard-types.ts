import { Float, Int, ObjectType } from 'type-graphql';
import type { Saving } from '../../../engine/compare/savings.js';
import { connectionType } from '../../graphql/connection.js';
import { Has, MayHave } from '../../graphql/fields.js';
import { PeriodType } from '../cases/period-types.js';

@ObjectType('CurrencyTotals', { description: "The costs of a team's baselines in one currency." })
export class CurrencyTotalsType {
  @MayHave(() => String, 'Null for the cases that name none.') currency!: string | null;
  @Has(() => Int, 'The baselines in it.') baselineCount!: number;
  @Has(() => Float, 'Cost a year.') totalAnnualCost!: number;
  @Has(() => Float, 'Capital cost a year.') capitalCost!: number;
  @Has(() => Float, 'Utility cost a year.') operatingCost!: number;
}

@ObjectType('TeamTotals', { description: "Sums over a team's cases, leaving out the archived ones." })
export class TeamTotalsType {
  @Has(() => Int, 'Cases.') caseCount!: number;
  @Has(() => Int, 'Their revisions.') revisionCount!: number;
  @Has(() => Int, 'Their runs.') runCount!: number;
  @Has(() => Int, "The team's runs that are queued or running.") activeRunCount!: number;
  @Has(() => Int, 'Reviews that are open.') openReviewCount!: number;
  @Has(() => Int, 'Cases with a baseline. The sums below are over these.') baselineCount!: number;
  @Has(() => [CurrencyTotalsType], 'Their costs in each currency, the one with most baselines first.')
  baselineCosts!: CurrencyTotalsType[];
  @MayHave(() => String, 'The currency that most baselines name, if any does.') currency!: string | null;
  @Has(
    () => Float,
    'Cost a year, of the baselines that name `currency` or none. `baselineCosts` has the others.',
  )
  baselineTotalAnnualCost!: number;
  @Has(() => Float, 'Capital cost a year, of the same baselines.') baselineCapitalCost!: number;
  @Has(() => Float, 'Utility cost a year, of the same baselines.') baselineOperatingCost!: number;
  @MayHave(() => Float, 'Tonnes of CO₂ a year, of the utilities that state theirs; null where none does.')
  baselineEmissions!: number | null;
  @Has(() => Float, 'Area, m².') baselineArea!: number;
  @Has(() => Int, 'Shells.') baselineShells!: number;
}

@ObjectType('CostPoint', { description: "One revision in its case's history of costs." })
export class CostPointType {
  @Has(() => Int, "The revision's number.") number!: number;
  @MayHave(() => String, 'That of its case version, if it names one.') currency!: string | null;
  @Has(() => Float, 'Cost a year.') totalAnnualCost!: number;
  @Has(() => Float, 'Capital cost a year.') capitalCost!: number;
  @Has(() => Float, 'Utility cost a year.') operatingCost!: number;
  @Has(() => Float, 'The lowest cost a year up to here, among the revisions of the same case version.')
  bestSoFar!: number;
  @MayHave(
    () => Float,
    'Its cost a year less that of the revision numbered before it; null for the first, and where the two name different currencies.',
  )
  change!: number | null;
}

export const CostPointConnection = connectionType('CostPoint', () => CostPointType);

@ObjectType('CostStatistics', {
  description: "Total annual cost over a case's revisions, leaving out any that name another currency.",
})
export class CostStatisticsType {
  @MayHave(() => String, 'That of the latest revision that names one.') currency!: string | null;
  @Has(() => Int, 'How many revisions count.') count!: number;
  @Has(() => Float, 'The lowest cost a year.') lowest!: number;
  @Has(() => Float, 'The mean cost a year.') mean!: number;
  @Has(() => Float, 'The highest cost a year.') highest!: number;
}

@ObjectType('PeriodEnergy', { description: 'Where the heat of a network comes from and goes in one period.' })
export class PeriodEnergyType {
  @Has(() => PeriodType, 'The period.') period!: PeriodType;
  @Has(() => Float, 'From all hot utilities, kW.') hotUtility!: number;
  @Has(() => Float, 'To all cold utilities, kW.') coldUtility!: number;
  @Has(() => Float, 'Passed between process streams, kW.') heatRecovered!: number;
  @Has(() => Float, "This period's share of the utility cost a year.") operatingCost!: number;
  @MayHave(() => Float, "This period's share of the tonnes of CO₂ a year; null where no utility states any.")
  emissions!: number | null;
}

@ObjectType('Saving', { description: 'One figure with and without heat recovery.' })
class SavingType implements Saving {
  @Has(() => Float, 'Where utilities serve every stream.') withoutRecovery!: number;
  @Has(() => Float, 'In this network.') withRecovery!: number;
  @Has(() => Float, 'The first less the second.') saved!: number;
  @MayHave(
    () => Float,
    '`saved` over the size of `withoutRecovery`, which credits can make negative; null where that is 0.',
  )
  share!: number | null;
}

@ObjectType('Savings', { description: 'What a network saves against a plant with no heat recovery.' })
export class SavingsType {
  @Has(() => SavingType, "Heating in kW, averaged by the periods' durations.") hotUtility!: Saving;
  @Has(() => SavingType, "Cooling in kW, averaged by the periods' durations.") coldUtility!: Saving;
  @MayHave(() => SavingType, 'Utility cost a year; null where the utilities alone cannot serve every stream.')
  operatingCost!: Saving | null;
  @MayHave(
    () => Float,
    "The utility cost saved a year, less all of the network's capital cost, heaters and coolers included.",
  )
  netAnnualSaving!: number | null;
}

@ObjectType('ExchangerResult', { description: 'One exchanger of one revision in one period.' })
export class ExchangerResultType {
  exchangerId!: string;
  periodId!: string;
}

export const ExchangerResultConnection = connectionType('ExchangerResult', () => ExchangerResultType);
