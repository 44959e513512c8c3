import type { TemperatureUnit } from '../../../engine/model/units.js';

/** Exponents of energy, time, temperature, length, mass, moles, money and calendar years. */
type Exponents = Partial<Record<'E' | 'T' | 'K' | 'L' | 'M' | 'N' | '$' | 'Y', number>>;

const DIMENSIONS = {
  temperature: { K: 1 },
  power: { E: 1, T: -1 },
  energy: { E: 1 },
  heatCapacityFlow: { E: 1, T: -1, K: -1 },
  massFlow: { M: 1, T: -1 },
  specificHeat: { E: 1, M: -1, K: -1 },
  specificEnthalpy: { E: 1, M: -1 },
  molarFlow: { N: 1, T: -1 },
  molarHeat: { E: 1, N: -1, K: -1 },
  molarEnthalpy: { E: 1, N: -1 },
  volumeFlow: { L: 3, T: -1 },
  density: { M: 1, L: -3 },
  filmCoefficient: { E: 1, T: -1, L: -2, K: -1 },
  fouling: { E: -1, T: 1, L: 2, K: 1 },
  molarMass: { M: 1, N: -1 },
  massPerEnergy: { M: 1, E: -1 },
  massPerPowerYear: { M: 1, E: -1, T: 1, Y: -1 },
  pricePerPowerYear: { $: 1, E: -1, T: 1, Y: -1 },
  pricePerPower: { $: 1, E: -1, T: 1 },
  pricePerEnergy: { $: 1, E: -1 },
  pricePerMass: { $: 1, M: -1 },
  pricePerVolume: { $: 1, L: -3 },
  money: { $: 1 },
  moneyPerYear: { $: 1, Y: -1 },
  moneyPerArea: { $: 1, L: -2 },
  moneyPerAreaYear: { $: 1, L: -2, Y: -1 },
  time: { T: 1 },
  timePerYear: { T: 1, Y: -1 },
  years: { Y: 1 },
  perYear: { Y: -1 },
  ratio: {},
} satisfies Record<string, Exponents>;

export type Dimension = keyof typeof DIMENSIONS | 'other';

export interface Unit {
  /** As the user wrote it */
  text: string;
  dimension: Dimension;
  /** To kJ, s, K, m, kg, kmol and years */
  factor: number;
  /** Of a temperature; absent where the text leaves it open, as "C or K" does. */
  scale?: TemperatureUnit;
  currency?: string;
}

/** The International Table values, in kJ */
const BTU = 1.05505585262;
const KCAL = 4.1868;
const POUND = 0.45359237;

export const KILOGRAMS_IN_TONNE = 1000;

const family = (exponents: Exponents, factors: Record<string, number>) =>
  Object.entries(factors).flatMap(([names, factor]) =>
    names.split(' ').map((name) => [name, { exponents, factor }] as const),
  );

// MBtu is left out: it is a thousand Btu to some and a million to others.
const SYMBOLS = new Map([
  ...family(
    { E: 1, T: -1 },
    { 'w watt watts': 1e-3, 'kw kwth kilowatt kilowatts': 1, 'mw mwth': 1e3, gw: 1e6 },
  ),
  ...family({ E: 1, T: -1 }, { btuh: BTU / 3600 }),
  ...family({ E: 1 }, { j: 1e-3, kj: 1, mj: 1e3, gj: 1e6, kcal: KCAL, mcal: KCAL * 1e3 }),
  ...family({ E: 1 }, { 'gcal mmkcal': KCAL * 1e6, btu: BTU, kbtu: BTU * 1e3, mmbtu: BTU * 1e6 }),
  ...family({ T: 1 }, { 's sec': 1, min: 60, 'h hr hrs hour hours': 3600, 'd day days': 86_400 }),
  ...family({ Y: 1 }, { 'y yr a year years annum': 1, 'month months': 1 / 12, 'week weeks': 7 / 365 }),
  ...family({ K: 1 }, { 'k c': 1, 'f r': 5 / 9 }),
  ...family({ L: 1 }, { m: 1, ft: 0.3048 }),
  ...family({ L: 2 }, { sqm: 1, sqft: 0.3048 ** 2 }),
  ...family({ M: 1 }, { g: 1e-3, kg: 1, 't te tonne tonnes': 1e3, 'lb lbm lbs': POUND, klb: POUND * 1e3 }),
  ...family({ M: 1, T: -1 }, { tph: 1e3 / 3600, tpd: 1e3 / 86_400 }),
  ...family({ N: 1 }, { 'mol gmol': 1e-3, 'kmol kgmol kgmole': 1, 'lbmol lbmole': POUND }),
  ...family({ L: 3 }, { 'l litre litres liter liters': 1e-3 }),
  ...family({ $: 1 }, { '$ € £ ¥ ₹ ¤ chf zar cad aud nzd inr cny sek nok dkk': 1 }),
  ...family({ $: 1 }, { 'k$ k€ k£': 1e3, 'ct cent cents ¢': 0.01 }),
  ...family({}, { '%': 0.01 }),
]);

