import { Fragment, useState, type ClipboardEvent, type KeyboardEvent } from 'react';
import type { TemperatureUnit } from '../../engine/model/units.js';
import { Button } from '../ui/button.js';
import { counted } from '../ui/format.js';
import { Empty } from '../ui/states.js';
import { Scroller } from '../ui/table.js';
import { cellId, focusCell, stepOf } from './cell-focus.js';
import type { GridColumn } from './columns.js';
import { cellOf, newId, withCells, type Cells, type Entry } from './draft.js';
import { GridCell } from './grid-cell.js';
import { readPaste } from './paste.js';
import type { CellFault } from './read-draft.js';
import './editor.css';

interface GridProps {
  label: string;
  /** What one row is */
  noun: string;
  columns: readonly GridColumn[];
  /** Not shown, but filled by a paste whose headers name them */
  hidden?: readonly GridColumn[];
  rows: readonly Entry[];
  /** Absent for a table that can only be read */
  onChange?: (rows: Entry[]) => void;
  faults: readonly CellFault[];
  /** Pasted temperatures are converted to it. */
  scale: TemperatureUnit;
  /** Rows with these names, which cannot be added or removed */
  rowNames?: readonly string[];
  leastRows?: number;
  /** What the rows are parts of, where several tables have rows of one noun */
  owner?: string;
  /** For rows whose order counts */
  canInsert?: boolean;
  /** Shown in grey in a blank cell: the value that follows from the others. */
  implied?: (row: Entry, key: string) => string | undefined;
  derived?: { header: string; cell: (row: Entry) => string };
}

/** With more columns, each keeps its width and the table scrolls. */
const MOST_FITTING = 7;

/** A table to type and paste into. Its last row is blank, and typing there adds a row. */
export function Grid(props: GridProps) {
  const { label, noun, columns, rows, onChange, faults, rowNames, leastRows = 0, derived } = props;
  const [spareId, setSpareId] = useState(newId);
  const [remark, setRemark] = useState('');
  const canAdd = onChange && !rowNames;
  const shown = canAdd ? [...rows, { id: spareId, cells: {} }] : rows;
  if (!shown.length) return <Empty>None.</Empty>;

  function write(first: number, changes: Cells[]): void {
    const next = [...rows];
    changes.forEach((cells, offset) => {
      const row = shown.at(first + offset) ?? { id: newId(), cells: {} };
      if (canAdd || first + offset < rows.length) next[first + offset] = withCells(row, cells);
    });
    if (next.length > rows.length) setSpareId(newId());
    onChange?.(next);
  }

  function paste(event: ClipboardEvent, row: number, column: number): void {
    const text = event.clipboardData.getData('text/plain');
    if (!onChange || !/[\t\r\n]/.test(text)) return;
    event.preventDefault();
    const pasted = readPaste(text, columns, column, props.scale, props.hidden);
    write(row, pasted.rows);
    const count = pasted.rows.length ? `Pasted ${counted(pasted.rows.length, 'row')}.` : '';
    setRemark([count, ...pasted.remarks].join(' '));
  }

  function focus(row: number, column: number): void {
    if (shown[row] && columns[column]) focusCell(shown[row], columns[column].key);
  }

  function move(event: KeyboardEvent, row: number, column: number): void {
    const step = stepOf(event);
    if (!step) return;
    event.preventDefault();
    focus(row + step[0], column + step[1]);
  }

  function remove(at: number): void {
    focus(at + 1, 0);
    onChange?.(rows.toSpliced(at, 1));
  }

  return (
    <Scroller label={label}>
      <table className={columns.length > MOST_FITTING ? 'table grid wide' : 'table grid'} aria-label={label}>
        <thead>
          <tr>
            {rowNames && <th scope="col">{noun}</th>}
            {columns.map(({ key, header, unit, quantity }) => (
              <th key={key} scope="col" className={quantity ? 'number' : `grid-${key}`}>
                {header} {unit && <span className="unit">{unit}</span>}
              </th>
            ))}
            {derived && (
              <th scope="col" className="number">
                {derived.header}
              </th>
            )}
            {canAdd && <td className="grid-remove" />}
          </tr>
        </thead>
        <tbody>
          {shown.map((row, at) => {
            const isSpare = at === rows.length;
            const called =
              rowNames?.[at] ?? (isSpare ? `new ${noun}` : cellOf(row, 'name') || `${noun} ${at + 1}`);
            const name = props.owner ? `${called} of ${props.owner}` : called;
            const own = faults.filter(({ entry }) => entry?.id === row.id);
            return (
              <Fragment key={row.id}>
                <tr>
                  {rowNames && <th scope="row">{name}</th>}
                  {columns.map((column, across) => (
                    <td
                      key={column.key}
                      className={column.quantity ? 'grid-cell number' : 'grid-cell'}
                      onPaste={(event) => paste(event, at, across)}
                      onKeyDown={(event) => move(event, at, across)}
                    >
                      <GridCell
                        id={cellId(row, column.key)}
                        column={column}
                        label={`${column.header} of ${name}`}
                        value={cellOf(row, column.key)}
                        placeholder={isSpare && !across ? `Add a ${noun}` : props.implied?.(row, column.key)}
                        fault={own.find(({ key }) => key === column.key)?.message}
                        readOnly={!onChange}
                        onChange={(value) => write(at, [{ [column.key]: value }])}
                      />
                    </td>
                  ))}
                  {derived && <td className="number muted">{!isSpare && derived.cell(row)}</td>}
                  {canAdd && (
                    <td className="grid-remove">
                      {!isSpare && props.canInsert && (
                        <Button
                          small
                          variant="quiet"
                          aria-label={`Insert before ${name}`}
                          title={`Insert a ${noun} before this one`}
                          onClick={() => onChange(rows.toSpliced(at, 0, { id: newId(), cells: {} }))}
                        >
                          +
                        </Button>
                      )}
                      {!isSpare && rows.length > leastRows && (
                        <Button
                          small
                          variant="quiet"
                          aria-label={`Remove ${name}`}
                          onClick={() => remove(at)}
                        >
                          ×
                        </Button>
                      )}
                    </td>
                  )}
                </tr>
                {own.length > 0 && (
                  <tr className="grid-faults">
                    <td
                      colSpan={columns.length + [rowNames, derived, canAdd].filter(Boolean).length}
                      className="fault"
                    >
                      {own.map(({ message }) => message).join(' ')}
                    </td>
                  </tr>
                )}
              </Fragment>
            );
          })}
        </tbody>
      </table>
      <p className="grid-remark hint" role="status">
        {remark}
      </p>
    </Scroller>
  );
}
