import assert from 'node:assert/strict';
import { strToU8, zipSync } from 'fflate';
import { describeRemark } from '../../src/files/file-fault.js';
import { importCase } from '../../src/files/import-case.js';
import type { ImportOptions } from '../../src/files/import/options.js';
import type { InputFile } from '../../src/files/input-file.js';

export const file = (name: string, content: string | Uint8Array): InputFile => ({
  name,
  bytes: Buffer.from(content),
});

/** A file of text whose lines may be indented in the test. */
export const table = (text: string, name = 'streams.csv') => file(name, text.trim().replace(/^ +/gm, ''));

type Source = string | InputFile | InputFile[];

/** The outcome of an import, with its remarks as the user reads them. The approach is 10 unless told. */
export function attempt(source: Source, options: ImportOptions = {}) {
  const files = [typeof source === 'string' ? table(source) : source].flat();
  const result = importCase(files, { minApproach: 10, ...options });
  const lines = (remarks) => remarks.map((remark) => describeRemark(remark)).join('\n');
  return { ...result, said: lines(result.assumptions), refused: lines(result.faults) };
}

/** The same, for files that must import. */
export function read(source: Source, options: ImportOptions = {}) {
  const result = attempt(source, options);
  assert.ok(result.case, result.refused);
  return { ...result, ...result.case, ...result.case.periods[0] };
}

/** A cell: a value, or the attributes and content of its XML element. */
type Cell = string | number | null | { attributes?: string; xml: string };

export interface SheetSpec {
  rows: Cell[][];
  merged?: string[];
  hidden?: boolean;
}

export const formula = (text: string, result?: number): Cell => ({
  xml: `<f>${text}</f>${result === undefined ? '' : `<v>${result}</v>`}`,
});
export const shownAsDate = (value: number): Cell => ({ attributes: 's="1"', xml: `<v>${value}</v>` });
export const struck = (value: number): Cell => ({ attributes: 's="2"', xml: `<v>${value}</v>` });
export const errorCell = (code: string): Cell => ({ attributes: 't="e"', xml: `<v>${code}</v>` });

const STYLES = `<styleSheet><fonts><font/><font><strike/></font></fonts>
  <cellXfs><xf numFmtId="0" fontId="0"/><xf numFmtId="16" fontId="0"/><xf numFmtId="0" fontId="1"/></cellXfs>
</styleSheet>`;

function cellXml(cell: Cell, address: string): string {
  if (cell === null || cell === '') return '';
  if (typeof cell === 'number') return `<c r="${address}"><v>${cell}</v></c>`;
  if (typeof cell === 'object') return `<c r="${address}" ${cell.attributes ?? ''}>${cell.xml}</c>`;
  return `<c r="${address}" t="inlineStr"><is><t>${cell.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</t></is></c>`;
}

function sheetXml({ rows, merged = [] }: SheetSpec): string {
  const cells = (row: Cell[], at: number) =>
    row.map((cell, column) => cellXml(cell, String.fromCharCode(65 + column) + (at + 1)));
  const data = rows.map((row, at) => `<row r="${at + 1}">${cells(row, at).join('')}</row>`).join('');
  const merges = merged.map((range) => `<mergeCell ref="${range}"/>`).join('');
  return `<worksheet><sheetData>${data}</sheetData><mergeCells>${merges}</mergeCells></worksheet>`;
}

/** The parts of a workbook, written by hand so that they can hold what the product's own writer never would. */
export function workbookParts(sheets: Record<string, SheetSpec | Cell[][]>): Record<string, Uint8Array> {
  const specs = Object.entries(sheets).map(([name, spec]) => ({
    name,
    ...(Array.isArray(spec) ? { rows: spec } : spec),
  }));
  const link = (id: string, type: string) =>
    `<Relationship Id="${id}" Type="relationships/${type}" Target="${id}.xml"/>`;
  const listed = specs.map(
    ({ name, hidden }, at) =>
      `<sheet name="${name}" r:id="s${at}" state="${hidden ? 'hidden' : 'visible'}"/>`,
  );
  const links = [link('styles', 'styles'), ...specs.map((_, at) => link(`s${at}`, 'worksheet'))];
  return {
    'xl/workbook.xml': strToU8(`<workbook><sheets>${listed.join('')}</sheets></workbook>`),
    'xl/_rels/workbook.xml.rels': strToU8(`<Relationships>${links.join('')}</Relationships>`),
    'xl/styles.xml': strToU8(STYLES),
    ...Object.fromEntries(specs.map((spec, at) => [`xl/s${at}.xml`, strToU8(sheetXml(spec))])),
  };
}

export const zipped = (parts: Record<string, Uint8Array>) =>
  file('plant.xlsx', zipSync(parts, { level: 1, mtime: '2020-01-01' }));

export const workbook = (sheets: Parameters<typeof workbookParts>[0]) => zipped(workbookParts(sheets));
