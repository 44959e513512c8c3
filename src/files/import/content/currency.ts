import { quoteList } from '../../file-fault.js';
import { readText } from '../../sheets/cell-text.js';
import { parseUnit, type Unit } from '../vocabulary/units.js';
import { settingsOf, type Context } from './context.js';
import type { Entry } from './entries.js';
import { utilitiesIn } from './roles.js';

const CODES: Record<string, string> = { '€': 'EUR', '£': 'GBP', '₹': 'INR' };

/** Many countries write $ or ¥, so those stay signs. Cents and ¤ name no currency. */
function labelOf(unit: Unit | undefined): string[] {
  const sign = unit?.currency?.replace(/^k(?=[$€£])/, '');
  if (!sign || /^(¤|¢|ct|cents?)$/.test(sign)) return [];
  return [CODES[sign] ?? sign.toUpperCase()];
}

/** The currency that the files name, or that their prices and costs are in. */
export function settleCurrency(entries: Entry[], context: Context): string | undefined {
  const { findings, tables, settings } = context;
  const prices = utilitiesIn(entries).flatMap(({ readings }) =>
    [readings.price ?? [], readings.credit ?? []].flat(),
  );
  const ofPrices = new Set(prices.flatMap(({ unit }) => labelOf(unit)));
  if (ofPrices.size > 1) {
    findings.fault(
      prices[0].unitPlace,
      `The prices are in different currencies: ${quoteList([...ofPrices])}.`,
    );
  }
  const written = [...tables.flatMap(({ columns }) => columns), ...settings].flatMap(
    ({ unit }) => unit ?? [],
  );
  const all = [...new Set([...ofPrices, ...written.flatMap((unit) => labelOf(parseUnit(unit)))])];
  if (all.length > 1 && ofPrices.size < 2) {
    findings.assume(
      {},
      `The files name the currencies ${quoteList(all)}. Their figures were added without converting.`,
    );
  }
  const [named] = settingsOf(context, 'currency');
  if (named) return readText(named.cell.text);
  if (all.length !== 1) return undefined;
  return all[0] === '$' && written.some((unit) => /usd|us\$/i.test(unit)) ? 'USD' : all[0];
}
