import { Ctx, ID, InputType, Mutation, Resolver } from 'type-graphql';
import type { Context } from '../../graphql/context.js';
import { Has, Input, MayHave } from '../../graphql/fields.js';
import { payloadType } from '../../graphql/payload.js';
import { viewerId } from '../../graphql/permissions.js';
import { parseMessage } from '../../graphql/texts.js';
import type { Alternative, Revision } from '../../platform/database/generated/client.js';
import { lockWritableCase } from '../cases/lock-case.js';
import { RevisionType } from '../revisions/network-types.js';
import { rulesOf } from '../revisions/rules.js';
import { storeRevision } from '../revisions/store-revision.js';
import { alternativeNode, loadAlternativeNetwork, loadRun } from './load-run.js';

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
  const network = await loadAlternativeNetwork(context, alternative);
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
      network,
      rules: rulesOf(run),
    });
    await tx.alternative.updateMany({ where, data: { revisionId: revision.id } });
    return revision;
  });
}

@Resolver()
export class AlternativeMutations {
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
