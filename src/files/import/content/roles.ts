import { quote } from '../../file-fault.js';
import { hasColumn } from '../layout/table.js';
import { utilityKindByName } from '../vocabulary/kinds.js';
import { SIZES } from '../vocabulary/quantities.js';
import { groupBy, type Context } from './context.js';
import type { Entry } from './entries.js';

export const sizeOf = ({ readings }: Entry) =>
  readings.heatCapacityFlow ?? readings.duty ?? readings.massFlow;

export const streamsIn = (entries: Entry[]): Entry[] => entries.filter(({ isUtility }) => !isUtility);

export const utilitiesIn = (entries: Entry[]): Entry[] => entries.filter(({ isUtility }) => isUtility);

/** Some tables write a name once, on the first of its periods' rows. */
export function inheritNames(entries: Entry[]): void {
  let periodsOfName = new Set<string | undefined>();
  entries.forEach((entry, at) => {
    const above = entries[at - 1];
    const continues =
      above?.group === entry.group && entry.period !== undefined && !periodsOfName.has(entry.period);
    if (entry.name === undefined && continues && above.name !== undefined) {
      entry.name = above.name;
      entry.kind ??= above.kind;
      entry.isUtility ??= above.isUtility;
    } else periodsOfName = new Set();
    periodsOfName.add(entry.period);
  });
}

/** Where no type says so, a utility is a name that never has a flow, and that has a price or a utility's name. */
export function findUtilities(entries: Entry[], { findings, verbatim }: Context): void {
  for (const namesakes of groupBy(entries, (entry) => entry.name ?? entry).values()) {
    const flows = namesakes.some((entry) => (sizeOf(entry)?.value ?? 0) !== 0);
    const declared = namesakes.some(({ isUtility }) => isUtility);
    const priced = namesakes.some(({ readings }) => (readings.price?.value ?? 0) !== 0);
    for (const entry of namesakes.filter(({ isUtility }) => isUtility === undefined)) {
      const { name = '', group } = entry;
      const inTableOfUtilities = hasColumn(group, 'price') && !hasColumn(group, ...SIZES);
      const inferred = !verbatim && !flows && (declared || priced || utilityKindByName(name) !== undefined);
      entry.isUtility = inTableOfUtilities || inferred;
      if (inferred && !declared && !inTableOfUtilities) {
        findings.assume(entry.placeOf('name'), `${quote(name)} has no flow, and was read as a utility.`);
      }
    }
  }
}

/** Hot or cold, by what the row says, by its temperatures, or by a utility's name. */
export function kindOf({ kind, readings: { supply, target }, isUtility, name }: Entry): Entry['kind'] {
  if (kind) return kind;
  if (supply && target && supply.value > target.value) return 'hot';
  if (supply && target && supply.value < target.value) return 'cold';
  return isUtility ? utilityKindByName(name ?? '') : undefined;
}

/** What makes two rows the same stream. */
export const identityOf = (entry: Entry): string => `${entry.name} ${entry.zone} ${kindOf(entry)}`;
