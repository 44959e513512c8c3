import { sumOf } from '../../engine/model/lists.js';
import { percent } from '../ui/format.js';
import { Panel } from '../ui/page.js';
import { scaleOf } from '../units.js';
import { matchDataColumns, PERIOD_COLUMNS, type GridColumn } from './columns.js';
import { cellOf, copyOf, sidesOf, type Draft, type Entry, type PeriodEntry } from './draft.js';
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

function sideColumns(draft: Draft): GridColumn[] {
  const column = (key: string, header: string): GridColumn => {
    const names = sidesOf(draft)
      .filter((side) => kindOf(side) === key.toUpperCase())
      .map((side) => cellOf(side, 'name').trim());
    return {
      key,
      header,
      options: [...new Set(['', ...names])].map((name) => ({ value: name, label: name })),
    };
  };
  return [column('hot', 'Hot side'), column('cold', 'Cold side')];
}

export function ForbiddenMatchesPanel({ draft, onChange, faults }: PartProps) {
  return (
    <Panel flush title="Forbidden matches">
      <Grid
        label="Forbidden matches"
        noun="match"
        columns={sideColumns(draft)}
        rows={draft.forbiddenMatches}
        onChange={onChange && ((forbiddenMatches) => onChange({ ...draft, forbiddenMatches }))}
        faults={faults}
        scale={scaleOf(draft.unit)}
      />
    </Panel>
  );
}

export function MatchDataPanel({ draft, onChange, faults }: PartProps) {
  return (
    <Panel
      flush
      title="Data of single matches"
      note="U takes the place of film coefficients and fouling. A piping cost is installed, for each exchanger."
    >
      <Grid
        label="Data of single matches"
        noun="pair"
        columns={[...sideColumns(draft), ...matchDataColumns(cellOf(draft.details, 'currency'))]}
        rows={draft.matches ?? []}
        onChange={onChange && ((matches) => onChange({ ...draft, matches }))}
        faults={faults}
        scale={scaleOf(draft.unit)}
      />
    </Panel>
  );
}
