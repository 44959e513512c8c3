import { isRecord } from '../../engine/model/shape.js';
import type { Findings } from '../findings.js';
import { readJson } from '../json-document.js';
import type { Draft } from './draft.js';
import type { ImportOptions } from './options.js';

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
  const name = options.name ?? value.name;
  const minApproach = options.minApproach ?? value.minApproach;
  return { ...document, value: { ...value, name, temperatureUnit, minApproach } };
}
