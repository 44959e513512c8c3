import { useMemo } from 'react';
import { drawGrid, type GridOptions } from '../../drawing/index.js';
import type { DrawnCaseFragment } from '../generated/graphql.js';
import { toDrawnExchanger, toGridCase, type Exchanger } from './network-data.js';
import { naturalWidth, Zoomable } from '../ui/zoomable.js';

interface GridViewProps extends Pick<GridOptions, 'marks' | 'selected' | 'badges'> {
  label: string;
  /** Shows the label above the diagram. */
  captioned?: boolean;
  version: DrawnCaseFragment;
  exchangers: readonly Exchanger[];
  period: string;
  onChoose: (exchanger: string) => void;
}

/** A diagram that would have to shrink further takes a row of its own. */
const LEAST_SCALE_IN_A_ROW = 0.9;

export function GridView(props: GridViewProps) {
  const { label, captioned, version, exchangers, marks, selected, badges, onChoose } = props;
  const period = (version.periods.find(({ name }) => name === props.period) ?? version.periods[0]).name;
  const svg = useMemo(() => {
    const options = { period, marks, selected, badges, interactive: true, heading: false };
    return drawGrid(toGridCase(version), { exchangers: exchangers.map(toDrawnExchanger) }, options);
  }, [version, exchangers, period, marks, selected, badges]);
  return (
    <div className="grid-view" style={{ flexBasis: naturalWidth(svg) * LEAST_SCALE_IN_A_ROW }}>
      {captioned && (
        <h3>
          {label}
          {period !== props.period && (
            <span className="unit">
              {' '}
              has no period {props.period}: this is {period}
            </span>
          )}
        </h3>
      )}
      <Zoomable svg={svg} label={label} onChoose={onChoose} />
    </div>
  );
}
