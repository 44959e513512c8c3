import type { Key, ReactNode } from 'react';
import { Empty } from './states.js';

export interface Column<Row> {
  header: string;
  unit?: string;
  /** Aligned right. A column with a unit is numeric unless it says otherwise. */
  numeric?: boolean;
  /** For a column of buttons */
  hideHeader?: boolean;
  cell: (row: Row, index: number) => ReactNode;
}

export interface TableProps<Row> {
  label: string;
  /** False and null are passed over, for columns that only some viewers see. */
  columns: readonly (Column<Row> | false | null)[];
  rows: readonly Row[];
  rowKey?: (row: Row, index: number) => Key;
  /** `selected`, `failed` or `total` */
  rowClass?: (row: Row) => string | false | undefined;
  empty?: ReactNode;
}

/** Lets a wide table or drawing scroll, by keyboard too. */
export function Scroller({ label, children }: { label: string; children: ReactNode }) {
  return (
    <div className="scroller" role="group" aria-label={label} tabIndex={0}>
      {children}
    </div>
  );
}

export function Table<Row>({ label, rows, rowKey, rowClass, empty, ...props }: TableProps<Row>) {
  if (!rows.length && empty) return <Empty>{empty}</Empty>;
  const columns = props.columns.flatMap((column) => column || []);
  const classOf = ({ numeric, unit, hideHeader }: Column<Row>) =>
    (numeric ?? (unit || hideHeader)) ? 'number' : undefined;
  return (
    <Scroller label={label}>
      <table className="table" aria-label={label}>
        <thead>
          <tr>
            {columns.map((column, at) => (
              <th key={at} scope="col" className={classOf(column)}>
                <span className={column.hideHeader ? 'visually-hidden' : undefined}>{column.header}</span>
                {column.unit && <span className="unit"> {column.unit}</span>}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={rowKey?.(row, index) ?? index} className={rowClass?.(row) || undefined}>
              {columns.map((column, at) => (
                <td key={at} className={classOf(column)}>
                  {column.cell(row, index)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}
