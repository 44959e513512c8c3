import { figure } from '../../../engine/model/fault.js';
import { formatPlace, type OptionName, type Place } from '../../file-fault.js';
import type { Findings } from '../../findings.js';

export interface Stated {
  value: number;
  place: Place;
}

export const differ = (a: number, b: number): boolean =>
  Math.abs(a - b) > 1e-9 * Math.max(Math.abs(a), Math.abs(b));

/** The one value that the files give for something, perhaps several times. Two values raise a question. */
export function agreed(
  all: Stated[],
  noun: string,
  option: OptionName,
  findings: Findings,
): Stated | undefined {
  const [first] = all;
  const other = all.find(({ value }) => differ(value, first.value));
  if (other) {
    const message = `The ${noun} is ${figure(other.value)} here, but ${figure(first.value)} at ${formatPlace(first.place)}. A case has only one.`;
    findings.ask(other.place, message, { option });
  }
  return first;
}
