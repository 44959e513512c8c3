import { Ctx, FieldResolver, ID, InputType, Mutation, Resolver, Root } from 'type-graphql';
import { canWriteTo } from '../cases/can-write.js';
import { lockWritableCase } from '../cases/lock-case.js';
import type { Alternative, Revision } from '../database/generated/client.js';
import type { Context } from '../graphql/context.js';
import { Has, Input, MayHave } from '../graphql/fields.js';
import { payloadType } from '../graphql/payload.js';
import { viewerId } from '../graphql/permissions.js';
import { parseMessage } from '../graphql/texts.js';
import { loadRevision } from '../revisions/load-revision.js';
import { draftNetwork, DraftNetworkType, RevisionType } from '../revisions/network-type.js';
import { rulesOf } from '../revisions/rules.js';
import { storeRevision } from '../revisions/store-revision.js';
import { alternativeNetwork, alternativeNode, loadRun } from './load-run.js';
import { AlternativeType, RunType } from './run-type.js';

@InputType({ description: 'The alternative to make a revision of.' })
class AlternativeSaveInput {
  @Has(() => ID, 'The alternative.') alternativeId!: string;
  @MayHave(() => String, 'The message of the revision.') message?: string | null;
}

const SavePayload = payloadType('alternativeSave', { revision: [() => RevisionType, 'Its revision.'] });

async function saveAlternative(
  context: Context,
  alternative: Alternative,
  message: string,
): Promise<Revision> {
  const run = await loadRun(context, alternative.runId);
  const where = { id: alternative.id };
  return context.db.$transaction(async (tx) => {
    await lockWritableCase(tx, run.caseId);
    const saved = await tx.alternative.findUniqueOrThrow({ where, select: { revision: true } });
    if (saved.revision) return saved.revision;
    const revision = await storeRevision(tx, {
      caseId: run.caseId,
      caseVersionId: run.caseVersionId,
      origin: 'RUN',
      runId: run.id,
      parentId: run.startRevisionId,
      authorId: viewerId(context),
      message: message || `Alternative ${alternative.position + 1} of run ${run.number}`,
      network: alternativeNetwork(alternative),
      rules: rulesOf(run),
    });
    await tx.alternative.updateMany({ where, data: { revisionId: revision.id } });
    return revision;
  });
}

@Resolver(() => AlternativeType)
export class AlternativeResolver {
  @FieldResolver(() => RunType, { description: 'The run that found it.' })
  run(@Root() alternative: Alternative, @Ctx() context: Context) {
    return loadRun(context, alternative.runId);
  }

  @FieldResolver(() => DraftNetworkType, { description: 'Its exchangers and costs.' })
  async network(@Root() alternative: Alternative, @Ctx() context: Context) {
    const { caseVersionId } = await loadRun(context, alternative.runId);
    return draftNetwork(caseVersionId, alternativeNetwork(alternative));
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

  @Mutation(() => SavePayload, {
    description: 'Makes an alternative a revision. A repeat gives the same one.',
  })
  async alternativeSave(
    @Input(() => AlternativeSaveInput) input: AlternativeSaveInput,
    @Ctx() context: Context,
  ) {
    const alternative = await alternativeNode.require(context, input.alternativeId, 'design', [
      'alternativeId',
    ]);
    return { revision: await saveAlternative(context, alternative, parseMessage(input)) };
  }
}
