import { Ctx, Query, Resolver } from 'type-graphql';
import { calculation } from '../../graphql/calculation.js';
import type { Context } from '../../graphql/context.js';
import { Input } from '../../graphql/fields.js';
import { CaseImportPreviewInput } from './import-inputs.js';
import { CaseImportPreviewType } from './import-types.js';
import { previewView } from './preview.js';
import { importUploads } from './uploads.js';

@Resolver()
export class ImportFields {
  @Query(() => CaseImportPreviewType, calculation('Reads files as `caseImport` would, and stores nothing.'))
  async caseImportPreview(
    @Input(() => CaseImportPreviewInput) input: CaseImportPreviewInput,
    @Ctx() context: Context,
  ): Promise<CaseImportPreviewType> {
    return previewView(await importUploads(context, input));
  }
}
