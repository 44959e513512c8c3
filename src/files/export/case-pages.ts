import type { Case, CostLaw, Match, Period, Stream, Utility } from '../../engine/model/case.js';
import { showsKind, streamKind } from '../../engine/model/sides.js';
import { differenceSymbol, temperatureSymbol, type TemperatureUnit } from '../../engine/model/units.js';
import { literalText } from '../sheets/cell-text.js';
import { CASE_SHEETS } from '../sheets/own-sheets.js';
import { header, labelled, tableOf, type Field, type Page, type PageRow } from './page.js';

type InPeriod<Side> = Side & { period: string };

/** What the pages show. A template has a unit, and nothing else. */
export type CaseContent = Partial<Case> & { temperatureUnit: TemperatureUnit };

/** "Hot stream" in full says that the case names the kind itself. */
function typeOf(stream: Stream): string {
  if (!showsKind(stream)) return 'Process';
  return (streamKind(stream) === 'hot' ? 'Hot' : 'Cold') + (stream.kind ? ' stream' : '');
}

function sideFields<Side extends InPeriod<Stream | Utility>>(
  unit: TemperatureUnit,
  type: (side: Side) => string,
  loads: Field<Side>[],
): Field<Side>[] {
  const degrees = temperatureSymbol(unit);
  return [
    ['Period', ({ period }) => period],
    ['Name', ({ name }) => name],
    ['Type', type],
    [`Supply temperature (${degrees})`, ({ supply }) => supply],
    [`Target temperature (${degrees})`, ({ target }) => target],
    ...loads,
    ['Film coefficient (kW/m²K)', ({ h }) => h],
  ];
}

function settingRows({ name, source, temperatureUnit, minApproach, costs }: CaseContent): PageRow[] {
  const law = (prefix: string, figures: Partial<CostLaw> = {}): PageRow[] => [
    labelled(prefix ? `${prefix} fixed cost` : 'Fixed cost', figures.fixed),
    labelled(prefix ? `${prefix} area coefficient` : 'Area coefficient', figures.areaCoefficient),
    labelled(prefix ? `${prefix} area exponent` : 'Area exponent', figures.areaExponent),
  ];
  return [
    labelled('Case name', name),
    labelled('Source', source),
    labelled(`Minimum approach (${differenceSymbol(temperatureUnit)})`, minApproach),
    labelled('Annualisation factor', costs?.annualisationFactor),
    ...law('', costs),
    labelled('Cost basis', costs?.basis),
    ...law('Heater', costs?.heater),
    ...law('Cooler', costs?.cooler),
  ];
}

/** The importer would take a period called Total for a sum. */
const periodRow = ({ name, duration }: Period): PageRow => [
  /total|^sum\b/i.test(name) ? { value: literalText(name), isWritten: true } : name,
  duration,
];

/** Every table of a case, filled or not. */
export function allCasePages(content: CaseContent): Page[] {
  const { periods = [], forbiddenMatches = [], temperatureUnit: unit } = content;
  const streams = periods.flatMap((period) =>
    period.streams.map((each) => ({ ...each, period: period.name })),
  );
  const utilities = periods.flatMap((period) =>
    period.utilities.map((each) => ({ ...each, period: period.name })),
  );
  const streamFields = sideFields<InPeriod<Stream>>(unit, typeOf, [
    ['Heat capacity flow (kW/K)', ({ heatCapacityFlow }) => heatCapacityFlow],
    ['Duty (kW)', ({ duty }) => duty],
  ]);
  const utilityFields = sideFields<InPeriod<Utility>>(
    unit,
    ({ kind }) => (kind === 'hot' ? 'Hot utility' : 'Cold utility'),
    [],
  );
  const matchFields: Field<Match>[] = [
    ['Forbidden hot', ({ hot }) => hot],
    ['Forbidden cold', ({ cold }) => cold],
  ];
  const table = { frozenRows: 1, landscape: true };
  return [
    { name: CASE_SHEETS.settings, rows: settingRows(content) },
    {
      name: CASE_SHEETS.periods,
      rows: [header('Period', 'Duration'), ...periods.map(periodRow)],
      frozenRows: 1,
    },
    { name: CASE_SHEETS.streams, rows: tableOf(streamFields, streams), ...table },
    {
      name: CASE_SHEETS.utilities,
      rows: tableOf([...utilityFields, ['Price (per kW year)', ({ cost }) => cost]], utilities),
      ...table,
    },
    { name: CASE_SHEETS.forbiddenMatches, rows: tableOf(matchFields, forbiddenMatches), frozenRows: 1 },
  ];
}

/** A case as tables that import to exactly the same case. */
export function casePages(heatCase: Case): Page[] {
  const [settings, ...tables] = allCasePages(heatCase);
  const rows = [
    ...settings.rows.filter(([, value]) => value !== undefined),
    labelled('Written by', 'Heatloom'),
  ];
  return [{ ...settings, rows }, ...tables.filter((page) => page.rows.length > 1)];
}
