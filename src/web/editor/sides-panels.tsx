import { Button } from '../ui/button.js';
import { Panel } from '../ui/page.js';
import { Switch } from '../ui/tabs.js';
import { scaleOf } from '../units.js';
import { streamColumns, utilityColumns } from './columns.js';
import { cellOf, copyOf, type PeriodEntry } from './draft.js';
import { Grid } from './grid.js';
import { impliedBySide } from './implied.js';
import type { PartProps } from './part-props.js';

interface SidesProps extends PartProps {
  period: PeriodEntry;
  onPeriod: (id: string) => void;
}

/** The streams and the utilities of one period. */
export function SidesPanels({ draft, onChange, faults, period, onPeriod }: SidesProps) {
  const scale = scaleOf(draft.unit);
  const name = cellOf(period, 'name');
  const setPeriods = (change: (each: PeriodEntry) => PeriodEntry) =>
    onChange?.({ ...draft, periods: draft.periods.map(change) });
  const grid = (list: 'streams' | 'utilities', noun: string, columns: typeof streamColumns) => (
    <Grid
      key={period.id}
      label={`${list === 'streams' ? 'Streams' : 'Utilities'} in ${name}`}
      noun={noun}
      columns={columns(draft.unit)}
      rows={period[list]}
      onChange={
        onChange && ((rows) => setPeriods((each) => (each === period ? { ...each, [list]: rows } : each)))
      }
      faults={faults}
      scale={scale}
      implied={(row, key) => impliedBySide(row, key, scale)}
    />
  );
  const options = draft.periods.map((each, at) => {
    const count = faults.filter(({ periodId }) => periodId === each.id).length;
    return {
      value: each.id,
      label: `${cellOf(each, 'name') || `Period ${at + 1}`}${count ? ` (${count} ⚠)` : ''}`,
    };
  });
  const shareUtilities = () =>
    setPeriods((each) => (each === period ? each : { ...each, utilities: copyOf(period.utilities) }));

  return (
    <>
      <Panel
        flush
        title={`Streams in ${name}`}
        note={
          onChange && 'Give CP or the duty. Paste from a spreadsheet into any cell, with or without headers.'
        }
        actions={
          options.length > 1 && (
            <Switch label="Period" options={options} value={period.id} onChange={onPeriod} />
          )
        }
      >
        {grid('streams', 'stream', streamColumns)}
      </Panel>
      <Panel
        flush
        title={`Utilities in ${name}`}
        actions={
          onChange &&
          draft.periods.length > 1 && (
            <Button small onClick={shareUtilities}>
              Use these in every period
            </Button>
          )
        }
      >
        {grid('utilities', 'utility', utilityColumns)}
      </Panel>
    </>
  );
}
