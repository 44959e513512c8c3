import { temperatureSymbol, type TemperatureUnit } from '../../../engine/model/units.js';
import { columnName, placeIn } from '../../sheets/sheet.js';
import type { ColumnPreview, TablePreview } from '../result.js';
import { isQuantity, quantityOf, unitFor } from '../vocabulary/quantities.js';
import { addressOf } from './column-choices.js';
import { periodOf } from './group-columns.js';
import { unreadColumns, type Column, type Table } from './table.js';

const SAMPLES = 3;
const LONGEST_TEXT = 200;

function unitRead(
  { meaning, unit, unitIndex }: Column,
  fallback: TemperatureUnit | undefined,
): string | null {
  if (!isQuantity(meaning) || unitIndex !== undefined) return null;
  const { dimensions, usual } = quantityOf(meaning);
  if (!dimensions.includes('temperature')) return unit ?? usual ?? null;
  const scale = unitFor(meaning, unit ?? '')?.scale ?? fallback;
  return scale ? temperatureSymbol(scale) : null;
}

/** `fallback` is the unit of temperatures that name none. */
export function previewOf(table: Table, fallback: TemperatureUnit | undefined): TablePreview {
  const { sheet, headerRow, content, lines } = table;
  const headed = table.columns.filter(({ header, meaning }) => header || meaning !== 'ignored');
  const columns = [...new Set([...headed, ...unreadColumns(table)])]
    .filter(() => !table.isGrid)
    .sort((a, b) => a.index - b.index)
    .map((column): ColumnPreview => {
      const groups = table.groups.filter((group) => group.columns.includes(column));
      const cells = lines.slice(0, 50).flatMap(({ row }) => row.cells[column.index] ?? []);
      return {
        column: columnName(sheet, column.index),
        address: addressOf(sheet, headerRow, column.index),
        header: column.header.slice(0, LONGEST_TEXT),
        meaning: column.meaning,
        unit: unitRead(column, fallback),
        period: (groups.length === 1 && periodOf(groups[0])) || null,
        samples: cells.slice(0, SAMPLES).map(({ text }) => text.slice(0, LONGEST_TEXT)),
      };
    });
  return { place: placeIn(sheet, headerRow), content, rowCount: lines.length, columns };
}
