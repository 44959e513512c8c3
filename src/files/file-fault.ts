import { formatPath, InputError, type Fault } from '../engine/model/fault.js';
import type { ImportOptions } from './import/options.js';

/** Where something stands in the user's files. In a JSON file, the row is the line. */
export interface Place {
  file?: string;
  sheet?: string;
  /** From 1 */
  row?: number;
  /** A spreadsheet's column letters, or the position in a line of JSON */
  column?: string;
}

export type OptionName = keyof ImportOptions;

/** Something that the importer says about a place in the files. */
export interface Remark {
  message: string;
  place: Place;
  /** The option that settles or overrides it */
  option?: OptionName;
  /** The values which that option may take, where they are few */
  choices?: readonly string[];
  /** What to name in that option: a stream or utility, or a column and, where that takes it, its sheet */
  subject?: { name: string; sheet?: string };
}

export type Remedy = Pick<Remark, 'option' | 'choices' | 'subject'>;

/** The path leads into the case or network; it is empty for a fault of the file itself. */
export interface FileFault extends Fault, Remark {}

const isInJson = ({ column = '' }: Place): boolean => /^\d/.test(column);

export function formatPlace(place: Place): string {
  const { file, sheet, row, column } = place;
  return [
    file,
    sheet !== undefined && `sheet "${sheet}"`,
    row !== undefined && `${isInJson(place) ? 'line' : 'row'} ${row}`,
    column !== undefined && `column ${column}`,
  ]
    .filter(Boolean)
    .join(', ');
}

/** Writes a remark's option, with its subject and choices, as the caller's users know it. */
export type Spelling = (remedy: Remedy & { option: OptionName }) => string;

export const spellingOf =
  (spellName: (option: OptionName) => string): Spelling =>
  ({ option, subject, choices }) => {
    const sheet = subject?.sheet === undefined ? '' : ` of ${quote(subject.sheet)}`;
    const named = subject ? ` for ${quote(subject.name)}${sheet}` : '';
    return spellName(option) + named + (choices ? ` (${choices.join(' or ')})` : '');
  };

/** Place, cause and remedy in one line. */
export function describeRemark(
  remark: Remark & Partial<Fault>,
  spell: Spelling = spellingOf((option) => `the option ${option}`),
): string {
  const { place, option, path = [] } = remark;
  // A path into the case means nothing to the reader of a table.
  const showsPath = place.row === undefined || isInJson(place);
  const where = [formatPlace(place), showsPath && formatPath(path)].filter(Boolean).join(', ');
  const verb = remark.code ? 'Settle it with' : 'To change that, use';
  const remedy = option ? ` ${verb} ${spell({ ...remark, option })}.` : '';
  return `${where ? `${where}: ` : ''}${remark.message}${remedy}`;
}

/** For callers that report plain faults: the place and the remedy move into each message. */
export function asInputError(faults: FileFault[], spell?: Spelling): InputError {
  return new InputError(
    faults.map((fault) => ({ code: fault.code, message: describeRemark(fault, spell), path: [] })),
  );
}

/** A piece of the user's text, short enough for a message. */
export function quote(text: string): string {
  const characters = [...text.slice(0, 130)];
  return JSON.stringify(characters.length > 60 ? `${characters.slice(0, 57).join('')}…` : text);
}

/** `"a", "b", "c" and 4 more` */
export function quoteList(texts: string[], most = 8): string {
  const rest = texts.length > most ? ` and ${texts.length - most} more` : '';
  return texts.slice(0, most).map(quote).join(', ') + rest;
}
