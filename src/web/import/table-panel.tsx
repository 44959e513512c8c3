import { constantCase } from '../../engine/model/words.js';
import { COLUMN_MEANINGS } from '../../files/import/meanings.js';
import type { ColumnInput, ColumnMeaning, ImportedTableFragment } from '../generated/graphql.js';
import { SelectField, TextField } from '../ui/fields.js';
import { counted, inWords } from '../ui/format.js';
import { Panel } from '../ui/page.js';
import { Table } from '../ui/table.js';

const MEANING_OPTIONS = COLUMN_MEANINGS.map((meaning) => {
  const value = constantCase(meaning) as ColumnMeaning;
  return { value, label: inWords(value) };
});

interface TablePanelProps {
  table: ImportedTableFragment;
  /** The user's corrections, to this table and to others */
  value: ColumnInput[];
  onChange: (columns: ColumnInput[]) => void;
}

/** How each column of a table was understood, open to correction. */
export function TablePanel({ table, value: corrections, onChange }: TablePanelProps) {
  const sheet = table.sheet ?? table.file;
  const correctionOf = (column: string) =>
    corrections.find((each) => each.column === column && each.sheet === sheet);
  function correct(column: string, change: Partial<ColumnInput>): void {
    const last = correctionOf(column);
    onChange([...corrections.filter((each) => each !== last), { ...last, column, sheet, ...change }]);
  }
  const title = `${inWords(table.content)} in ${sheet}`;
  return (
    <Panel flush title={`${title}, from row ${table.row}`} note={counted(table.rowCount, 'row')}>
      <div className="import-columns">
        <Table
          label={title}
          rows={table.columns}
          rowKey={({ column }) => column}
          columns={[
            {
              header: 'Column',
              cell: ({ column, header }) => (
                <>
                  <span className="muted">{column}</span> {header}
                </>
              ),
            },
            {
              header: 'Read as',
              cell: ({ column, address, meaning }) => (
                <SelectField
                  label={`Meaning of column ${column}`}
                  hideLabel
                  options={MEANING_OPTIONS}
                  value={correctionOf(address)?.meaning ?? meaning}
                  onChange={(chosen) => correct(address, { meaning: chosen })}
                />
              ),
            },
            {
              header: 'Unit',
              cell: ({ column, address, unit }) => (
                <TextField
                  label={`Unit of column ${column}`}
                  hideLabel
                  placeholder={unit ?? ''}
                  value={correctionOf(address)?.unit ?? ''}
                  onChange={(typed) => correct(address, { unit: typed })}
                />
              ),
            },
            table.columns.some(({ period }) => period) && { header: 'Period', cell: ({ period }) => period },
            {
              header: 'First cells',
              cell: ({ samples }) => <span className="muted">{samples.join(' · ')}</span>,
            },
          ]}
        />
      </div>
    </Panel>
  );
}
