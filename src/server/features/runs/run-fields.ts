import { Ctx, FieldResolver, Int, Query, Resolver, Root } from 'type-graphql';
import type { Context } from '../../graphql/context.js';
import { IdArg } from '../../graphql/fields.js';
import { can } from '../../graphql/permissions.js';
import type { Run } from '../../platform/database/generated/client.js';
import { loadUser } from '../accounts/load-user.js';
import { UserType } from '../accounts/user-types.js';
import { CaseType, CaseVersionType } from '../cases/case-types.js';
import { loadCaseRow, loadCaseView, loadVersionRow } from '../cases/load-case.js';
import { loadRevision } from '../revisions/load-revision.js';
import { RevisionType } from '../revisions/network-types.js';
import { iterationsOf, withPeriods } from '../revisions/network-view.js';
import { ShellCheckIterationType } from '../revisions/shell-check-types.js';
import { isFinished, loadAlternatives, loadEnergyGaps, runNode } from './load-run.js';
import { AlternativeType, CostImprovementType, EnergyGapType, RunType } from './run-types.js';
import { RunSettingsType } from './settings-types.js';
import { settingsOf } from './settings.js';

@Resolver(() => RunType)
export class RunFields {
  @Query(() => RunType, { nullable: true, description: 'A run of one of your teams; otherwise null.' })
  run(@IdArg() id: string, @Ctx() context: Context) {
    return runNode.find(context, id);
  }

  @FieldResolver(() => CaseType, { description: 'Its case.' })
  case(@Root() run: Run, @Ctx() context: Context) {
    return loadCaseRow(context, run.caseId);
  }

  @FieldResolver(() => CaseVersionType, { description: 'The version that it solves.' })
  caseVersion(@Root() run: Run, @Ctx() context: Context) {
    return loadVersionRow(context, run.caseVersionId);
  }

  @FieldResolver(() => UserType, { nullable: true, description: 'Who started it; null if the server did.' })
  author(@Root() run: Run, @Ctx() context: Context) {
    return loadUser.orNull(context, run.authorId);
  }

  @FieldResolver(() => RunSettingsType, { description: 'What it was asked to do.' })
  settings(@Root() run: Run): RunSettingsType {
    return { ...settingsOf(run), threads: run.threads };
  }

  @FieldResolver(() => RevisionType, { nullable: true, description: 'The revision that it started from.' })
  startRevision(@Root() run: Run, @Ctx() context: Context) {
    return loadRevision.orNull(context, run.startRevisionId);
  }

  @FieldResolver(() => Boolean, { description: 'Whether its status is final.' })
  isFinished(@Root() run: Run) {
    return isFinished(run);
  }

  @FieldResolver(() => Int, {
    nullable: true,
    description: 'The work that it did. With the same case version and settings, this as `work` replays it.',
  })
  work(@Root() run: Run) {
    return run.workDone;
  }

  @FieldResolver(() => [CostImprovementType], {
    description: 'Each fall of the best cost, also while it runs.',
  })
  costHistory(@Root() run: Run) {
    return run.history;
  }

  @FieldResolver(() => RevisionType, {
    nullable: true,
    description: 'Its network; null unless it SUCCEEDED.',
  })
  revision(@Root() run: Run, @Ctx() context: Context) {
    return loadRevision.orNull(context, run.revisionId);
  }

  @FieldResolver(() => [ShellCheckIterationType], {
    description: 'Step 4 of the hybrid method; the simultaneous method has one. Empty unless it SUCCEEDED.',
  })
  async shellCheckIterations(@Root() run: Run, @Ctx() context: Context) {
    const revision = await loadRevision.orNull(context, run.revisionId);
    return revision ? iterationsOf(context, revision) : [];
  }

  @FieldResolver(() => [AlternativeType], { description: 'At most five other networks, cheapest first.' })
  alternatives(@Root() run: Run, @Ctx() context: Context) {
    return loadAlternatives(context, run.id);
  }

  @FieldResolver(() => [EnergyGapType], { description: "Each period's distance from its energy targets." })
  async energyGaps(@Root() run: Run, @Ctx() context: Context) {
    const [view, gaps] = await Promise.all([
      loadCaseView(context, run.caseVersionId),
      loadEnergyGaps(context, run.id),
    ]);
    return withPeriods(view, gaps);
  }

  @FieldResolver(() => Boolean, { description: 'Whether you may cancel it now.' })
  async viewerCanCancel(@Root() run: Run, @Ctx() context: Context) {
    return !isFinished(run) && !run.cancelRequestedAt && can(context, run.teamId, 'design');
  }
}
