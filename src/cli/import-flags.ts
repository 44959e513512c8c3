import { InvalidArgumentError, Option, type Command } from 'commander';
import type { OptionName, Spelling } from '../files/file-fault.js';
import { COLUMN_MEANINGS } from '../files/import/meanings.js';
import type { ImportOptions } from '../files/import/options.js';
import { decimal } from './settings-flags.js';

type Item<Name extends OptionName> = NonNullable<ImportOptions[Name]> extends (infer Each)[] ? Each : never;

type Passed = 'temperatureUnit' | 'minApproach' | 'durations' | 'costs' | 'operatingHours';

/** The values of the flags that `addImportFlags` adds, as commander hands them to an action. */
export interface ImportFlags extends Pick<
  ImportOptions,
  Passed | 'decimalSeparator' | 'encoding' | 'sheetsAs' | 'joinRows' | 'currency'
> {
  caseName?: string;
  filmCoefficient?: { name?: string; h: number }[];
  utility?: Item<'utilities'>[];
  price?: Item<'prices'>[];
  column?: Item<'columns'>[];
  sheet?: string[];
  role?: Item<'roles'>[];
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

function role(text: string) {
  const [name, said] = assignment(text, 'NAME=stream|utility');
  if (said !== 'stream' && said !== 'utility')
    throw new InvalidArgumentError('Write it as NAME=stream|utility.');
  return { name, role: said };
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
  flag('--price <name=price>', "a utility's price per kW and year; a credit is negative").argParser(
    repeatable(price),
  ),
  flag(
    '--costs <key=value,...>',
    'annualisationFactor, fixed, areaCoefficient, areaExponent, basis, heater.fixed, crossZone, carbonPrice, ...',
  ).argParser(costs),
  flag('--currency <label>', 'of prices and costs, such as EUR'),
  flag('--operating-hours <hours>', 'hours a year, for prices per MWh or GJ').argParser(decimal),
  flag('--decimal-separator <mark>', 'for numbers such as 1,500').choices(['point', 'comma']),
  flag('--encoding <name>', 'of text files, such as windows-1250'),
  flag(
    '--column <[sheet!]column=meaning[:unit]>',
    'what a header, or a column such as H or @H2, means',
  ).argParser(repeatable(column)),
  flag('--sheet <name>', 'read only the sheets named').argParser(repeatable(String)),
  flag('--sheets-as <role>', 'what separate stream tables are').choices(['periods', 'parts']),
  flag('--join-rows <which>', 'rows that continue one another, to make segments of').choices([
    'auto',
    'all',
    'none',
  ]),
  flag('--role <name=stream|utility>', 'what the rows of a name are').argParser(repeatable(role)),
  flag('--case-name <name>', 'name of the case'),
];

/** Adds the flags that supply what a case's files do not say. */
export function addImportFlags(command: Command): Command {
  for (const option of flags()) command.addOption(option);
  return command;
}

export function importOptionsOf(given: ImportFlags): ImportOptions {
  const { temperatureUnit, minApproach, durations, costs, operatingHours } = given;
  const { decimalSeparator, encoding, sheetsAs, joinRows, currency } = given;
  return {
    ...{ temperatureUnit, minApproach, durations, costs, operatingHours },
    ...{ decimalSeparator, encoding, sheetsAs, joinRows, currency },
    name: given.caseName,
    filmCoefficient: given.filmCoefficient?.findLast(({ name }) => name === undefined)?.h,
    filmCoefficients: given.filmCoefficient?.flatMap(({ name, h }) => (name ? [{ name, h }] : [])),
    utilities: given.utility,
    prices: given.price,
    columns: given.column,
    sheets: given.sheet,
    roles: given.role,
  };
}

/** The flags that are not named after their option, or whose value has a form. */
const FORMS: Partial<Record<OptionName, [flag: string, subject?: string, value?: string]>> = {
  name: ['--case-name'],
  filmCoefficients: ['--film-coefficient', 'NAME', 'H'],
  utilities: ['--utility', 'NAME', 'KIND,SUPPLY,TARGET,H,PRICE'],
  prices: ['--price', 'NAME', 'PRICE'],
  roles: ['--role', 'NAME', 'ROLE'],
  costs: ['--costs', 'KEY', 'VALUE'],
  columns: ['--column', 'COLUMN', 'MEANING[:UNIT]'],
  sheets: ['--sheet'],
};

const forShell = (text: string): string =>
  /^[\w=.,:/@-]+$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`;

/** A remedy as flags that can be typed as they stand, but for the words in capitals. */
export const flagFor: Spelling = ({ option, subject, choices }) => {
  const [name, anySubject, anyValue] = FORMS[option] ?? [
    `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`,
  ];
  if (!anySubject) return choices ? choices.map((choice) => `${name} ${choice}`).join(' or ') : name;
  if (!subject && !choices) return `${name} ${anySubject}=${anyValue}`;
  const address = subject ? [subject.sheet ?? [], subject.name].flat().join('!') : anySubject;
  return (choices ?? [anyValue]).map((value) => `${name} ${forShell(`${address}=${value}`)}`).join(' or ');
};
