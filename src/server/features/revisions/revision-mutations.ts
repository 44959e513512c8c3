import { Ctx, ID, InputType, Int, Mutation, Resolver } from 'type-graphql';
import type { Context } from '../../graphql/context.js';
import { Has, Input, MayHave } from '../../graphql/fields.js';
import { payloadType } from '../../graphql/payload.js';
import { parseMessage } from '../../graphql/texts.js';
import { decodeUpload, FileInput } from '../../graphql/upload.js';
import { caseNode, loadCaseRow } from '../cases/load-case.js';
import { requireWritable } from '../cases/lock-case.js';
import { RevisionEditInput } from './edit-inputs.js';
import { labelRevision } from './labels.js';
import { revisionNode } from './load-revision.js';
import { RevisionType } from './network-types.js';
import { proposeEdit, proposeImport, proposeReuse, saveProposal } from './proposals.js';
import { DesignRulesInput } from './rules-inputs.js';

@InputType()
abstract class OnCurrentVersionInput {
  @MayHave(() => Int, 'The number of the case version that you mean. CONFLICT if it is no longer current.')
  expectedVersion?: number | null;
  @MayHave(() => String, 'The message of the new revision.') message?: string | null;
}

@InputType({ description: "A network file for a case's current version." })
class RevisionImportInput extends OnCurrentVersionInput {
  @Has(() => ID, 'The case.') caseId!: string;
  @Has(() => FileInput, 'A network file. Exchangers without shells and area are sized.') file!: FileInput;
  @MayHave(() => DesignRulesInput, 'For what the file does not say.') rules?: DesignRulesInput | null;
}

@InputType({ description: "The revision whose hardware is to serve its case's current version." })
class RevisionCarryForwardInput extends OnCurrentVersionInput {
  @Has(() => ID, 'The revision.') revisionId!: string;
}

@InputType({ description: 'Labels to put on a revision and to take off it.' })
class RevisionLabelInput {
  @Has(() => ID, 'The revision.') revisionId!: string;
  @MayHave(() => [String], 'Each of up to 50 characters; a revision holds 20.') add?: string[] | null;
  @MayHave(() => [String], 'Those that it does not have are ignored.') remove?: string[] | null;
}

const revisionPayload = (mutation: string, text: string) =>
  payloadType(mutation, { revision: [() => RevisionType, text] });
const EditPayload = revisionPayload('revisionEdit', 'The new child revision.');
const ImportPayload = revisionPayload('revisionImport', 'The new revision.');
const CarryForwardPayload = revisionPayload('revisionCarryForward', 'The new child revision.');
const LabelPayload = revisionPayload('revisionLabel', 'The revision.');

/** Refuses at once what would be refused after the heavy work. */
async function requireParent(
  context: Context,
  input: { revisionId: string; expectedVersion?: number | null },
) {
  const parent = await revisionNode.require(context, input.revisionId, 'design', ['revisionId']);
  requireWritable(await loadCaseRow(context, parent.caseId), input.expectedVersion);
  return parent;
}

@Resolver()
export class RevisionMutations {
  @Mutation(() => EditPayload, {
    description:
      'Saves an edit as a child revision. A network that fails the audit is refused with every reason.',
  })
  async revisionEdit(@Input(() => RevisionEditInput) input: RevisionEditInput, @Ctx() context: Context) {
    const parent = await requireParent(context, input);
    const header = { origin: 'EDIT', parentId: parent.id, message: parseMessage(input) } as const;
    return { revision: await saveProposal(context, await proposeEdit(context, parent, input), header) };
  }

  @Mutation(() => CarryForwardPayload, {
    description:
      'Saves the network that `revisionRecheck` finds for the current version as a child revision.',
  })
  async revisionCarryForward(
    @Input(() => RevisionCarryForwardInput) input: RevisionCarryForwardInput,
    @Ctx() context: Context,
  ) {
    const parent = await requireParent(context, input);
    const header = { origin: 'EDIT', parentId: parent.id, message: parseMessage(input) } as const;
    const proposal = await proposeReuse(context, parent);
    return { revision: await saveProposal(context, proposal, header, input.expectedVersion) };
  }

  @Mutation(() => ImportPayload, { description: 'Audits a network file and saves it as a revision.' })
  async revisionImport(
    @Input(() => RevisionImportInput) input: RevisionImportInput,
    @Ctx() context: Context,
  ) {
    const row = await caseNode.require(context, input.caseId, 'design', ['caseId']);
    requireWritable(row, input.expectedVersion);
    const header = { origin: 'IMPORT', message: parseMessage(input) } as const;
    const proposal = await proposeImport(context, row, decodeUpload(input.file, ['file']), input.rules);
    return { revision: await saveProposal(context, proposal, header, input.expectedVersion) };
  }

  @Mutation(() => LabelPayload, { description: 'Adds and removes labels of a revision.' })
  async revisionLabel(@Input(() => RevisionLabelInput) input: RevisionLabelInput, @Ctx() context: Context) {
    const revision = await revisionNode.require(context, input.revisionId, 'design', ['revisionId']);
    return { revision: await labelRevision(context, revision, input) };
  }
}
