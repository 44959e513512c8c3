import { Ctx, Mutation, Resolver } from 'type-graphql';
import type { Case } from '../../../engine/model/case.js';
import { quoteList } from '../../../files/file-fault.js';
import { calculation } from '../../graphql/calculation.js';
import type { Context } from '../../graphql/context.js';
import { Input } from '../../graphql/fields.js';
import { payloadType } from '../../graphql/payload.js';
import { parseMessage } from '../../graphql/texts.js';
import { FaultList, userError } from '../../graphql/user-error.js';
import { CaseType } from '../cases/case-types.js';
import { caseNode } from '../cases/load-case.js';
import { requireWritable } from '../cases/lock-case.js';
import { addVersion, createCase } from '../cases/write-case.js';
import { teamNode } from '../teams/load-team.js';
import { CaseImportInput } from './import-inputs.js';
import { CaseImportPreviewType } from './import-types.js';
import { previewView } from './preview.js';
import { asInputFault, fileNameOf, importUploads } from './uploads.js';

const ImportPayload = payloadType('caseImport', {
  case: [() => CaseType, 'The new case, or the case at its new version.'],
  preview: [() => CaseImportPreviewType, 'How the files were understood, with every assumption.'],
});

/** Authorises the import before any file is read, and gives the function that stores it. */
async function destinationOf(context: Context, input: CaseImportInput) {
  const { teamId, caseId, expectedVersion } = input;
  if (teamId && caseId) throw userError('INVALID', 'Give either teamId or caseId, not both.', ['caseId']);
  if (teamId) {
    const team = await teamNode.require(context, teamId, 'design', ['teamId']);
    return (heatCase: Case, message: string) => createCase(context, team, heatCase, message);
  }
  if (!caseId)
    throw userError('MISSING', 'Give teamId for a new case, or caseId for a new version.', ['teamId']);
  const row = await caseNode.require(context, caseId, 'design', ['caseId']);
  if (typeof expectedVersion !== 'number') {
    throw userError('MISSING', 'A new version needs expectedVersion.', ['expectedVersion']);
  }
  requireWritable(row, expectedVersion);
  const name = input.options?.name ?? row.name;
  return (heatCase: Case, message: string) =>
    addVersion(context, row, expectedVersion, { ...heatCase, name }, message);
}

@Resolver()
export class ImportMutations {
  @Mutation(
    () => ImportPayload,
    calculation(
      'Stores stream tables or a case file as a new case or version. On a fault, nothing is stored.',
    ),
  )
  async caseImport(@Input(() => CaseImportInput) input: CaseImportInput, @Ctx() context: Context) {
    const store = await destinationOf(context, input);
    const imported = await importUploads(context, input);
    const faults = new FaultList();
    for (const fault of imported.faults) {
      const { code, message, path } = asInputFault(fault, input.files);
      faults.add(code, message, path);
    }
    const [heatCase, message] = faults.settle(
      imported.case,
      faults.attempt([], () => parseMessage(input)),
    );
    const note = message || `Imported from ${quoteList(input.files.map(fileNameOf), 3)}`;
    return { case: await store(heatCase, note), preview: previewView(imported) };
  }
}
