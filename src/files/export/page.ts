/** Null is an empty cell. Text is never a formula. */
export type Value = string | number | null | undefined;

export interface Figure {
  value: Value;
  /** A spreadsheet's number format; the cell keeps every digit. */
  format?: string;
  style?: 'title' | 'header' | 'label' | 'note' | 'governing';
  /** The text is already in the form that `readText` reads. */
  isWritten?: boolean;
}

export type PageRow = (Value | Figure)[];

/** The content of one sheet, whatever the file format. */
export interface Page {
  name: string;
  rows: PageRow[];
  /** Rows that stay in view while the rest scroll */
  frozenRows?: number;
  landscape?: boolean;
  /** Texts after the first column stand on the right, like the numbers among them. */
  alignValues?: boolean;
}

export const asFigure = (cell: Value | Figure): Figure =>
  typeof cell === 'object' && cell !== null ? cell : { value: cell };

export const title = (value: string): PageRow => [{ value, style: 'title' }];

export const note = (value: string): PageRow => [{ value, style: 'note' }];

export const header = (...texts: Value[]): PageRow => texts.map((value) => ({ value, style: 'header' }));

export const labelled = (label: string, ...cells: PageRow): PageRow => [
  { value: label, style: 'label' },
  ...cells,
];

export const FORMATS = {
  money: '#,##0',
  amount: '#,##0.0',
  fine: '#,##0.00',
  ratio: '0.0000',
  share: '0.0%',
} as const;

/** One quantity of a table: its heading, and how to get it from a row's subject. */
export type Field<Subject> = [heading: string, get: (subject: Subject) => Value, format?: string];

/** The fields for which some subject has a value. */
export const usedFields = <Subject>(fields: Field<Subject>[], subjects: Subject[]): Field<Subject>[] =>
  fields.filter(([, get]) => subjects.some((subject) => (get(subject) ?? null) !== null));

export function tableOf<Subject>(fields: Field<Subject>[], subjects: Subject[]): PageRow[] {
  return [
    header(...fields.map(([heading]) => heading)),
    ...subjects.map((subject) => fields.map(([, get, format]) => ({ value: get(subject), format }))),
  ];
}
