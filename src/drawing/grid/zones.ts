import { groupBy } from '../../engine/model/lists.js';
import { element, polyline, type Content } from '../svg/markup.js';
import { COLOURS } from '../svg/palette.js';
import { label, widestText } from '../svg/text.js';
import type { Row } from './lanes.js';
import { STYLES } from './metrics.js';
import type { SceneStream } from './scene.js';

const BRACKET_ROOM = 16;

/** The streams of each zone together, and those of none last. Without zones the order stays. */
export function inZones(streams: SceneStream[]): SceneStream[] {
  const zoned = groupBy(
    streams.filter(({ zone }) => zone !== undefined),
    ({ zone }) => zone,
  );
  return [...[...zoned.values()].flat(), ...streams.filter(({ zone }) => zone === undefined)];
}

/** The room left of the streams' names */
export function zoneWidth(streams: SceneStream[]): number {
  const widest = widestText(
    streams.flatMap(({ zone }) => zone ?? []),
    STYLES.zone,
  );
  return widest && Math.ceil(widest) + BRACKET_ROOM;
}

/** A named bracket beside the hot streams of each zone, and one beside its cold streams. */
export function drawZones(rows: Row[], width: number): Content {
  const groups = groupBy(rows, ({ stream }) => JSON.stringify([stream.kind, stream.zone]));
  return [...groups.values()].map((group) => {
    const { zone } = group[0].stream;
    if (zone === undefined) return null;
    const [top, bottom, x] = [group[0].main.y - 11, group[group.length - 1].main.y + 15, width - 10];
    const bracket = [
      { x: x + 5, y: top },
      { x, y: top },
      { x, y: bottom },
      { x: x + 5, y: bottom },
    ];
    return element(
      'g',
      { 'data-zone': zone },
      polyline(bracket, { stroke: COLOURS.muted }),
      label(x - 5, (top + bottom) / 2 + 3.5, zone, { ...STYLES.zone, anchor: 'end' }),
    );
  });
}
