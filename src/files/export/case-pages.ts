import type { Case, CostLaw, Match, MatchData, Period } from '../../engine/model/case.js';
import { differenceSymbol, type TemperatureUnit } from '../../engine/model/units.js';
import { literalText } from '../sheets/cell-text.js';
import { CASE_SHEETS } from '../sheets/own-sheets.js';
import { header, labelled, tableOf, type Field, type Page, type PageRow } from './page.js';
import { streamTable, utilityTable } from './side-tables.js';

/** What the pages show. A template has a unit, and nothing else. */
export type CaseContent = Partial<Case> & { temperatureUnit: TemperatureUnit };

const FORBIDDEN_FIELDS: Field<Match>[] = [
  ['Forbidden hot', ({ hot }) => hot],
  ['Forbidden cold', ({ cold }) => cold],
];

const MATCH_FIELDS: Field<MatchData>[] = [
  ['Hot side', ({ hot }) => hot],
  ['Cold side', ({ cold }) => cold],
  ['Overall coefficient (kW/m²K)', ({ overallCoefficient }) => overallCoefficient],
  ['Piping cost', ({ pipingCost }) => pipingCost],
];

function settingRows({
  name,
  source,
  temperatureUnit,
  minApproach,
  costs,
  currency,
}: CaseContent): PageRow[] {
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
    labelled('Cross-zone cost', costs?.crossZone),
    labelled('Carbon price (per tonne)', costs?.carbonPrice),
    labelled('Currency', currency),
  ];
}

/** The importer would take a period called Total for a sum. */
const periodRow = ({ name, duration }: Period): PageRow => [
  /total|^sum\b/i.test(name) ? { value: literalText(name), isWritten: true } : name,
  duration,
];

/** Every table of a case, filled or not. */
export function allCasePages(content: CaseContent): Page[] {
  const { periods = [], forbiddenMatches = [], matches = [], temperatureUnit: unit } = content;
  const table = { frozenRows: 1, landscape: true };
  return [
    { name: CASE_SHEETS.settings, rows: settingRows(content) },
    {
      name: CASE_SHEETS.periods,
      rows: [header('Period', 'Duration'), ...periods.map(periodRow)],
      frozenRows: 1,
    },
    { name: CASE_SHEETS.streams, rows: streamTable(periods, unit), ...table },
    { name: CASE_SHEETS.utilities, rows: utilityTable(periods, unit), ...table },
    { name: CASE_SHEETS.forbiddenMatches, rows: tableOf(FORBIDDEN_FIELDS, forbiddenMatches), frozenRows: 1 },
    { name: CASE_SHEETS.matches, rows: tableOf(MATCH_FIELDS, matches), frozenRows: 1 },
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
