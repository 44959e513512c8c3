import { Button } from '../ui/button.js';
import { Panel } from '../ui/page.js';
import { Switch } from '../ui/tabs.js';
import { scaleOf } from '../units.js';
import {
  moreStreamColumns,
  moreUtilityColumns,
  streamColumns,
  utilityColumns,
  type GridColumn,
} from './columns.js';
import {
  cellOf,
  copyOf,
  inEveryPeriod,
  lastingCells,
  type Cells,
  type Draft,
  type Entry,
  type PeriodEntry,
} from './draft.js';
import { Grid } from './grid.js';
import { impliedBySide } from './implied.js';
import { AddSelect, useShown } from './optional-parts.js';
import type { PartProps } from './part-props.js';
import { SegmentsPanel } from './segments-panel.js';

interface SidesProps extends PartProps {
  period: PeriodEntry;
  onPeriod: (id: string) => void;
}

type SideList = 'streams' | 'utilities';

const SEGMENTS = { key: 'segments', header: 'Segments' };

/** A zone or a cost factor that was typed in one period is set in all. */
function withRows(draft: Draft, period: PeriodEntry, list: SideList, rows: Entry[]): Draft {
  const before = new Map(period[list].map((row) => [row.id, row.cells]));
  const typed = new Map<string, Cells>();
  for (const row of rows.filter((each) => cellOf(each, 'name'))) {
    const changed = Object.entries(lastingCells(row.cells)).filter(
      ([key, text]) => text !== (before.get(row.id)?.[key] ?? ''),
    );
    if (changed.length) typed.set(cellOf(row, 'name'), Object.fromEntries(changed));
  }
  const periods = draft.periods.map((each) => (each === period ? { ...each, [list]: rows } : each));
  return {
    ...draft,
    periods: typed.size ? inEveryPeriod(periods, (name) => typed.get(name) ?? {}) : periods,
  };
}

/** The optional columns that any period uses are shown in all. */
function useMoreColumns(rows: Entry[], more: GridColumn[]) {
  const shown = useShown(more.map(({ key }) => key).filter((key) => rows.some((row) => cellOf(row, key))));
  return {
    shown: more.filter(({ key }) => shown.has(key)),
    hidden: more.filter(({ key }) => !shown.has(key)),
    add: shown.add,
  };
}

/** The streams and the utilities of one period. */
export function SidesPanels({ draft, onChange, faults, period, onPeriod }: SidesProps) {
  const scale = scaleOf(draft.unit);
  const name = cellOf(period, 'name');
  const streams = draft.periods.flatMap((each) => each.streams);
  const more = {
    streams: useMoreColumns(streams, moreStreamColumns(draft.unit)),
    utilities: useMoreColumns(
      draft.periods.flatMap((each) => each.utilities),
      moreUtilityColumns(draft.unit),
    ),
  };
  const parts = useShown(streams.some(({ segments }) => segments) ? [SEGMENTS.key] : []);
  const setRows = (list: SideList) =>
    onChange && ((rows: Entry[]) => onChange(withRows(draft, period, list, rows)));
  const grid = (list: SideList, noun: string, columns: GridColumn[]) => (
    <Grid
      key={period.id}
      label={`${list === 'streams' ? 'Streams' : 'Utilities'} in ${name}`}
      noun={noun}
      columns={[...columns, ...more[list].shown]}
      hidden={more[list].hidden}
      rows={period[list]}
      onChange={setRows(list)}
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
  function shareUtilities(): void {
    const periods = draft.periods.map((each) =>
      each === period ? each : { ...each, utilities: copyOf(period.utilities) },
    );
    onChange?.({ ...draft, periods });
  }

  return (
    <>
      <Panel
        flush
        title={`Streams in ${name}`}
        note={
          onChange && 'Give CP or the duty. Paste from a spreadsheet into any cell, with or without headers.'
        }
        actions={
          <>
            {onChange && (
              <AddSelect
                label="More stream data"
                choices={[...(parts.has(SEGMENTS.key) ? [] : [SEGMENTS]), ...more.streams.hidden]}
                onAdd={(key) => (key === SEGMENTS.key ? parts : more.streams).add(key)}
              />
            )}
            {options.length > 1 && (
              <Switch label="Period" options={options} value={period.id} onChange={onPeriod} />
            )}
          </>
        }
      >
        {grid('streams', 'stream', streamColumns(draft.unit))}
      </Panel>
      {parts.has(SEGMENTS.key) && (
        <SegmentsPanel draft={draft} faults={faults} period={period} onStreams={setRows('streams')} />
      )}
      <Panel
        flush
        title={`Utilities in ${name}`}
        actions={
          onChange && (
            <>
              <AddSelect
                label="More utility data"
                choices={more.utilities.hidden}
                onAdd={more.utilities.add}
              />
              {draft.periods.length > 1 && (
                <Button small onClick={shareUtilities}>
                  Use these in every period
                </Button>
              )}
            </>
          )
        }
      >
        {grid('utilities', 'utility', utilityColumns(draft.unit, cellOf(draft.details, 'currency')))}
      </Panel>
    </>
  );
}
