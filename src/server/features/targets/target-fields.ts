import { Args, ArgsType, Ctx, FieldResolver, Float, Resolver, Root } from 'type-graphql';
import { z } from 'zod';
import { defineTask } from '../../../compute/task.js';
import { parseSettings, type Configuration } from '../../../engine/model/settings.js';
import { amountShape, parseShape } from '../../../engine/model/shape.js';
import type { approachSweep } from '../../../engine/targeting/approach-sweep.js';
import type { caseTargets } from '../../../engine/targeting/case-targets.js';
import type { stepHeat } from '../../../engine/targeting/step-heat.js';
import { calculation } from '../../graphql/calculation.js';
import type { Context } from '../../graphql/context.js';
import { MayHave } from '../../graphql/fields.js';
import type { CaseVersion } from '../../platform/database/generated/client.js';
import { CaseVersionType } from '../cases/case-types.js';
import { loadCaseView } from '../cases/load-case.js';
import { withPeriods } from '../revisions/network-view.js';
import { ConfigurationEnum } from '../revisions/rules-types.js';
import type { StepHeatRoot } from '../runs/hybrid-fields.js';
import { StepHeatType } from '../runs/hybrid-types.js';
import { ApproachSweepType, CaseTargetsType } from './case-targets-types.js';

const targetsTask = defineTask<typeof caseTargets>('engine/targeting/case-targets', 'caseTargets');
const sweepTask = defineTask<typeof approachSweep>('engine/targeting/approach-sweep', 'approachSweep');
const stepHeatTask = defineTask<typeof stepHeat>('engine/targeting/step-heat', 'stepHeat');

@ArgsType()
class ShellArgs {
  @MayHave(() => ConfigurationEnum, 'The flow pattern; by default ONE_TWO.')
  configuration?: Configuration | null;
  @MayHave(() => Float, 'The share of the largest possible P that one shell may use; by default 0.9.')
  xp?: number | null;
  @MayHave(() => Boolean, 'Whether heat may pass between zones; by default true.') allowCrossZone?:
    boolean | null;
}

@ArgsType()
class TargetsArgs extends ShellArgs {
  @MayHave(() => Float, "Instead of the case's own minimum approach, in its unit.") minApproach?:
    number | null;
}

@ArgsType()
class SweepArgs extends ShellArgs {
  @MayHave(() => [Float], "At most 50, in the case's unit; by default from 1 to 40 K, and the case's own.")
  approaches?: number[] | null;
}

const approachShape = z.object({ minApproach: amountShape.optional() });

const rulesOf = ({ configuration, xp, allowCrossZone }: ShellArgs) =>
  parseSettings({ configuration, xp, allowCrossZone });

async function variedCase(context: Context, version: CaseVersion, args: TargetsArgs) {
  const { minApproach = version.minApproach } = parseShape(approachShape, { minApproach: args.minApproach });
  const view = await loadCaseView(context, version.id);
  return { view, heatCase: { ...view.heatCase, minApproach } };
}

@Resolver(() => CaseVersionType)
export class TargetFields {
  @FieldResolver(() => CaseTargetsType, calculation('Targets for energy, utilities, units, shells and area.'))
  async targets(
    @Root() version: CaseVersion,
    @Args(() => TargetsArgs) args: TargetsArgs,
    @Ctx() context: Context,
  ): Promise<CaseTargetsType> {
    const { view, heatCase } = await variedCase(context, version, args);
    const targets = await context.platform.tasks.run(targetsTask, heatCase, rulesOf(args));
    const periods = targets.periods.map((period) => ({
      ...period,
      temperatureUnit: version.temperatureUnit,
    }));
    return { ...targets, periods: withPeriods(view, periods) };
  }

  @FieldResolver(() => ApproachSweepType, calculation('Target cost over the minimum approach.'))
  async approachSweep(
    @Root() version: CaseVersion,
    @Args(() => SweepArgs) args: SweepArgs,
    @Ctx() context: Context,
  ): Promise<ApproachSweepType> {
    const view = await loadCaseView(context, version.id);
    const approaches = args.approaches ?? undefined;
    const sweep = await context.platform.tasks.run(sweepTask, view.heatCase, rulesOf(args), approaches);
    const points = sweep.points.map((point) => ({ ...point, periods: withPeriods(view, point.periods) }));
    const { temperatureUnit, minApproach, currency } = version;
    return { ...sweep, points, temperatureUnit, minApproach, currency };
  }

  @FieldResolver(() => [StepHeatType], calculation('The STEP curves and HEAT matches of each period.'))
  async stepHeat(
    @Root() version: CaseVersion,
    @Args(() => TargetsArgs) args: TargetsArgs,
    @Ctx() context: Context,
  ): Promise<StepHeatRoot[]> {
    const { heatCase } = await variedCase(context, version, args);
    const periods = await context.platform.tasks.run(stepHeatTask, heatCase, rulesOf(args));
    return periods.map((period) => ({ ...period, caseVersionId: version.id }));
  }
}
