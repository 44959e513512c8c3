import { posix } from 'node:path';
import type { CellBudget } from './row-grid.js';
import type { Cell } from './sheet.js';
import type { CellStyle, DateSystem } from './stored-cells.js';
import { walkXml } from './walk-xml.js';
import { damaged, type Archive } from './zip-archive.js';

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

/** The parts of an xlsx or xlsb workbook, which differ only in how each part is written. */
export interface OfficePackage {
  isBinary: boolean;
  workbook: Buffer;
  shared(type: 'sharedStrings' | 'styles'): Buffer | undefined;
  /** Undefined for a sheet that has no cells: a chart, a dialogue or a module of macros. */
  worksheet(id: string | undefined): Buffer | undefined;
}

export function openPackage(part: Archive): OfficePackage | undefined {
  const path = pathOf(readRelationships(part('_rels/.rels'), ''), 'officeDocument') || 'xl/workbook.xml';
  const workbook = /workbook[^/]*\.(xml|bin)$/i.test(path) ? part(path) : undefined;
  if (!workbook) return undefined;
  const { dir, base } = posix.parse(path);
  const related = readRelationships(part(posix.join(dir, '_rels', `${base}.rels`)), dir);
  return {
    isBinary: /\.bin$/i.test(path),
    workbook,
    shared: (type) => part(pathOf(related, type)),
    worksheet(id) {
      const { type = '', path: target = '' } = related.get(id) ?? {};
      if (!id || /chartsheet|dialogsheet|macrosheet/i.test(type)) return undefined;
      const bytes = part(target);
      if (!bytes) throw damaged();
      return bytes;
    },
  };
}

/** What all the sheets of a workbook share. */
export interface Book {
  strings: (Cell | undefined)[];
  styles: (CellStyle | undefined)[];
  dateSystem: DateSystem;
  /** It says that its formulas' stored results are not up to date. */
  awaitsCalculation: boolean;
  budget: CellBudget;
}

export const newBook = (strings: Book['strings'], styles: Book['styles']): Book => ({
  ...{ strings, styles },
  ...{ dateSystem: 1900, awaitsCalculation: false, budget: { used: 0 } },
});
