import { Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import type { CounterCurrentReference, Superstructure } from '../../../engine/synthesis/result.js';
import type { StepHeat } from '../../../engine/targeting/step-heat-result.js';
import type { Context } from '../../graphql/context.js';
import type { Run } from '../../platform/database/generated/client.js';
import { fromJson } from '../../platform/database/json.js';
import { loadCase, loadCaseView, named } from '../cases/load-case.js';
import { PeriodType } from '../cases/period-types.js';
import { draftNetwork } from '../revisions/network-types.js';
import {
  CandidateType,
  CounterCurrentReferenceType,
  HeatMatchType,
  StepCurveType,
  StepHeatType,
  SuperstructureType,
} from './hybrid-types.js';
import { loadHybridSteps } from './load-run.js';
import { RunType } from './run-types.js';
import { storedNetwork } from './stored-network.js';

export type StepHeatRoot = StepHeat & { caseVersionId: string };
export type SuperstructureRoot = Superstructure & { caseVersionId: string };

const hybridOnly = (text: string) => ({
  nullable: true,
  description: `${text} Null but for a hybrid run's result.`,
});

@Resolver(() => RunType)
export class RunHybridFields {
  @FieldResolver(() => [StepHeatType], hybridOnly('The STEP curves and HEAT matches of each period.'))
  async stepHeat(
    @Root() { id, caseVersionId }: Run,
    @Ctx() context: Context,
  ): Promise<StepHeatRoot[] | null> {
    const steps = await loadHybridSteps.orNull(context, id);
    return steps && fromJson<StepHeat[]>(steps.periods).map((period) => ({ ...period, caseVersionId }));
  }

  @FieldResolver(() => SuperstructureType, hybridOnly('The reduced superstructure.'))
  async superstructure(@Root() { id, caseVersionId }: Run, @Ctx() context: Context) {
    const steps = await loadHybridSteps.orNull(context, id);
    return steps && { ...fromJson<Superstructure>(steps.superstructure), caseVersionId };
  }

  @FieldResolver(() => CounterCurrentReferenceType, hybridOnly('The design that ignores FT.'))
  async counterCurrentReference(@Root() { id, caseVersionId }: Run, @Ctx() context: Context) {
    const steps = await loadHybridSteps.orNull(context, id);
    if (!steps) return null;
    const reference = fromJson<CounterCurrentReference>(steps.counterCurrent);
    const network = storedNetwork(reference.network, await loadCase(context, caseVersionId));
    return { ...reference, network: draftNetwork(caseVersionId, network) };
  }
}

@Resolver(() => StepHeatType)
export class StepHeatFields {
  @FieldResolver(() => PeriodType, { description: 'The period.' })
  async period(@Root() root: StepHeatRoot, @Ctx() context: Context) {
    return named((await loadCaseView(context, root.caseVersionId)).periods, root.period);
  }

  @FieldResolver(() => [StepCurveType], { description: 'Hot and cold curves of one rank form a pair.' })
  async curves(@Root() root: StepHeatRoot, @Ctx() context: Context): Promise<StepCurveType[]> {
    const { sides } = await loadCaseView(context, root.caseVersionId);
    return root.curves.map((curve) => ({
      ...curve,
      segments: curve.segments.map((segment) => ({ ...segment, stream: named(sides, segment.stream) })),
    }));
  }

  @FieldResolver(() => [HeatMatchType], { description: 'From the hot end to the cold end.' })
  async matches(@Root() root: StepHeatRoot, @Ctx() context: Context): Promise<HeatMatchType[]> {
    const { sides } = await loadCaseView(context, root.caseVersionId);
    const side = (name: string | null) => (name === null ? null : named(sides, name));
    return root.matches.map((match) => ({ ...match, hot: side(match.hot), cold: side(match.cold) }));
  }
}

@Resolver(() => SuperstructureType)
export class SuperstructureFields {
  @FieldResolver(() => [CandidateType], { description: 'The exchangers from which the network was chosen.' })
  async candidates(@Root() root: SuperstructureRoot, @Ctx() context: Context): Promise<CandidateType[]> {
    const { sides, periods } = await loadCaseView(context, root.caseVersionId);
    return root.candidates.map((candidate) => ({
      ...candidate,
      hot: named(sides, candidate.hot),
      cold: named(sides, candidate.cold),
      periods: candidate.periods.map((name) => named(periods, name)),
    }));
  }
}
