import { Args, Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import { drawExchangerProfile } from '../../../drawing/index.js';
import { calculation } from '../../graphql/calculation.js';
import type { Context } from '../../graphql/context.js';
import type { Revision } from '../../platform/database/generated/client.js';
import { loadCase, loadVersionRow } from '../cases/load-case.js';
import { RevisionDiffType } from '../diffs/diff-types.js';
import { ExchangerType } from '../revisions/exchanger-types.js';
import { NetworkInterface, type NetworkRoot } from '../revisions/network-types.js';
import { networkOf } from '../revisions/network-view.js';
import type { SuperstructureRoot } from '../runs/hybrid-fields.js';
import { SuperstructureType } from '../runs/hybrid-types.js';
import { draw } from './draw.js';
import { DrawingArgs, GridArgs, optionsOf, ProfileArgs } from './drawing-inputs.js';

@Resolver(() => NetworkInterface)
export class GridDiagram {
  @FieldResolver(() => String, calculation('Its grid diagram in one period, as an SVG document.'))
  async gridDiagramSvg(
    @Root() root: NetworkRoot,
    @Args(() => GridArgs) args: GridArgs,
    @Ctx() context: Context,
  ) {
    const { caseView, rated } = await networkOf(context, root);
    return draw(context, 'drawGrid', caseView.heatCase, { exchangers: rated.exchangers }, optionsOf(args));
  }
}

async function sideOf(context: Context, revision: Revision) {
  const { caseView, rated } = await networkOf(context, revision);
  return { heatCase: caseView.heatCase, network: rated, label: `Revision ${revision.number}` };
}

@Resolver(() => RevisionDiffType)
export class DiffDiagram {
  @FieldResolver(
    () => String,
    calculation('Both sides in one period with the changes marked, as an SVG document.'),
  )
  async gridDiagramSvg(
    @Root() diff: RevisionDiffType,
    @Args(() => GridArgs) args: GridArgs,
    @Ctx() context: Context,
  ) {
    const [from, to] = await Promise.all([sideOf(context, diff.from), sideOf(context, diff.to)]);
    // Revisions are numbered within their case, so across cases a number alone is ambiguous.
    if (diff.from.caseId !== diff.to.caseId)
      for (const side of [from, to]) side.label += ` of ${side.heatCase.name}`;
    const exchangers = diff.exchangers.map(({ change, from, to }) => {
      return { change, from: from && { name: from.name }, to: to && { name: to.name } };
    });
    return draw(context, 'drawGridDiff', { from, to, exchangers }, optionsOf(args));
  }
}

@Resolver(() => SuperstructureType)
export class SuperstructureDiagram {
  @FieldResolver(() => String, calculation('Its grid diagram, as an SVG document.'))
  async svg(
    @Root() root: SuperstructureRoot,
    @Args(() => DrawingArgs) args: DrawingArgs,
    @Ctx() context: Context,
  ) {
    return draw(
      context,
      'drawSuperstructure',
      await loadCase(context, root.caseVersionId),
      root,
      optionsOf(args),
    );
  }
}

/** Small enough to draw on this thread, and a list of exchangers would flood the pool. */
const PROFILE_COST = 200;

@Resolver(() => ExchangerType)
export class ExchangerProfile {
  @FieldResolver(() => String, {
    description: 'The temperatures along it in one period, as an SVG document.',
    complexity: PROFILE_COST,
  })
  async temperatureProfileSvg(
    @Root() { rated, caseVersionId }: ExchangerType,
    @Args(() => ProfileArgs) args: ProfileArgs,
    @Ctx() context: Context,
  ) {
    const { period, ...options } = optionsOf(args);
    const { temperatureUnit } = await loadVersionRow(context, caseVersionId);
    return drawExchangerProfile(rated, period, temperatureUnit, options);
  }
}