const NAMES = [...SYMBOLS.keys()].sort((a, b) => b.length - a.length).map((name) => name.replace('$', '\\$'));
const TOKEN = new RegExp(`[ .*·∙⋅•×_()[\\]-]*(?:(/)|(${NAMES.join('|')})\\^?(-?[123](?!\\d))?|$)`, 'y');

const SCALES: Record<string, TemperatureUnit> = { k: 'K', c: 'degC', f: 'degF' };

function normalise(text: string): string {
  return text
    .replace(/[º˚]/g, '°')
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[−–]/g, '-')
    .replace(/co2[ -]?(?:eq?(?![a-z]))?/g, ' ')
    .replace(/(?<![a-z])per(?![a-z])/g, '/')
    .replace(/kelvin|celsius|centigrade|fahrenheit/g, (word) => word[0])
    .replace(/(?:°|â°|deg(?:rees?)?[ ._]*|(?<![a-z])o(?!r)) ?(?=[kcfr](?![a-z]))/g, ' ')
    .replace(/\b(?:mm|million) (?=btu|kcal)/g, 'mm')
    .replace(/usd|us\$/g, '$')
    .replace(/euros?|eur/g, '€')
    .replace(/gbp/g, '£')
    .replace(/\bsq\.? /g, 'sq')
    .trim();
}

/** Everything after the first slash divides, so kW/m2K, kW/m2/K and kW/(m2·K) are the same. */
function parseProduct(written: string, text: string): Unit | undefined {
  const sum: Record<string, number> = {};
  let [factor, side] = [1, 1];
  let currency: string | undefined;
  const symbols: string[] = [];
  for (TOKEN.lastIndex = 0; TOKEN.lastIndex < text.length;) {
    const [matched, slash, name, power = '1'] = TOKEN.exec(text) ?? [];
    if (matched === undefined) return undefined;
    if (slash) side = -1;
    const symbol = SYMBOLS.get(name);
    if (!symbol) continue;
    symbols.push(name);
    const exponent = side < 0 ? -Math.abs(Number(power)) : Number(power);
    factor *= symbol.factor ** exponent;
    for (const [base, own] of Object.entries(symbol.exponents)) sum[base] = (sum[base] ?? 0) + own * exponent;
    if (symbol.exponents.$) currency = name;
  }
  if (!symbols.length || symbols.join() === 'r') return undefined;
  const fits = (exponents: Record<string, number>) =>
    Object.keys({ ...sum, ...exponents }).every((base) => (sum[base] ?? 0) === (exponents[base] ?? 0));
  const dimension = (Object.entries(DIMENSIONS).find(([, each]) => fits(each))?.[0] ?? 'other') as Dimension;
  const scale = dimension === 'temperature' ? SCALES[symbols.join()] : undefined;
  return { text: written, dimension, factor, scale, currency };
}

/** "10^6 Btu/h" or "10³ kW". With a times sign the power may belong to the figures instead, so that is not read. */
function withPowerOfTen(written: string): Unit | undefined {
  const [, power, rest] = /^10(\^\d|[²³⁴⁵⁶⁹]) ?(\D.*)$/.exec(written) ?? [];
  const unit = power ? parseUnit(rest) : undefined;
  if (!unit || unit.dimension === 'temperature') return undefined;
  return { ...unit, text: written, factor: unit.factor * 10 ** Number(power.normalize('NFKC').at(-1)) };
}

/** A unit as engineers write it, or undefined for other text. */
export function parseUnit(written: string): Unit | undefined {
  if (written.length > 60) return undefined;
  if (written.startsWith('10')) return withPowerOfTen(written);
  const text = normalise(written).replace(/^[([ ]*[kcf] ?\/ ?[kcf][)\] ]*$/, (both) =>
    both.replace('/', ' or '),
  );
  const [first, ...others] = text.split(' or ').map((each) => parseProduct(written, each));
  if (!first || others.some((other) => other?.dimension !== first.dimension)) return undefined;
  if (first.dimension === 'temperature' && others.length) return { ...first, scale: undefined };
  return others.every((other) => other?.factor === first.factor) ? first : undefined;
}

/** The same symbols with a slash after the first: `cp_kW_K`, or the misprint kW·K, can only mean kW/K. */
export function asQuotient(written: string): Unit | undefined {
  if (written.includes('/')) return undefined;
  const unit = parseUnit(written.replace(/(?<=[\p{L}$€£])[ ._*·∙⋅-]/u, '/'));
  return unit && { ...unit, text: written };
}

/** Removes the binary noise of a conversion, so that 0.0102 MW is 10.2 kW. */
export const rounded = (value: number): number => Number(value.toPrecision(13));

export const scaled = (value: number, factor: number): number =>
  factor === 1 ? value : rounded(value * factor);
