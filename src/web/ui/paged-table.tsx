import type { Load } from '../api/use-load.js';
import { Pager, type Connection, type Paging } from './pager.js';
import { Loaded } from './states.js';
import { Table, type TableProps } from './table.js';

interface PagedTableProps<Data, Row> extends Omit<TableProps<Row>, 'rows' | 'rowKey'> {
  load: Load<Data>;
  paging: Paging;
  /** The connection in the query's data; nothing where its owner is gone */
  pick: (data: Data) => (Connection & { nodes: readonly Row[] }) | null | undefined | false;
}

export function PagedTable<Data, Row extends { id: string }>({
  load,
  paging,
  pick,
  ...table
}: PagedTableProps<Data, Row>) {
  return (
    <Loaded load={load}>
      {(data) => {
        const page = pick(data);
        return (
          page && (
            <>
              <Table {...table} rows={page.nodes} rowKey={({ id }) => id} />
              <Pager paging={paging} of={page} />
            </>
          )
        );
      }}
    </Loaded>
  );
}
