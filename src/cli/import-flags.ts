import { InvalidArgumentError, Option, type Command } from 'commander';
import type { OptionName } from '../files/file-fault.js';
import { COLUMN_MEANINGS } from '../files/import/meanings.js';
import type { ImportOptions } from '../files/import/options.js';
import { decimal } from './settings-flags.js';

type Item<Name extends OptionName> = NonNullable<ImportOptions[Name]> extends (infer Each)[] ? Each : never;

type Passed = 'temperatureUnit' | 'minApproach' | 'durations' | 'costs' | 'operatingHours';

/** The values of the flags that `addImportFlags` adds, as commander hands them to an action. */
export interface ImportFlags extends Pick<
  ImportOptions,
  Passed | 'decimalSeparator' | 'encoding' | 'sheetsAs'
> {
  caseName?: string;
  filmCoefficient?: { name?: string; h: number }[];
  utility?: Item<'utilities'>[];
  price?: Item<'prices'>[];
  column?: Item<'columns'>[];
  sheet?: string[];
}

/** Splits at the last equals sign, since a name may hold one. */
function assignment(text: string, form: string): [string, string] {
  const at = text.lastIndexOf('=');
  if (at < 1) throw new InvalidArgumentError(`Write it as ${form}.`);
  return [text.slice(0, at), text.slice(at + 1)];
}

const repeatable =
  <Value>(parse: (text: string) => Value) =>
  (text: string, earlier: Value[] = []) => [...earlier, parse(text)];

const UNIT_SPELLINGS: Record<string, string> = { k: 'K', c: 'degC', f: 'degF' };

export function temperatureUnit(text: string): string {
  const letter = /^(?:deg|°)?([kcf])$/i.exec(text)?.[1];
  if (!letter) throw new InvalidArgumentError('Use K, degC or degF.');
  return UNIT_SPELLINGS[letter.toLowerCase()];
}

function filmCoefficient(text: string) {
  if (!text.includes('=')) return { h: decimal(text) };
  const [name, h] = assignment(text, 'H or NAME=H');
  return { name, h: decimal(h) };
}

function price(text: string) {
  const [name, cost] = assignment(text, 'NAME=PRICE');
  return { name, cost: decimal(cost) };
}

function utility(text: string) {
  const form = 'NAME=hot|cold,SUPPLY,TARGET[,H[,PRICE]]';
  const [name, fields] = assignment(text, form);
  const [kind, ...figures] = fields.split(',').map((field) => field.trim());
  if (figures.length < 2 || figures.length > 4) throw new InvalidArgumentError(`Write it as ${form}.`);
  const [supply, target, h, cost] = figures.map((figure) => (figure ? decimal(figure) : undefined));
  return { name, kind: kind.toLowerCase(), supply, target, h, cost };
}

function costs(text: string, earlier: Record<string, unknown> = {}) {
  return text.split(',').reduce((all, pair) => {
    const [key, value] = assignment(pair.trim(), 'KEY=VALUE,KEY=VALUE');
    const [, role, field] = /^(heater|cooler)\.(.+)$/.exec(key) ?? [];
    if (role) return { ...all, [role]: Object.assign({}, all[role], { [field]: decimal(value) }) };
    return { ...all, [key]: key === 'basis' ? value : decimal(value) };
  }, earlier);
}

function column(text: string) {
  const [address, reading] = assignment(text, '[SHEET!]COLUMN=MEANING[:UNIT]');
  const [meaning, unit] = reading.split(':');
  if (meaning && !COLUMN_MEANINGS.some((known) => known === meaning)) {
    throw new InvalidArgumentError(`The meaning must be one of ${COLUMN_MEANINGS.join(', ')}.`);
  }
  const [, sheet, header = address] = /^(.+?)!(.+)$/.exec(address) ?? [];
  return { sheet, column: header, meaning: meaning || undefined, unit };
}

const flag = (syntax: string, help: string) => new Option(syntax, help).helpGroup('Reading the case:');

const flags = () => [
  flag('--temperature-unit <unit>', 'K, degC or degF, where a table does not say').argParser(temperatureUnit),
  flag('--min-approach <difference>', "minimum approach, in the case's unit").argParser(decimal),
  flag('--durations <list>', 'one for each period, such as 4000,3000,1000').argParser((text) =>
    text.split(',').map(decimal),
  ),
  flag('--film-coefficient <[name=]h>', 'kW/(m² K), of one name or of all that lack one').argParser(
    repeatable(filmCoefficient),
  ),
  flag('--utility <name=kind,supply,target[,h[,price]]>', 'add a utility').argParser(repeatable(utility)),
  flag('--price <name=price>', "a utility's price per kW and year").argParser(repeatable(price)),
  flag(
    '--costs <key=value,...>',
    'annualisationFactor, fixed, areaCoefficient, areaExponent, basis, heater.fixed, ...',
  ).argParser(costs),
  flag('--operating-hours <hours>', 'hours a year, for prices per MWh or GJ').argParser(decimal),
  flag('--decimal-separator <mark>', 'for numbers such as 1,500').choices(['point', 'comma']),
  flag('--encoding <name>', 'of text files, such as windows-1250'),
  flag('--column <[sheet!]column=meaning[:unit]>', 'what a header or column letter means').argParser(
    repeatable(column),
  ),
  flag('--sheet <name>', 'read only the sheets named').argParser(repeatable(String)),
  flag('--sheets-as <role>', 'what separate stream tables are').choices(['periods', 'parts']),
  flag('--case-name <name>', 'name of the case'),
];

/** Adds the flags that supply what a case's files do not say. */
export function addImportFlags(command: Command): Command {
  for (const option of flags()) command.addOption(option);
  return command;
}

export function importOptionsOf(given: ImportFlags): ImportOptions {
  const { temperatureUnit, minApproach, durations, costs, operatingHours } = given;
  const { decimalSeparator, encoding, sheetsAs } = given;
  return {
    ...{ temperatureUnit, minApproach, durations, costs, operatingHours },
    ...{ decimalSeparator, encoding, sheetsAs },
    name: given.caseName,
    filmCoefficient: given.filmCoefficient?.findLast(({ name }) => name === undefined)?.h,
    filmCoefficients: given.filmCoefficient?.flatMap(({ name, h }) => (name ? [{ name, h }] : [])),
    utilities: given.utility,
    prices: given.price,
    columns: given.column,
    sheets: given.sheet,
  };
}

const OTHER_SPELLINGS: Partial<Record<OptionName, string>> = {
  name: '--case-name',
  filmCoefficients: '--film-coefficient NAME=H',
  utilities: '--utility NAME=KIND,SUPPLY,TARGET,H,PRICE',
  prices: '--price NAME=PRICE',
  costs: '--costs KEY=VALUE',
  columns: '--column COLUMN=MEANING[:UNIT]',
  sheets: '--sheet',
};

export const flagFor = (option: OptionName): string =>
  OTHER_SPELLINGS[option] ?? `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
