import { RowGrid, type CellBudget } from './row-grid.js';
import { textCell, UnreadableFile, type Cell, type ListedSheet } from './sheet.js';
import * as stored from './stored-cells.js';
import { walkXml, type Attribute, type XmlVisitor } from './walk-xml.js';
import { damaged, type Archive } from './zip-archive.js';

// An OpenDocument spreadsheet keeps all its sheets in one part, and writes equal rows or cells once, with a count.

/** What floats over a cell or a sheet has text too, and the cache of a link has a table. */
const ASIDES = new Set([
  'annotation',
  'frame',
  'custom-shape',
  'shapes',
  'g',
  'dde-links',
  'tracked-changes',
]);

const SPACES: Record<string, string> = { s: ' ', tab: '\t', 'line-break': '\n' };
const MOST_SPACES = 200;

const countOf = (text: string | undefined): number => Number(/^[1-9]\d{0,8}$/.exec(text ?? '')?.[0] ?? 1);

function secondsOf(duration: string): number {
  const parts = /^P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?$/.exec(duration);
  const [days, hours, minutes, seconds] = [1, 2, 3, 4].map((at) => Number(parts ? (parts[at] ?? 0) : NaN));
  return ((days * 24 + hours) * 60 + minutes) * 60 + seconds;
}

const CELL_FIELDS = [
  'value-type',
  'value',
  'date-value',
  'time-value',
  'boolean-value',
  'string-value',
  'formula',
] as const;

type RawCell = Record<(typeof CELL_FIELDS)[number], string | undefined>;

