import { formatPlace, type Place, type Remark, type Remedy } from '../../file-fault.js';
import { columnIndex, columnName, placeIn } from '../../sheets/sheet.js';
import { addressOf } from './column-choices.js';
import type { Layout } from './find-tables.js';
import type { Table } from './table.js';

const isOn = ({ sheet }: Table, place: Place): boolean =>
  sheet.file === place.file && sheet.name === place.sheet;

/** The index of the column that a place lies in; for a column of units, that of the figures which it serves. */
function indexAt({ sheet, columns }: Table, { row, column }: Place): number | undefined {
  const index = sheet.transposed ? row && row - 1 : column === undefined ? undefined : columnIndex(column);
  return index && columns[index]?.meaning === 'unit' ? index - 1 : index;
}

/** Gives each remark that offers the option `columns` the shortest name that reaches its column and no other. */
export function columnRemedies({ found, settings }: Layout): (remark: Remark) => Remedy {
  const ofSettings = new Set(settings.map(({ place }) => formatPlace(place)));
  return ({ option, place }) => {
    if (option !== 'columns') return {};
    // The option cannot reach a figure that stands outside the tables.
    if (ofSettings.has(formatPlace(place))) return { option: undefined };
    const beside = found.filter((table) => isOn(table, place));
    const table = beside.findLast(
      ({ sheet, headerRow }) => (placeIn(sheet, headerRow).row ?? 0) <= (place.row ?? 0),
    );
    if (table?.isGrid) return { option: undefined };
    const index = table && indexAt(table, place);
    if (!table || index === undefined) return {};
    const { sheet, headerRow } = table;
    const letters = columnName(sheet, index);
    const isAlsoHeader = table.columns.some(({ header }) => header.split(' ')[0].toUpperCase() === letters);
    const name = beside.length > 1 || isAlsoHeader ? addressOf(sheet, headerRow, index) : letters;
    if (beside.length === found.length) return { subject: { name } };
    const sharesName = found.some((other) => other.sheet !== sheet && other.sheet.name === sheet.name);
    return { subject: { name, sheet: sheet.name === undefined || sharesName ? sheet.file : sheet.name } };
  };
}
