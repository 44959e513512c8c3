import { draftCase } from '../../engine/model/case-draft.js';
import { unknownFields } from '../../engine/model/rules/misspelt-fields.js';
import { isRecord, withoutNulls } from '../../engine/model/shape.js';
import { quote } from '../file-fault.js';
import type { Findings } from '../findings.js';
import { readJson } from '../json-document.js';
import type { Draft } from './draft.js';
import type { ImportOptions } from './options.js';
import { unifyNames } from './unify-names.js';

export function readCaseFile(
  file: string,
  text: string,
  options: ImportOptions,
  findings: Findings,
): Draft | null {
  const document = readJson(file, text, findings);
  if (!document || !isRecord(document.value)) return document;
  const { value } = document;
  if ('exchangers' in value && !('periods' in value)) {
    findings.fault({ file }, 'This is a network file, not a case file.');
    return null;
  }
  const temperatureUnit = value.temperatureUnit ?? options.temperatureUnit;
  if (options.temperatureUnit && options.temperatureUnit !== temperatureUnit) {
    const message = `The file names its own temperature unit, so ${options.temperatureUnit} cannot apply to it.`;
    findings.fault(document.placeOf(['temperatureUnit']), message);
  }
  const unknown = unknownFields(draftCase(withoutNulls(value))).filter(({ slipFor }) => !slipFor);
  for (const { path } of unknown.slice(0, 1000)) {
    findings.assume(document.placeOf(path), `The field ${quote(String(path.at(-1)))} was not read.`);
  }
  unifyNames(value, document.placeOf, findings);
  const name = options.name ?? value.name;
  const minApproach = options.minApproach ?? value.minApproach;
  return { ...document, value: { ...value, name, temperatureUnit, minApproach } };
}
