import type { Kind } from '../../../engine/model/case.js';
import { groupBy } from '../../../engine/model/lists.js';
import { quote } from '../../file-fault.js';
import { hasColumn } from '../layout/table.js';
import { ROW_ROLES } from '../options.js';
import { isUtilityName, utilityKindByName } from '../vocabulary/kinds.js';
import { SIZES } from '../vocabulary/quantities.js';
import type { Context } from './context.js';
import type { Entry } from './entries.js';
import type { Reading } from './readings.js';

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
      entry.zone ??= above.zone;
    } else periodsOfName = new Set();
    periodsOfName.add(entry.period);
  });
}

const hasFlow = (entry: Entry): boolean => (sizeOf(entry)?.value ?? 0) !== 0 || entry.segments !== undefined;

const priceOf = ({ readings: { price, credit } }: Entry) => [price, credit].find((each) => each?.value);

const roleRemedy = (name: string, ...choices: string[]) =>
  ({ option: 'roles', subject: { name }, choices }) as const;

function applyGivenRoles(entries: Entry[], { options, findings }: Context): void {
  for (const { name, role } of options.roles ?? []) {
    const named = entries.filter((entry) => entry.name === name);
    if (!named.length) findings.fault({}, `No row is named ${quote(name)}.`, { option: 'roles' });
    for (const entry of named) entry.isUtility = role === 'utility';
  }
}

/** A row with a price and a load is a utility at its present use, or a process stream that has a value. */
function isPricedUtility(entry: Entry, somePriceless: boolean, { findings }: Context): boolean {
  const { name = '' } = entry;
  const price = priceOf(entry);
  const isNamedSo = utilityKindByName(name) !== undefined;
  if (!price || !(somePriceless || isUtilityName(name))) return false;
  const isOfHeat = /^pricePer(Power|Energy)/.test(price.unit?.dimension ?? '');
  if (isNamedSo || isOfHeat || entry.readings.emissions?.value || !entry.name) {
    const message = `${quote(name)} has a price, and was read as a utility, though it states a flow or duty.`;
    findings.assume(entry.placeOf('name'), message, entry.name ? roleRemedy(name, 'stream') : {});
  } else {
    const message = `${quote(name)} has both a price and a flow or duty. It may be a utility or a process stream.`;
    findings.ask(entry.placeOf('name'), message, roleRemedy(name, ...ROW_ROLES));
  }
  return true;
}

/** Where no type says so, a utility is a name that has a price, or that has no flow and a utility's name. */
export function findUtilities(entries: Entry[], context: Context): void {
  const { findings, verbatim } = context;
  applyGivenRoles(entries, context);
  const somePriceless = entries.some((entry) => hasFlow(entry) && !priceOf(entry));
  for (const namesakes of groupBy(entries, (entry) => entry.name ?? entry).values()) {
    const flows = namesakes.some(hasFlow);
    const declared = namesakes.some(({ isUtility }) => isUtility);
    const priced = namesakes.some((entry) => priceOf(entry) ?? entry.readings.maxDuty?.value);
    for (const entry of namesakes.filter(({ isUtility }) => isUtility === undefined)) {
      const { name = '', group } = entry;
      const inTableOfUtilities = hasColumn(group, 'price', 'credit') && !hasColumn(group, ...SIZES);
      const inferred = !verbatim && !flows && (declared || priced || utilityKindByName(name) !== undefined);
      entry.isUtility =
        inTableOfUtilities || inferred || (!verbatim && isPricedUtility(entry, somePriceless, context));
      if (inferred && !declared && !inTableOfUtilities) {
        findings.assume(entry.placeOf('name'), `${quote(name)} has no flow, and was read as a utility.`);
      } else if (!entry.isUtility && !verbatim && isUtilityName(name)) {
        const message = `${quote(name)} has a flow or duty, so it was read as a process stream.`;
        findings.assume(entry.placeOf('name'), message, roleRemedy(name, 'utility'));
      }
    }
  }
}

/** Hot above every stream, cold below every stream, and otherwise undefined. */
function kindByLevel(entries: Entry[]): (temperature: Reading | undefined) => Kind | undefined {
  const ends = streamsIn(entries).flatMap(({ readings }) =>
    [readings.supply ?? [], readings.target ?? []].flat(),
  );
  const scales = new Set(ends.map(({ unit }) => unit?.scale));
  const hottest = ends.reduce((most, { value }) => Math.max(most, value), -Infinity);
  const coldest = ends.reduce((least, { value }) => Math.min(least, value), Infinity);
  return (own) => {
    if (!own || scales.size !== 1 || !scales.has(own.unit?.scale)) return undefined;
    if (own.value > hottest) return 'hot';
    return own.value < coldest ? 'cold' : undefined;
  };
}

/** People write a range from low to high whichever way the flow goes, as in "Hot oil, 250-300". */
export function orientRanges(entries: Entry[], { findings }: Context): void {
  const byLevel = kindByLevel(entries);
  for (const entry of entries) {
    const { name = '', readings } = entry;
    const { supply, target } = readings;
    if (!supply?.isOfRange || !target) continue;
    const suggested = entry.isUtility
      ? (utilityKindByName(name) ?? byLevel(target) ?? byLevel(supply))
      : undefined;
    const kind = entry.kind ?? suggested;
    if (kind === (supply.value < target.value ? 'hot' : 'cold'))
      Object.assign(readings, { supply: target, target: supply });
    const course = `from ${readings.supply?.value} to ${readings.target?.value}`;
    const advice = entry.kind ? '' : ' A type, hot or cold, would say which way.';
    findings.assume(
      supply.place,
      `${quote(name)} has a range of temperatures, and was taken to go ${course}.${advice}`,
    );
  }
}

/** A utility that keeps its temperature above every stream can only be hot, and below every stream only cold. */
export function inferUtilityKinds(entries: Entry[], { findings }: Context): void {
  const byLevel = kindByLevel(entries);
  for (const entry of utilitiesIn(entries).filter((each) => !kindOf(each))) {
    entry.kind = byLevel(entry.readings.supply);
    const message = `${quote(entry.name ?? '')} was taken to be a ${entry.kind} utility, by its temperature.`;
    if (entry.kind) findings.assume(entry.placeOf('supply'), message);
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
