import { sumOf } from '../../engine/model/lists.js';
import { percent } from '../ui/format.js';
import { Panel } from '../ui/page.js';
import { scaleOf } from '../units.js';
import { PERIOD_COLUMNS, type GridColumn } from './columns.js';
import { cellOf, copyOf, type Entry, type PeriodEntry } from './draft.js';
import { Grid } from './grid.js';
import { kindOf, numberIn } from './implied.js';
import type { PartProps } from './part-props.js';

export function PeriodsPanel({ draft, onChange, faults, shown }: PartProps & { shown: PeriodEntry }) {
  const total = sumOf(draft.periods, (period) => numberIn(period, 'duration'));
  const asPeriod = (row: Entry): PeriodEntry => ({
    streams: copyOf(shown.streams),
    utilities: copyOf(shown.utilities),
    // The row of a period that exists has its own streams and utilities.
    ...row,
  });
  return (
    <Panel
      flush
      title="Periods"
      note={onChange && 'Durations in any one unit. A new period copies the one shown.'}
    >
      <Grid
        label="Periods"
        noun="period"
        columns={PERIOD_COLUMNS}
        rows={draft.periods}
        leastRows={1}
        onChange={onChange && ((rows) => onChange({ ...draft, periods: rows.map(asPeriod) }))}
        faults={faults}
        scale={scaleOf(draft.unit)}
        derived={{
          header: 'Share',
          cell: (row) => percent(total > 0 ? numberIn(row, 'duration') / total : null),
        }}
      />
    </Panel>
  );
}

export function MatchesPanel({ draft, onChange, faults }: PartProps) {
  const sides = draft.periods.flatMap(({ streams, utilities }) => [...streams, ...utilities]);
  const column = (key: string, header: string): GridColumn => {
    const names = sides
      .filter((side) => kindOf(side) === key.toUpperCase())
      .map((side) => cellOf(side, 'name').trim());
    return {
      key,
      header,
      options: [...new Set(['', ...names])].map((name) => ({ value: name, label: name })),
    };
  };
  return (
    <Panel flush title="Forbidden matches">
      <Grid
        label="Forbidden matches"
        noun="match"
        columns={[column('hot', 'Hot side'), column('cold', 'Cold side')]}
        rows={draft.forbiddenMatches}
        onChange={onChange && ((forbiddenMatches) => onChange({ ...draft, forbiddenMatches }))}
        faults={faults}
        scale={scaleOf(draft.unit)}
      />
    </Panel>
  );
}
