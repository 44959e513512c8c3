import type { Case } from '../../engine/model/case.js';
import { periodShares, streamDuty, streamKind } from '../../engine/model/sides.js';
import { formatPlace, type Remark } from '../../files/file-fault.js';
import type { CaseImport } from '../../files/import/result.js';
import { constantCase } from './enums.js';
import type { CaseImportPreviewType, ImportedCaseType, ImportRemarkType } from './types.js';

/** The importer's choices as the schema's enums spell them: degC is DEG_C. */
export const inSchemaSpelling = <Item extends Remark>(remark: Item): Item => ({
  ...remark,
  choices: remark.choices?.map((choice) => (choice === 'K' ? choice : constantCase(choice))),
});

function remarkView(remark: Remark): ImportRemarkType {
  const { message, place, option, choices = [] } = inSchemaSpelling(remark);
  return { message, location: formatPlace(place), ...place, option, choices: [...choices] };
}

function caseView(heatCase: Case): ImportedCaseType {
  const shares = periodShares(heatCase);
  const periods = heatCase.periods.map((period, at) => ({
    ...period,
    share: shares[at],
    streams: period.streams.map((stream) => ({
      ...stream,
      kind: streamKind(stream),
      heatLoad: streamDuty(stream, heatCase.temperatureUnit),
    })),
  }));
  return { ...heatCase, periods };
}

export function previewView(imported: CaseImport): CaseImportPreviewType {
  return {
    case: imported.case && caseView(imported.case),
    tables: imported.tables.map(({ place, ...table }) => ({ ...table, ...place })),
    assumptions: imported.assumptions.map(remarkView),
    missingForSynthesis: imported.missingForSynthesis.map((need) => remarkView({ ...need, place: {} })),
    faults: imported.faults.map((fault) => ({ ...remarkView(fault), code: fault.code })),
  };
}
