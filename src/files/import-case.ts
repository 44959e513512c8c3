import type { Case } from '../engine/model/case.js';
import type { Fault } from '../engine/model/fault.js';
import { parseCase } from '../engine/model/parse-case.js';
import { missingForSynthesis } from '../engine/model/readiness.js';
import { checked } from './checked.js';
import type { OptionName } from './file-fault.js';
import { Findings } from './findings.js';
import type { Draft } from './import/draft.js';
import { parseImportOptions, type ImportOptions } from './import/options.js';
import { readFiles } from './import/read-files.js';
import type { CaseImport, Need, TablePreview } from './import/result.js';
import { supplement } from './import/supplement.js';
import type { InputFile } from './input-file.js';

function optionFor({ path }: Fault): OptionName {
  if (path[0] === 'costs') return 'costs';
  if (path.at(-1) === 'duration') return 'durations';
  if (path.at(-1) === 'h') return 'filmCoefficient';
  return path.at(-1) === 'cost' ? 'prices' : 'utilities';
}

/** A table's reader writes NaN where it has already reported why there is no number. */
function isReported(draft: Draft, { path }: Fault): boolean {
  const step = (value: unknown, key: string | number) => Object(value)[key];
  return Number.isNaN(path.reduce(step, path[0] === 'costs' ? draft : draft.value));
}

function complete(draft: Draft, options: ImportOptions, findings: Findings): Case | null {
  const isKnown = (fault: Fault) => findings.failed && isReported(draft, fault);
  const stated = checked(
    () => parseCase(draft.value),
    (fault) => (isKnown(fault) ? null : { place: draft.placeOf(fault.path) }),
    findings,
  );
  if (!stated) return null;
  // Beyond a table's cost figures, what was valid without the options can only be at fault because of them.
  const locate = (fault: Fault) => {
    const place = fault.path[0] === 'costs' && draft.costs ? draft.placeOf(fault.path) : {};
    return place.file ? { place } : { place, option: optionFor(fault) };
  };
  return checked(
    () => parseCase(supplement(stated, draft, options, findings)),
    (fault) => (isKnown(fault) ? null : locate(fault)),
    findings,
  );
}

/**
 * Reads a case from a case file, or from any number of CSV, TSV, xlsx, xlsb and ods files.
 * Bad input, in the files or the options, gives faults; it does not throw.
 */
export function importCase(files: InputFile[], given: ImportOptions = {}): CaseImport {
  const findings = new Findings();
  const tables: TablePreview[] = [];
  const options = checked(
    () => parseImportOptions(given),
    ({ path }) => ({ place: {}, path: ['options', ...path] }),
    findings,
  );
  const draft = options && readFiles(files, options, tables, findings);
  const completed = draft && complete(draft, options, findings);
  const heatCase = findings.failed ? null : completed;
  const needs = heatCase ? missingForSynthesis(heatCase) : [];
  return {
    case: heatCase,
    tables,
    assumptions: findings.assumptions,
    missingForSynthesis: needs.map((need): Need => ({ ...need, option: optionFor(need) })),
    faults: findings.faults,
  };
}
