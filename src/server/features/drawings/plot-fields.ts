import { Args, Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import { calculation } from '../../graphql/calculation.js';
import type { Context } from '../../graphql/context.js';
import { loadVersionRow } from '../cases/load-case.js';
import type { StepHeatRoot } from '../runs/hybrid-fields.js';
import { StepHeatType } from '../runs/hybrid-types.js';
import { ApproachSweepType } from '../targets/case-targets-types.js';
import { PeriodTargetsType } from '../targets/period-targets-types.js';
import { draw } from './draw.js';
import { optionsOf, PlotArgs } from './drawing-inputs.js';

const Plot = (what: string) => FieldResolver(() => String, calculation(`${what}, as an SVG document.`));

const curvesOf = (root: PeriodTargetsType) => ({ ...root, period: root.period.name });

@Resolver(() => PeriodTargetsType)
export class CurvePlots {
  @Plot('The composite curves')
  compositeCurvesSvg(
    @Root() root: PeriodTargetsType,
    @Args(() => PlotArgs) args: PlotArgs,
    @Ctx() context: Context,
  ) {
    return draw(context, 'drawCompositeCurves', curvesOf(root), root.temperatureUnit, optionsOf(args));
  }

  @Plot('The grand composite curve')
  grandCompositeCurveSvg(
    @Root() root: PeriodTargetsType,
    @Args(() => PlotArgs) args: PlotArgs,
    @Ctx() context: Context,
  ) {
    return draw(context, 'drawGrandCompositeCurve', curvesOf(root), root.temperatureUnit, optionsOf(args));
  }
}

@Resolver(() => ApproachSweepType)
export class SweepPlot {
  @Plot('The costs of all periods together')
  svg(@Root() root: ApproachSweepType, @Args(() => PlotArgs) args: PlotArgs, @Ctx() context: Context) {
    const { temperatureUnit, minApproach, currency } = root;
    return draw(context, 'drawApproachSweep', root, temperatureUnit, {
      ...optionsOf(args),
      minApproach,
      currency,
    });
  }
}

@Resolver(() => StepHeatType)
export class StepHeatPlots {
  @Plot('The STEP curves')
  async stepPlotSvg(
    @Root() root: StepHeatRoot,
    @Args(() => PlotArgs) args: PlotArgs,
    @Ctx() context: Context,
  ) {
    const { temperatureUnit } = await loadVersionRow(context, root.caseVersionId);
    return draw(context, 'drawStepPlot', root, temperatureUnit, optionsOf(args));
  }

  @Plot('The HEAT diagram')
  async heatPlotSvg(
    @Root() root: StepHeatRoot,
    @Args(() => PlotArgs) args: PlotArgs,
    @Ctx() context: Context,
  ) {
    const { temperatureUnit } = await loadVersionRow(context, root.caseVersionId);
    return draw(context, 'drawHeatPlot', root, temperatureUnit, optionsOf(args));
  }
}
