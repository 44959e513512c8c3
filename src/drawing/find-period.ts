import { InputError } from '../engine/model/fault.js';

/** The entry of the named period, or the first where none is named. */
export function findPeriod<Entry>(
  entries: readonly Entry[],
  nameOf: (entry: Entry) => string,
  name: string | undefined,
): Entry {
  const found = entries.find((entry) => name === undefined || nameOf(entry) === name);
  if (found) return found;
  const known = entries.map((entry) => JSON.stringify(nameOf(entry))).join(', ');
  const message = `There is no period ${JSON.stringify(name ?? '')}. The periods are ${known}.`;
  throw new InputError([{ code: 'INVALID', message, path: ['period'] }]);
}
