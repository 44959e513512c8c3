import { fixed } from '../ui/format.js';
import type { Column } from '../ui/table.js';

type ShellParameters = Record<'r' | 'p' | 'w' | 'z' | 'requiredShells' | 'ft', number | null>;

const ratio = (header: string, key: keyof ShellParameters): Column<ShellParameters> => ({
  header,
  numeric: true,
  cell: (row) => fixed(row[key], 3),
});

export const SHELL_COLUMNS: Column<ShellParameters>[] = [
  ratio('R', 'r'),
  ratio('P', 'p'),
  ratio('W', 'w'),
  ratio('Z', 'z'),
  { header: 'Shells needed', numeric: true, cell: (row) => fixed(row.requiredShells, 0) },
  ratio('FT', 'ft'),
];
