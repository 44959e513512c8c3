import type { ReactNode } from 'react';
import { fixed } from '../ui/format.js';
import { Scroller } from '../ui/table.js';

export type Line<Item> = [label: string, unit: string, cell: (item: Item) => ReactNode];

export const terminalLines = (
  unit: string,
): Line<Record<'hotIn' | 'hotOut' | 'coldIn' | 'coldOut', number | null>>[] => [
  ['Hot in', unit, ({ hotIn }) => fixed(hotIn, 1)],
  ['Hot out', unit, ({ hotOut }) => fixed(hotOut, 1)],
  ['Cold in', unit, ({ coldIn }) => fixed(coldIn, 1)],
  ['Cold out', unit, ({ coldOut }) => fixed(coldOut, 1)],
];

interface FigureSheetProps<Item> {
  label: string;
  /** What one column is */
  noun: string;
  columns: readonly Item[];
  nameOf: (item: Item, index: number) => string;
  lines: readonly Line<Item>[];
}

/** A table with a line for each figure, which suits a narrow panel. */
export function FigureSheet<Item>({ label, noun, columns, nameOf, lines }: FigureSheetProps<Item>) {
  return (
    <Scroller label={label}>
      <table className="table datasheet">
        <thead>
          <tr>
            <th scope="col" className="pinned">
              {noun}
            </th>
            {columns.map((item, at) => (
              <th key={at} scope="col" className="number">
                {nameOf(item, at)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {lines.map(([words, unit, cell]) => (
            <tr key={words + unit}>
              <th scope="row" className="pinned">
                {words} <span className="unit">{unit}</span>
              </th>
              {columns.map((item, at) => (
                <td key={at} className="number">
                  {cell(item)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}
