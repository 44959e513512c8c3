import type { CostLaw } from '../../../engine/model/case.js';
import { quote, type Place } from '../../file-fault.js';
import { filledCells } from '../../sheets/sheet.js';
import type { PartialCosts } from '../options.js';
import { KILOGRAMS_IN_TONNE, scaled } from '../vocabulary/units.js';
import { agreed } from './agreed.js';
import { settingsOf, type Context } from './context.js';
import type { Entry } from './entries.js';
import type { Reading, Readings } from './readings.js';
import { kindOf } from './roles.js';

type Scope = 'process' | 'heater' | 'cooler';

const FIGURES = ['fixedCost', 'areaCoefficient', 'areaExponent', 'annualisationFactor'] as const;
type Figure = (typeof FIGURES)[number];

const REMEDY = { option: 'costs' } as const;

interface Found {
  scope: Scope;
  readings: Readings;
}

/** Cost figures stand in settings, in a table of their own, or beside the utilities. */
function collect(entries: Entry[], context: Context): Found[] {
  const { reader, tables } = context;
  const ofSettings = FIGURES.flatMap((key) =>
    settingsOf(context, key).map((setting): Found => ({
      scope: setting.role ?? 'process',
      readings: { [key]: reader.ofSetting(key, setting) },
    })),
  );
  const ofTables = tables
    .filter(({ content }) => content === 'costs')
    .flatMap((table) =>
      table.lines.map(({ row }): Found => {
        const words = filledCells(row)
          .map(({ text }) => text)
          .join(' ');
        const scope = /heater|heating|furnace/i.test(words)
          ? 'heater'
          : /cooler|cooling/i.test(words)
            ? 'cooler'
            : 'process';
        return { scope, readings: reader.ofRow(table, table.columns, row) };
      }),
    );
  const ofEntries = entries.map((entry): Found => ({
    scope: !entry.isUtility ? 'process' : kindOf(entry) === 'cold' ? 'cooler' : 'heater',
    readings: entry.readings,
  }));
  return [...ofSettings, ...ofTables, ...ofEntries];
}

const readingsOf = (found: Found[], figure: Figure): Reading[] =>
  found.flatMap(({ readings }) => readings[figure] ?? []);

function basisOf(context: Context): PartialCosts {
  const [setting] = settingsOf(context, 'basis');
  const basis = setting && /^(?:per )?(shell|exchanger)$/i.exec(setting.cell.text)?.[1].toLowerCase();
  if (basis === 'shell' || basis === 'exchanger') return { basis };
  if (setting)
    context.findings.fault(
      setting.place,
      `The cost basis must be shell or exchanger, not ${quote(setting.cell.text)}.`,
    );
  return {};
}

/** The cost of piping between zones, and the price of a tonne of CO₂. */
function siteCosts(places: Map<string, Place>, context: Context): PartialCosts {
  const figures = [
    { field: 'crossZone', quantity: 'pipingCost', noun: 'cross-zone cost' },
    { field: 'carbonPrice', quantity: 'carbonPrice', noun: 'carbon price' },
  ] as const;
  const costs: PartialCosts = {};
  for (const { field, quantity, noun } of figures) {
    if (context.options.costs?.[field] !== undefined) continue;
    const values = settingsOf(context, field).map((setting) => {
      const { value, unit, place } = context.reader.ofSetting(quantity, setting);
      const perTonne = unit?.dimension === 'pricePerMass' ? KILOGRAMS_IN_TONNE : 1;
      return { value: scaled(value, (unit?.factor ?? 1) * perTonne), place };
    });
    const stated = agreed(values, noun, 'costs', context.findings);
    if (!stated) continue;
    costs[field] = stated.value;
    places.set(field, stated.place);
  }
  return costs;
}

/** Costs that are already per year need no annualising. */
function impliedFactor(found: Found[], applied: number | undefined, { findings }: Context): PartialCosts {
  const isYearly = ({ unit }: Reading) =>
    unit?.dimension === 'moneyPerYear' || unit?.dimension === 'moneyPerAreaYear';
  const amounts = [...readingsOf(found, 'fixedCost'), ...readingsOf(found, 'areaCoefficient')].filter(
    ({ value, unit }) => value && unit,
  );
  const [yearly, once] = [amounts.find(isYearly), amounts.find((amount) => !isYearly(amount))];
  if (yearly && once)
    findings.fault(
      once.unitPlace,
      'This cost is paid once, but others are per year. Give all of them the same way.',
      { option: 'columns' },
    );
  if (!yearly || applied === 1) return {};
  if (applied === undefined)
    findings.assume(
      yearly.unitPlace,
      'The exchanger costs are per year, so the annualisation factor is 1.',
      REMEDY,
    );
  else
    findings.assume(
      yearly.unitPlace,
      `The exchanger costs are per year, but the annualisation factor ${applied} was applied to them as well.`,
      REMEDY,
    );
  return applied === undefined ? { annualisationFactor: 1 } : {};
}

/** The exchanger costs that the files give, and where each figure stands, by its path in `costs`. */
export function settleCosts(
  entries: Entry[],
  context: Context,
): { costs: PartialCosts; places: Map<string, Place> } {
  const { findings, options, verbatim } = context;
  const found = collect(entries, context);
  const places = new Map<string, Place>();

  const figureOf = <Field extends keyof CostLaw | 'annualisationFactor'>(
    scope: Scope,
    field: Field,
    power = 1,
  ) => {
    const given: PartialCosts | undefined = scope === 'process' ? options.costs : options.costs?.[scope];
    if (given?.[field] !== undefined) return {};
    const own = found.filter((each) => each.scope === scope || field === 'annualisationFactor');
    const values = readingsOf(own, field === 'fixed' ? 'fixedCost' : field).map(({ value, unit, place }) => ({
      value: scaled(value, (unit?.factor ?? 1) ** power),
      place,
    }));
    const stated = agreed(
      values,
      `${field} of ${scope === 'process' ? 'exchanger' : scope}s`,
      'costs',
      findings,
    );
    if (stated) places.set(scope === 'process' ? field : `${scope}.${field}`, stated.place);
    return (stated ? { [field]: stated.value } : {}) as Partial<Record<Field, number>>;
  };
  const lawOf = (scope: Scope, usualExponent?: number): Partial<CostLaw> => {
    const exponent: Partial<CostLaw> = figureOf(scope, 'areaExponent');
    // c × (A in ft²)^n is c × 10.76^n × (A in m²)^n.
    const power =
      (scope === 'process' ? undefined : options.costs?.[scope]?.areaExponent) ??
      exponent.areaExponent ??
      usualExponent;
    return { ...figureOf(scope, 'fixed'), ...figureOf(scope, 'areaCoefficient', power), ...exponent };
  };
  const base = lawOf('process', options.costs?.areaExponent);
  const costs: PartialCosts = { ...base, ...basisOf(context), ...figureOf('process', 'annualisationFactor') };
  for (const scope of ['heater', 'cooler'] as const) {
    const law = Object.entries(lawOf(scope, options.costs?.areaExponent ?? base.areaExponent));
    const own = law.filter(([field, value]) => verbatim || value !== base[field as keyof CostLaw]);
    if (own.length) costs[scope] = Object.fromEntries(own);
  }
  const applied = options.costs?.annualisationFactor ?? costs.annualisationFactor;
  return {
    costs: { ...costs, ...siteCosts(places, context), ...impliedFactor(found, applied, context) },
    places,
  };
}