function cellOf(raw: RawCell, shown: string): Cell | undefined {
  const { 'value-type': type, value, formula } = raw;
  if (formula && /^(#[A-Z/0]+[!?]?|Err:\d+)$/.test(shown)) return stored.errorCell(shown);
  if (type === 'date') return stored.dateCell(raw['date-value'] ?? shown);
  if (type === 'boolean') return stored.truthCell(raw['boolean-value'] === 'true');
  if (type === 'time') {
    const seconds = secondsOf(raw['time-value'] ?? '');
    return Number.isFinite(seconds) ? stored.timeCell(seconds) : textCell(shown);
  }
  if (type === 'string' || (!value?.trim() && shown)) return textCell(raw['string-value'] || shown);
  if (!value?.trim()) return formula && type ? stored.NO_RESULT : undefined;
  const cell = stored.numberCell(Number(value), 'number', 1900);
  return formula ? { ...cell, formula: 'calculated' } : cell;
}

/** Reads the rows of one table. */
class TableReader implements XmlVisitor {
  private row = { number: 1, hidden: false, count: 0 };
  private column = 0;
  private cells: [column: number, count: number, cell: Cell][] = [];
  private cell: { raw: RawCell; count: number; isStruck: boolean; paragraphs: string[] } | undefined;
  private inParagraph = false;

  constructor(
    readonly grid: RowGrid,
    private readonly struckStyles: Set<string | undefined>,
  ) {}

  open(element: string, attribute: Attribute): void {
    if (element === 'table-row') {
      const hidden = /collapse|filter/.test(attribute('visibility') ?? '');
      const count = countOf(attribute('number-rows-repeated'));
      this.row = { number: this.row.number + this.row.count, hidden, count };
      [this.column, this.cells] = [0, []];
    } else if (element === 'table-cell') this.openCell(attribute);
    else if (element === 'covered-table-cell') this.column += countOf(attribute('number-columns-repeated'));
    else if (element === 'p') {
      this.cell?.paragraphs.push('');
      this.inParagraph = true;
    } else if (Object.hasOwn(SPACES, element)) {
      this.text(SPACES[element].repeat(Math.min(countOf(attribute('c')), MOST_SPACES)));
    }
  }

  private openCell(attribute: Attribute): void {
    const raw = Object.fromEntries(CELL_FIELDS.map((field) => [field, attribute(field)])) as RawCell;
    const isStruck = this.struckStyles.has(attribute('style-name'));
    this.cell = { raw, count: countOf(attribute('number-columns-repeated')), isStruck, paragraphs: [] };
    const [down, across] = ['rows', 'columns'].map((way) => countOf(attribute(`number-${way}-spanned`)));
    const [top, left] = [this.row.number, this.column];
    if (down > 1 || across > 1)
      this.grid.merge({ top, left, bottom: top + down - 1, right: left + across - 1 });
  }

  text(text: string): void {
    const paragraphs = this.cell?.paragraphs ?? [];
    if (this.inParagraph && paragraphs.length) paragraphs[paragraphs.length - 1] += text;
  }

  close(element: string): void {
    if (element === 'p') this.inParagraph = false;
    else if (element === 'table-cell') this.closeCell();
    else if (element === 'table-row') this.closeRow();
  }

  private closeCell(): void {
    if (!this.cell) return;
    const { raw, count, isStruck, paragraphs } = this.cell;
    // A spreadsheet writes a paragraph for every result, even an empty one.
    const isUncalculated = raw.formula && !paragraphs.length && !raw['string-value'] && !Number(raw.value);
    const cell = isUncalculated ? stored.NO_RESULT : cellOf(raw, paragraphs.join('\n'));
    if (cell) this.cells.push([this.column, count, isStruck ? { ...cell, struck: true } : cell]);
    this.column += count;
    this.cell = undefined;
  }

  private closeRow(): void {
    const { number, hidden, count } = this.row;
    for (let down = 0; down < count && this.cells.length; down++) {
      for (const [column, repeats, cell] of this.cells) {
        for (let at = 0; at < repeats; at++)
          this.grid.put({ number: number + down, hidden }, column + at, cell);
      }
    }
  }
}

/** A sheet over a limit is at fault only if it is wanted. */
function readTables(content: Buffer): ListedSheet[] {
  const sheets: ListedSheet[] = [];
  const budget: CellBudget = { used: 0 };
  const [hiddenStyles, struckStyles] = [new Set<string | undefined>(), new Set<string | undefined>()];
  let style = '';
  let table: TableReader | undefined;
  let asideDepth = 0;
  const pass = (step: (reader: TableReader) => void) => {
    try {
      if (table && !asideDepth) step(table);
    } catch (error) {
      if (!(error instanceof UnreadableFile)) throw error;
      table = undefined;
      sheets[sheets.length - 1].read = () => {
        throw error;
      };
    }
  };
  walkXml(content, {
    open(element, attribute) {
      if (asideDepth || ASIDES.has(element)) asideDepth++;
      else if (element === 'style') style = attribute('name') ?? '';
      else if (element === 'table-properties' && attribute('display') === 'false') hiddenStyles.add(style);
      else if (element === 'text-properties') {
        if ((attribute('text-line-through-style') ?? 'none') !== 'none') struckStyles.add(style);
      } else if (element === 'table') {
        const name = attribute('name') ?? '';
        const grid = new RowGrid(name, budget);
        table = new TableReader(grid, struckStyles);
        sheets.push({ name, hidden: hiddenStyles.has(attribute('style-name')), read: () => grid.rows() });
      } else pass((reader) => reader.open(element, attribute));
    },
    text: (text) => pass((reader) => reader.text(text)),
    close(element) {
      if (asideDepth) asideDepth--;
      else pass((reader) => reader.close(element));
    },
  });
  return sheets;
}

/** Undefined where the archive is no OpenDocument spreadsheet. */
export function listOdsSheets(part: Archive): ListedSheet[] | undefined {
  const manifest = part('META-INF/manifest.xml');
  const type = part('mimetype') ?? manifest;
  if (!type?.includes('opendocument.spreadsheet')) return undefined;
  if (manifest?.includes('encryption-data')) {
    throw new UnreadableFile('This workbook has a password. Save it without one.');
  }
  const content = part('content.xml');
  if (!content) throw damaged();
  return readTables(content);
}
