import { Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import type { Context } from '../../graphql/context.js';
import type { Alternative } from '../../platform/database/generated/client.js';
import { canWriteTo } from '../cases/can-write.js';
import { loadRevision } from '../revisions/load-revision.js';
import { draftNetwork, DraftNetworkType, RevisionType } from '../revisions/network-types.js';
import { loadAlternativeNetwork, loadRun } from './load-run.js';
import { AlternativeType, RunType } from './run-types.js';

@Resolver(() => AlternativeType)
export class AlternativeFields {
  @FieldResolver(() => RunType, { description: 'The run that found it.' })
  run(@Root() alternative: Alternative, @Ctx() context: Context) {
    return loadRun(context, alternative.runId);
  }

  @FieldResolver(() => DraftNetworkType, { description: 'Its exchangers and costs.' })
  async network(@Root() alternative: Alternative, @Ctx() context: Context) {
    const { caseVersionId } = await loadRun(context, alternative.runId);
    return draftNetwork(caseVersionId, await loadAlternativeNetwork(context, alternative));
  }

  @FieldResolver(() => RevisionType, { nullable: true, description: 'The revision that was made of it.' })
  revision(@Root() alternative: Alternative, @Ctx() context: Context) {
    return loadRevision.orNull(context, alternative.revisionId);
  }

  @FieldResolver(() => Boolean, { description: 'Whether it is no revision yet, and you may make it one.' })
  async viewerCanSave(@Root() alternative: Alternative, @Ctx() context: Context) {
    const { caseId } = await loadRun(context, alternative.runId);
    return !alternative.revisionId && canWriteTo(context, caseId, 'design');
  }
}
