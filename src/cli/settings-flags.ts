import { InvalidArgumentError, Option, type Command } from 'commander';
import { InputError, type Fault } from '../engine/model/fault.js';
import { CONFIGURATIONS, METHODS, parseSettings, type Settings } from '../engine/model/settings.js';

/** The values of the flags that this module adds, as commander hands them to an action. */
export interface SettingsFlags extends Partial<
  Omit<Settings, 'timeLimitSeconds' | 'allowSplits' | 'allowCrossZone'>
> {
  timeLimit?: number;
  splits?: boolean;
  crossZone?: boolean;
  threads?: number;
}

export function decimal(text: string): number {
  if (/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text.trim())) return Number(text);
  throw new InvalidArgumentError(`"${text}" is not a number with a decimal point.`);
}

const MOST_THREADS = 256;

function threadCount(text: string): number {
  const count = decimal(text);
  if (Number.isInteger(count) && count >= 1 && count <= MOST_THREADS) return count;
  throw new InvalidArgumentError(`It must be a whole number from 1 to ${MOST_THREADS}.`);
}

const DEFAULTS = parseSettings();

const numeric = (syntax: string, help: string) => new Option(syntax, help).argParser(decimal);

function addGroup(command: Command, heading: string, options: Option[]): Command {
  for (const option of options) command.addOption(option.helpGroup(heading));
  return command;
}

export function addShellFlags(command: Command): Command {
  return addGroup(command, 'Design rules:', [
    new Option(
      '--configuration <passes>',
      `shell and tube passes, by default ${DEFAULTS.configuration}`,
    ).choices(CONFIGURATIONS),
    numeric(
      '--xp <share>',
      `share of the largest possible P that one shell may use (default: ${DEFAULTS.xp})`,
    ),
    new Option('--no-cross-zone', 'no exchanger joins streams of two zones'),
  ]);
}

export function addRuleFlags(command: Command): Command {
  return addGroup(addShellFlags(command), 'Design rules:', [
    numeric('--max-shells <count>', `most shells in one exchanger (default: ${DEFAULTS.maxShells})`),
    numeric('--min-ft <factor>', 'least FT in any period'),
    numeric('--max-shell-area <m2>', 'largest area of one shell'),
  ]);
}

export const methodOption = (): Option =>
  new Option('--method <name>', `by default ${DEFAULTS.method}`).choices(METHODS).helpGroup('Search:');

export function addSearchFlags(command: Command): Command {
  return addGroup(addRuleFlags(command), 'Search:', [
    numeric('--max-exchangers <count>', 'most exchangers, heaters and coolers included'),
    new Option('--no-splits', 'split no stream into parallel branches'),
    numeric('--time-limit <seconds>', 'with neither limit, it stops when it no longer improves'),
    numeric('--work <amount>', 'a budget that does not depend on the clock; replays a run'),
    numeric('--seed <number>', `of the random choices (default: ${DEFAULTS.seed})`),
    new Option('--threads <count>', 'by default one for each core').argParser(threadCount),
  ]);
}

function namingFlag({ code, message, path }: Fault): Fault {
  const field = String(path[0]);
  const words = field.replace(/Seconds$/, '').replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  return { code, message: message.replace(field, `--${words}`), path: [] };
}

/** Throws an `InputError` that names each flag at fault. */
export function settingsOf(flags: SettingsFlags): Settings {
  const { method, configuration, xp, maxShells, minFt, maxShellArea, maxExchangers, seed, work } = flags;
  try {
    return parseSettings({
      ...{ method, configuration, xp, maxShells, minFt, maxShellArea, maxExchangers, seed, work },
      allowSplits: flags.splits,
      allowCrossZone: flags.crossZone,
      timeLimitSeconds: flags.timeLimit,
    });
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.faults.map(namingFlag)) : error;
  }
}
