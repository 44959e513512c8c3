import { Ctx, FieldResolver, Float, Resolver, Root } from 'type-graphql';
import { costBreakdown } from '../../../engine/thermal/cost-breakdown.js';
import type { Context } from '../../graphql/context.js';
import { CaseVersionType } from '../cases/case-types.js';
import { TemperatureUnitEnum } from '../cases/enum-types.js';
import { loadVersionRow } from '../cases/load-case.js';
import { CostItemType } from './audit-types.js';
import { ExchangerType, PeriodEmissionsType, UtilityUseType } from './exchanger-types.js';
import { loadUtilityResults } from './load-network.js';
import { NetworkInterface, type NetworkRoot } from './network-types.js';
import { iterationsOf, networkOf, withPeriods } from './network-view.js';
import { ConfigurationEnum } from './rules-types.js';
import { configurationOf } from './rules.js';
import { ShellCheckIterationType } from './shell-check-types.js';

@Resolver(() => NetworkInterface)
export class NetworkFields {
  @FieldResolver(() => CaseVersionType, { description: 'The case data that it serves.' })
  caseVersion(@Root() root: NetworkRoot, @Ctx() context: Context) {
    return loadVersionRow(context, root.caseVersionId);
  }

  @FieldResolver(() => ConfigurationEnum, { description: 'The flow pattern of its exchangers.' })
  configuration(@Root() root: NetworkRoot) {
    return configurationOf(root);
  }

  @FieldResolver(() => TemperatureUnitEnum, { description: 'That of its case version.' })
  async temperatureUnit(@Root() root: NetworkRoot, @Ctx() context: Context) {
    return (await loadVersionRow(context, root.caseVersionId)).temperatureUnit;
  }

  @FieldResolver(() => String, { nullable: true, description: 'That of its case version, if it names one.' })
  async currency(@Root() root: NetworkRoot, @Ctx() context: Context) {
    return (await loadVersionRow(context, root.caseVersionId)).currency;
  }

  @FieldResolver(() => Float, {
    nullable: true,
    description: 'Tonnes of CO₂ a year; null where no utility states any.',
  })
  async emissions(@Root() root: NetworkRoot, @Ctx() context: Context) {
    return ('rated' in root ? root.rated : await loadUtilityResults(context, root.id)).emissions;
  }

  @FieldResolver(() => [PeriodEmissionsType], {
    description: 'They add up to `emissions`; empty where that is null.',
  })
  async periodEmissions(@Root() root: NetworkRoot, @Ctx() context: Context) {
    const { caseView, rated } = await networkOf(context, root);
    return withPeriods(caseView, rated.periodEmissions);
  }

  @FieldResolver(() => [ExchangerType], { description: 'Heaters and coolers included.' })
  async exchangers(@Root() root: NetworkRoot, @Ctx() context: Context) {
    return (await networkOf(context, root)).exchangers;
  }

  @FieldResolver(() => [UtilityUseType], { description: 'Every utility of the case, used or not.' })
  async utilities(@Root() root: NetworkRoot, @Ctx() context: Context) {
    return (await networkOf(context, root)).utilities;
  }

  @FieldResolver(() => [CostItemType], {
    description: 'Each utility and each exchanger; they add up to the total.',
  })
  async costBreakdown(@Root() root: NetworkRoot, @Ctx() context: Context) {
    return costBreakdown((await networkOf(context, root)).rated);
  }

  @FieldResolver(() => [ShellCheckIterationType], {
    description: 'The checks that led to its shells and XP.',
  })
  shellCheckIterations(@Root() root: NetworkRoot, @Ctx() context: Context) {
    return iterationsOf(context, root);
  }
}
