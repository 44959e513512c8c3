import type { Kind, Stream, Utility } from '../../../engine/model/case.js';
import { kelvinPerDegree } from '../../../engine/model/units.js';
import { quote } from '../../file-fault.js';
import { placeIn } from '../../sheets/sheet.js';
import { hasColumn } from '../layout/table.js';
import type { Context } from './context.js';
import type { Entry } from './entries.js';
import { standardValue, type Reading } from './readings.js';
import { kindOf, sizeOf } from './roles.js';
import { loadOf, type SignConvention } from './stream-load.js';
import type { Temperatures } from './temperatures.js';

/** What turning an entry into a stream or a utility needs to know of the whole case. */
export interface SideContext extends Context {
  temperatures: Temperatures;
  priceOf(price: Reading): number | undefined;
  signed: SignConvention;
  /** For entries that have none */
  defaultFilm: Reading | undefined;
}

function endOf(
  end: 'supply' | 'target',
  entry: Entry,
  name: string,
  { temperatures, findings }: SideContext,
): number {
  const reading = entry.readings[end];
  if (reading) return temperatures.absolute(reading);
  const header = placeIn(entry.table.sheet, entry.table.headerRow);
  if (hasColumn(entry.group, end))
    findings.fault(entry.placeOf(end), `${quote(name)} has no ${end} temperature.`, {}, 'MISSING');
  else findings.ask(header, `No column holds the ${end} temperature.`, { option: 'columns' });
  return NaN;
}

function filmOf(
  { readings }: Entry,
  name: string,
  { defaultFilm, findings, options }: SideContext,
): number | undefined {
  const reading = readings.filmCoefficient ?? defaultFilm;
  if (options.filmCoefficients?.some((given) => given.name === name)) return undefined;
  return reading && standardValue('filmCoefficient', reading, findings);
}

export function streamsOf(entry: Entry, name: string, context: SideContext): Stream[] {
  const { findings, temperatures, signed, verbatim } = context;
  const [supply, target] = [endOf('supply', entry, name, context), endOf('target', entry, name, context)];
  const span = Math.abs(supply - target) * kelvinPerDegree(temperatures.unit);
  const load = loadOf(entry, name, span, signed, context);
  if (entry.readings.price?.value) {
    findings.assume(
      entry.placeOf('price'),
      `${quote(name)} was read as a process stream, so its price was left out.`,
    );
  }
  if (/^(#\D|\/\/)/.test(name) && !verbatim) {
    findings.assume(entry.placeOf('name'), `${quote(name)} was read as a stream, not as a comment.`);
  }
  // A kind that the temperatures already show is dropped; one that contradicts them is kept, to be refused.
  const said = entry.kind === 'both' ? undefined : entry.kind;
  const isEvident = said === 'hot' ? supply > target : supply < target;
  const kind = isEvident && !(verbatim && entry.kindInFull) ? undefined : said;
  // Spreadsheets fill the row of an idle stream with zeros.
  const isOff = (load.duty ?? load.heatCapacityFlow) === 0;
  const h = filmOf(entry, name, context);
  return [{ name, supply, target, ...load, kind, h: isOff && h === 0 ? undefined : h }];
}

/** A utility of both kinds becomes two. */
export function utilitiesOf(entry: Entry, name: string, context: SideContext): Utility[] {
  const { findings, options } = context;
  const { readings } = entry;
  const supply = endOf('supply', entry, name, context);
  const target = readings.target ? endOf('target', entry, name, context) : supply;
  if (!readings.target)
    findings.assume(
      entry.placeOf('target'),
      `${quote(name)} has no target temperature, so it keeps its supply temperature.`,
    );
  if (sizeOf(entry)?.value)
    findings.assume(
      entry.placeOf(),
      `The flow or duty of the utility ${quote(name)} was left out: utilities have no limit.`,
    );
  const isReplaced = options.prices?.some((price) => price.name === name);
  const cost = readings.price && !isReplaced ? context.priceOf(readings.price) : undefined;
  const h = filmOf(entry, name, context);
  const kind = kindOf(entry);

  if (kind === 'both') {
    const [high, low] = [Math.max(supply, target), Math.min(supply, target)];
    const twin = (each: Kind, from: number, to: number) => ({
      name: `${name} (${each})`,
      kind: each,
      supply: from,
      target: to,
      h,
      cost,
    });
    const message = `${quote(name)} both heats and cools. It became a hot and a cold utility, each at its full price; no credit is given for raising it.`;
    findings.assume(entry.placeOf('kind'), message, { option: 'prices' });
    return [twin('hot', high, low), twin('cold', low, high)];
  }
  if (!kind && !Number.isNaN(supply + target)) {
    findings.fault(
      entry.placeOf('kind'),
      `The utility ${quote(name)} keeps its temperature, so it needs a type: hot or cold.`,
      {},
      'MISSING',
    );
  } else if (kind && !entry.kind && supply === target) {
    findings.assume(entry.placeOf('name'), `${quote(name)} was taken to be a ${kind} utility, by its name.`);
  }
  return [{ name, kind: kind ?? 'hot', supply, target, h, cost }];
}
