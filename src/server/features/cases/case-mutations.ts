import { Ctx, ID, InputType, Int, Mutation, Resolver } from 'type-graphql';
import type { Case } from '../../../engine/model/case.js';
import { parseCase } from '../../../engine/model/parse-case.js';
import type { Context } from '../../graphql/context.js';
import { Has, Input, MayHave } from '../../graphql/fields.js';
import { payloadType } from '../../graphql/payload.js';
import { viewerId } from '../../graphql/permissions.js';
import { parseMessage } from '../../graphql/texts.js';
import { FaultList } from '../../graphql/user-error.js';
import type { Case as CaseRow } from '../../platform/database/generated/client.js';
import { teamNode } from '../teams/load-team.js';
import { CaseChange } from './case-edit-inputs.js';
import { CaseInput } from './case-inputs.js';
import { CaseType } from './case-types.js';
import { editCase } from './edit-case.js';
import { caseNode, loadCase, loadCurrentVersion, requireVersion } from './load-case.js';
import { requireWritable } from './lock-case.js';
import { replaceCase } from './replace-case.js';
import { addVersion, createCase, insertCase, setArchived } from './write-case.js';

@InputType({ description: 'A new case.' })
class CaseCreateInput {
  @Has(() => ID, 'The team that gets it.') teamId!: string;
  @Has(() => CaseInput, 'The data of version 1.') case!: CaseInput;
  @MayHave(() => String, 'A note on version 1.') message?: string | null;
}

@InputType()
abstract class NextVersionInput {
  @Has(() => ID, 'The case.') caseId!: string;
  @Has(() => Int, 'The number of the version that you edited. CONFLICT if it is no longer current.')
  expectedVersion!: number;
  @MayHave(() => String, 'Why the case changes.') message?: string | null;
}

@InputType({ description: 'Changes to the current version of a case.' })
class CaseEditInput extends NextVersionInput {
  @Has(() => [CaseChange], 'Applied in order. Only the final result must be valid.') changes!: CaseChange[];
}

@InputType({ description: 'The whole data of the next version of a case.' })
class CaseReplaceInput extends NextVersionInput {
  @Has(
    () => CaseInput,
    'Everything that the next version holds. An optional field newer than release 0.1.0 that it names nowhere, not even as null, keeps its values.',
  )
  case!: CaseInput;
}

@InputType({ description: 'What to copy, and where to.' })
class CaseCopyInput {
  @Has(() => ID, 'The case to copy.') caseId!: string;
  @MayHave(() => Int, 'The number of the version to copy; the current one if not given.')
  version?: number | null;
  @MayHave(() => ID, "The team that gets the copy; the case's own if not given.") teamId?: string | null;
  @MayHave(() => String, 'The name of the copy; that of the version if not given.') name?: string | null;
}

@InputType({ description: 'The case to archive.' })
class CaseArchiveInput {
  @Has(() => ID, 'The case.') caseId!: string;
}

@InputType({ description: 'The case to restore.' })
class CaseRestoreInput extends CaseArchiveInput {}

const casePayload = (mutation: string, text: string) =>
  payloadType(mutation, { case: [() => CaseType, text] });
const CreatePayload = casePayload('caseCreate', 'The new case.');
const EditPayload = casePayload('caseEdit', 'The case, at its new version.');
const ReplacePayload = casePayload('caseReplace', 'The case, at its new version.');
const CopyPayload = casePayload('caseCopy', 'The copy.');
const ArchivePayload = casePayload('caseArchive', 'The archived case.');
const RestorePayload = casePayload('caseRestore', 'The restored case.');

function parseWholeCase(input: CaseCreateInput | CaseReplaceInput, current?: Case) {
  const faults = new FaultList();
  return faults.settle(
    faults.attempt(['case'], () => (current ? replaceCase(current, input.case) : parseCase(input.case))),
    faults.attempt([], () => parseMessage(input)),
  );
}

async function loadCaseToChange(context: Context, row: CaseRow, { expectedVersion }: NextVersionInput) {
  const version = await loadCurrentVersion(context, requireWritable(row, expectedVersion));
  return loadCase(context, version.id);
}

@Resolver()
export class CaseMutations {
  @Mutation(() => CreatePayload, { description: 'Creates a case from typed data.' })
  async caseCreate(@Input(() => CaseCreateInput) input: CaseCreateInput, @Ctx() context: Context) {
    const team = await teamNode.require(context, input.teamId, 'design', ['teamId']);
    return { case: await createCase(context, team, ...parseWholeCase(input)) };
  }

  @Mutation(() => EditPayload, {
    description: 'Adds, changes or removes parts of a case. If anything differs, that makes a new version.',
  })
  async caseEdit(@Input(() => CaseEditInput) input: CaseEditInput, @Ctx() context: Context) {
    const row = await caseNode.require(context, input.caseId, 'design', ['caseId']);
    const current = await loadCaseToChange(context, row, input);
    const faults = new FaultList();
    const edit = faults.settle(
      faults.attempt([], () => editCase(current, input.changes)),
      faults.attempt([], () => parseMessage(input)),
    );
    return { case: await addVersion(context, row, input.expectedVersion, ...edit) };
  }

  @Mutation(() => ReplacePayload, {
    description: 'Gives a case wholly new data. If anything differs, that makes a new version.',
  })
  async caseReplace(@Input(() => CaseReplaceInput) input: CaseReplaceInput, @Ctx() context: Context) {
    const row = await caseNode.require(context, input.caseId, 'design', ['caseId']);
    const current = await loadCaseToChange(context, row, input);
    return { case: await addVersion(context, row, input.expectedVersion, ...parseWholeCase(input, current)) };
  }

  @Mutation(() => CopyPayload, {
    description: 'Starts a new case from one version of another, without its runs and revisions.',
  })
  async caseCopy(@Input(() => CaseCopyInput) input: CaseCopyInput, @Ctx() context: Context) {
    const source = await caseNode.require(context, input.caseId, input.teamId ? 'view' : 'design', [
      'caseId',
    ]);
    const team = input.teamId ? await teamNode.require(context, input.teamId, 'design', ['teamId']) : null;
    const version = await requireVersion(context, source, input.version);
    const copy = parseCase({ ...(await loadCase(context, version.id)), name: input.name ?? version.name });
    const header = {
      teamId: team?.id ?? source.teamId,
      authorId: viewerId(context),
      message: `Copied from version ${version.number} of "${source.name}"`,
      copyOf: source.name,
    };
    return { case: await context.db.$transaction((tx) => insertCase(tx, header, copy)) };
  }

  @Mutation(() => ArchivePayload, {
    description: 'Takes a case out of the usual list and closes it to new versions, runs and revisions.',
  })
  async caseArchive(@Input(() => CaseArchiveInput) input: CaseArchiveInput, @Ctx() context: Context) {
    const { id } = await caseNode.require(context, input.caseId, 'design', ['caseId']);
    return { case: await setArchived(context, id, true) };
  }

  @Mutation(() => RestorePayload, { description: 'Brings an archived case back into use.' })
  async caseRestore(@Input(() => CaseRestoreInput) input: CaseRestoreInput, @Ctx() context: Context) {
    const { id } = await caseNode.require(context, input.caseId, 'design', ['caseId']);
    return { case: await setArchived(context, id, false) };
  }
}
