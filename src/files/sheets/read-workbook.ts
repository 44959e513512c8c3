import { posix } from 'node:path';
import type { InputFile } from '../input-file.js';
import { readWorksheet, type WorkbookParts } from './read-worksheet.js';
import { textCell, UnreadableFile, type Sheet } from './sheet.js';
import { RichText, walkXml } from './walk-xml.js';
import { damaged, openArchive } from './zip-archive.js';

// Ready-made readers give error cells and uncalculated formulas as blanks, and know nothing of merged cells.

interface Relationship {
  /** The last word of its URI, such as `worksheet` */
  type: string;
  path: string;
}

function readRelationships(xml: Buffer | undefined, folder: string): Map<string | undefined, Relationship> {
  const relationships = new Map<string | undefined, Relationship>();
  walkXml(xml, {
    open(element, attribute) {
      if (element !== 'Relationship') return;
      const path = posix.resolve('/', folder, attribute('Target') ?? '').slice(1);
      relationships.set(attribute('Id'), { type: posix.basename(attribute('Type') ?? ''), path });
    },
  });
  return relationships;
}

const pathOf = (relationships: Map<unknown, Relationship>, wanted: string): string =>
  [...relationships.values()].find(({ type }) => type === wanted)?.path ?? '';

function readStrings(xml: Buffer | undefined): WorkbookParts['strings'] {
  const strings: WorkbookParts['strings'] = [];
  const item = new RichText();
  walkXml(xml, {
    open: (element) => item.open(element),
    close(element, text) {
      item.close(element, text);
      if (element === 'si') strings.push(textCell(item.take()));
    },
  });
  return strings;
}

/** ECMA-376 part 1, 18.8.30: the built-in formats 14 to 17 and 22 show dates. */
function isDateFormat(id: number, code: string | undefined): boolean {
  if (code === undefined) return (id >= 14 && id <= 17) || id === 22;
  return /[dy]|mmm/i.test(code.slice(0, 255).replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|standard/gi, ''));
}

function readStyles(xml: Buffer | undefined): WorkbookParts['styles'] {
  const codes = new Map<number, string | undefined>();
  const struckFonts: boolean[] = [];
  const styles: WorkbookParts['styles'] = [];
  let list = '';
  walkXml(xml, {
    open(element, attribute) {
      const id = Number(attribute('numFmtId'));
      if (element === 'fonts' || element === 'cellXfs') list = element;
      if (element === 'numFmt') codes.set(id, attribute('formatCode'));
      if (list === 'fonts' && element === 'font') struckFonts.push(false);
      if (list === 'fonts' && element === 'strike') {
        struckFonts[struckFonts.length - 1] = !/^(0|false)$/.test(attribute('val') ?? '');
      }
      if (list === 'cellXfs' && element === 'xf') {
        styles.push({
          isDate: isDateFormat(id, codes.get(id)),
          isStruck: struckFonts[Number(attribute('fontId'))],
        });
      }
    },
    close(element) {
      if (element === list) list = '';
    },
  });
  return styles;
}

/** Reads the sheets of an xlsx workbook that `wanted` accepts. Throws `UnreadableFile`. */
export function readWorkbook(file: InputFile, wanted: (sheet: string) => boolean = () => true): Sheet[] {
  const part = openArchive(file.bytes);
  const path = pathOf(readRelationships(part('_rels/.rels'), ''), 'officeDocument') || 'xl/workbook.xml';
  const workbook = /workbook[^/]*\.xml$/i.test(path) ? part(path) : undefined;
  if (!workbook) throw new UnreadableFile('This is not an xlsx workbook. Save it as xlsx or CSV.');

  const { dir, base } = posix.parse(path);
  const related = readRelationships(part(posix.join(dir, '_rels', `${base}.rels`)), dir);
  const parts: WorkbookParts = {
    strings: readStrings(part(pathOf(related, 'sharedStrings'))),
    styles: readStyles(part(pathOf(related, 'styles'))),
    cellCount: 0,
  };
  const sheets: Sheet[] = [];
  walkXml(workbook, {
    open(element, attribute) {
      if (element !== 'sheet') return;
      const name = attribute('name') ?? '';
      if (!wanted(name)) return;
      const xml = part(related.get(attribute('id'))?.path ?? '');
      if (!xml) throw damaged();
      const hidden = /hidden/i.test(attribute('state') ?? '');
      sheets.push({ file: file.name, name, hidden, rows: readWorksheet(xml, parts, { sheet: name }) });
    },
  });
  return sheets;
}
