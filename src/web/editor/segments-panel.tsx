import { Button } from '../ui/button.js';
import { Panel } from '../ui/page.js';
import { degrees, scaleOf } from '../units.js';
import { segmentColumns } from './columns.js';
import { cellOf, isBlank, newId, withCells, type PeriodEntry, type StreamEntry } from './draft.js';
import { Grid } from './grid.js';
import { dutyOf, impliedBySide, withSupplies } from './implied.js';
import { AddSelect } from './optional-parts.js';
import type { PartProps } from './part-props.js';

interface SegmentsProps extends Omit<PartProps, 'onChange'> {
  period: PeriodEntry;
  onStreams?: (streams: StreamEntry[]) => void;
}

/** Its first segment is the whole stream, so that nothing changes until more is typed. */
function segmented(stream: StreamEntry): StreamEntry {
  const { target, heatCapacityFlow, duty } = stream.cells;
  const segments = [{ id: newId(), cells: { target, heatCapacityFlow, duty } }];
  return { ...withCells(stream, { heatCapacityFlow: '', duty: '' }), segments };
}

export function SegmentsPanel({ draft, faults, period, onStreams }: SegmentsProps) {
  const scale = scaleOf(draft.unit);
  const change = (id: string, next: (stream: StreamEntry) => StreamEntry) =>
    onStreams?.(period.streams.map((stream) => (stream.id === id ? next(stream) : stream)));
  function straightened(stream: StreamEntry): StreamEntry {
    const duty = dutyOf(stream, scale);
    const cells = {
      heatCapacityFlow: '',
      duty: Number.isNaN(duty) ? '' : String(Number(duty.toPrecision(12))),
    };
    return { ...withCells(stream, cells), segments: undefined };
  }
  const straight = period.streams.filter((stream) => !stream.segments && !isBlank(stream));

  function segmentsOf(stream: StreamEntry) {
    const name = cellOf(stream, 'name');
    const placed = new Map(withSupplies(stream).map((segment) => [segment.id, segment]));
    return (
      <div key={stream.id} className="segments">
        <div className="row">
          <h3>
            {name}{' '}
            <span className="unit">
              from {cellOf(stream, 'supply')} to {cellOf(stream, 'target')} {degrees(draft.unit)}
            </span>
          </h3>
          <span className="spacer" />
          {onStreams && (
            <Button
              small
              variant="quiet"
              aria-label={`Make straight: ${name}`}
              onClick={() => change(stream.id, straightened)}
            >
              Make straight
            </Button>
          )}
        </div>
        <Grid
          label={`Segments of ${name}`}
          noun="segment"
          owner={name}
          columns={segmentColumns(draft.unit)}
          rows={stream.segments ?? []}
          leastRows={1}
          onChange={onStreams && ((segments) => change(stream.id, (each) => ({ ...each, segments })))}
          canInsert
          faults={faults}
          scale={scale}
          implied={(row, key) => {
            const segment = placed.get(row.id);
            if (!segment) return undefined;
            return key === 'h' || key === 'approachContribution'
              ? cellOf(stream, key)
              : impliedBySide(segment, key, scale);
          }}
        />
      </div>
    );
  }

  return (
    <Panel
      flush
      title={`Segments in ${cellOf(period, 'name')}`}
      note="In the order of flow, each from where the one before it ends. One that ends where it starts condenses or boils, and needs a duty."
      actions={
        onStreams && (
          <AddSelect
            label="Cut a stream"
            choices={straight.map((stream) => ({ key: stream.id, header: cellOf(stream, 'name') }))}
            onAdd={(id) => change(id, segmented)}
          />
        )
      }
    >
      {period.streams.filter((stream) => stream.segments).map(segmentsOf)}
    </Panel>
  );
}
