import { groupBy } from '../../../engine/model/lists.js';
import { quote } from '../../file-fault.js';
import { hasColumn } from '../layout/table.js';
import { isUtilityName, utilityKindByName } from '../vocabulary/kinds.js';
import { SIZES } from '../vocabulary/quantities.js';
import type { Context } from './context.js';
import type { Entry } from './entries.js';

export const sizeOf = ({ readings }: Entry) =>
  readings.heatCapacityFlow ?? readings.duty ?? readings.massFlow ?? readings.supplyEnthalpy;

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
      } else if (!entry.isUtility && !verbatim && isUtilityName(name)) {
        const message = `${quote(name)} has a flow or duty, so it was read as a process stream. If it is a utility, blank that figure.`;
        findings.assume(entry.placeOf('name'), message);
      }
    }
  }
}

/** A utility that keeps its temperature above every stream can only be hot, and below every stream only cold. */
export function inferUtilityKinds(entries: Entry[], { findings }: Context): void {
  const open = utilitiesIn(entries).filter((entry) => !kindOf(entry));
  const ends = streamsIn(entries).flatMap(({ readings }) =>
    [readings.supply ?? [], readings.target ?? []].flat(),
  );
  const scales = new Set(ends.map(({ unit }) => unit?.scale));
  const hottest = ends.reduce((most, { value }) => Math.max(most, value), -Infinity);
  const coldest = ends.reduce((least, { value }) => Math.min(least, value), Infinity);
  for (const entry of open) {
    const own = entry.readings.supply;
    if (!own || scales.size !== 1 || !scales.has(own.unit?.scale)) continue;
    if (own.value > hottest) entry.kind = 'hot';
    else if (own.value < coldest) entry.kind = 'cold';
    else continue;
    const message = `${quote(entry.name ?? '')} was taken to be a ${entry.kind} utility, by its temperature.`;
    findings.assume(own.place, message);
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
