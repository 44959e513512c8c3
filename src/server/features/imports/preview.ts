import { constantCase } from '../../../engine/model/words.js';
import { formatPlace, type Remark } from '../../../files/file-fault.js';
import type { CaseImport } from '../../../files/import/result.js';
import { periodViews } from '../cases/period-views.js';
import type { CaseImportPreviewType, ImportRemarkType } from './import-types.js';

/** The importer's choices as the schema's enums spell them: degC is DEG_C. */
export const inSchemaSpelling = <Item extends Remark>(remark: Item): Item => ({
  ...remark,
  choices: remark.choices?.map((choice) => (choice === 'K' ? choice : constantCase(choice))),
});

function remarkView(remark: Remark): ImportRemarkType {
  const { message, place, option, subject, choices = [] } = inSchemaSpelling(remark);
  return {
    message,
    location: formatPlace(place),
    ...place,
    option,
    subject: subject?.name,
    subjectSheet: subject?.sheet,
    choices: [...choices],
  };
}

export function previewView(imported: CaseImport): CaseImportPreviewType {
  return {
    case: imported.case && { matches: [], ...imported.case, periods: periodViews(imported.case) },
    tables: imported.tables.map(({ place, ...table }) => ({ ...table, row: 1, ...place })),
    assumptions: imported.assumptions.map(remarkView),
    missingForSynthesis: imported.missingForSynthesis.map((need) => remarkView({ ...need, place: {} })),
    faults: imported.faults.map((fault) => ({ ...remarkView(fault), code: fault.code })),
  };
}
