import { Args, Ctx, FieldResolver, Float, Resolver, Root } from 'type-graphql';
import { PageArgs } from '../../graphql/connection.js';
import type { Context } from '../../graphql/context.js';
import type { Reader } from '../../graphql/loader.js';
import type { Case, Revision, Team } from '../../platform/database/generated/client.js';
import { CaseType } from '../cases/case-types.js';
import { loadCaseView } from '../cases/load-case.js';
import { ExchangerType, PeriodResultType } from '../revisions/exchanger-types.js';
import { loadUtilityResults } from '../revisions/load-network.js';
import { loadExchangerRow, loadRevision } from '../revisions/load-revision.js';
import { RevisionType } from '../revisions/network-types.js';
import { loadNetworkView, withPeriods } from '../revisions/network-view.js';
import { TeamType } from '../teams/team-types.js';
import {
  CostPointConnection,
  CostPointType,
  CostStatisticsType,
  ExchangerResultConnection,
  ExchangerResultType,
  PeriodEnergyType,
  SavingsType,
  TeamTotalsType,
} from './dashboard-types.js';
import {
  exchangerResultList,
  listExchangerResults,
  type ExchangerResultArgs,
} from './list-exchanger-results.js';
import { listCostHistory, loadCostStatistics } from './load-cost-history.js';
import { loadPeriodEnergy } from './load-period-energy.js';
import { loadSavings } from './load-savings.js';
import { loadTeamTotals } from './load-team-totals.js';

@Resolver(() => TeamType)
export class TeamSums {
  @FieldResolver(() => TeamTotalsType, { description: 'Sums over its cases.' })
  totals(@Root() team: Team, @Ctx() context: Context) {
    return loadTeamTotals(context, team.id);
  }
}

@Resolver(() => CaseType)
export class CaseSums {
  @FieldResolver(() => CostPointConnection, { description: 'Cost over its revisions, oldest first.' })
  costHistory(@Root() { id }: Case, @Args(() => PageArgs) args: PageArgs, @Ctx() context: Context) {
    return listCostHistory(context, id, args);
  }

  @FieldResolver(() => CostStatisticsType, {
    nullable: true,
    description: 'The range of cost over its revisions; null where it has none.',
  })
  costStatistics(@Root() { id }: Case, @Ctx() context: Context) {
    return loadCostStatistics.orNull(context, id);
  }

  @FieldResolver(() => ExchangerResultConnection, {
    description: 'Every exchanger in every period, across its revisions.',
  })
  exchangerResults(
    @Root() { id }: Case,
    @Args(() => exchangerResultList.type) args: ExchangerResultArgs,
    @Ctx() context: Context,
  ) {
    return listExchangerResults(context, id, args);
  }
}

@Resolver(() => CostPointType)
export class CostPointFields {
  @FieldResolver(() => RevisionType, { description: 'The revision.' })
  revision(@Root() { id }: Pick<Revision, 'id'>, @Ctx() context: Context) {
    return loadRevision(context, id);
  }

  @FieldResolver(() => Float, {
    nullable: true,
    description: 'Tonnes of CO₂ a year; null where no utility states any.',
  })
  async emissions(@Root() { id }: Pick<Revision, 'id'>, @Ctx() context: Context) {
    return (await loadUtilityResults(context, id)).emissions;
  }
}

@Resolver(() => RevisionType)
export class RevisionSums {
  @FieldResolver(() => [PeriodEnergyType], {
    description: 'Utility use and heat recovery, period by period.',
  })
  async energyByPeriod(@Root() revision: Revision, @Ctx() context: Context) {
    const [view, rows, { periodEmissions }] = await Promise.all([
      loadCaseView(context, revision.caseVersionId),
      loadPeriodEnergy(context, revision.id),
      loadUtilityResults(context, revision.id),
    ]);
    const tonnes = new Map(periodEmissions.map(({ period, emissions }) => [period, emissions]));
    return withPeriods(
      view,
      rows.map((row) => ({ ...row, emissions: tonnes.get(row.period) ?? null })),
    );
  }

  @FieldResolver(() => SavingsType, { description: 'What it saves against no heat recovery.' })
  savings(@Root() revision: Revision, @Ctx() context: Context) {
    return loadSavings(context, revision);
  }
}

async function exchangerOf(reader: Reader, { exchangerId }: ExchangerResultType): Promise<ExchangerType> {
  const { revisionId, position } = await loadExchangerRow(reader, exchangerId);
  return (await loadNetworkView(reader, revisionId)).exchangers[position];
}

@Resolver(() => ExchangerResultType)
export class ExchangerResultFields {
  @FieldResolver(() => RevisionType, { description: 'The revision.' })
  async revision(@Root() row: ExchangerResultType, @Ctx() context: Context) {
    return loadRevision(context, (await loadExchangerRow(context, row.exchangerId)).revisionId);
  }

  @FieldResolver(() => ExchangerType, { description: 'The exchanger, as built.' })
  exchanger(@Root() row: ExchangerResultType, @Ctx() context: Context) {
    return exchangerOf(context, row);
  }

  @FieldResolver(() => PeriodResultType, { description: 'The period, and how the exchanger works in it.' })
  async result(@Root() row: ExchangerResultType, @Ctx() context: Context) {
    return (await exchangerOf(context, row)).periods.find(({ period }) => period.id === row.periodId);
  }
}
