import { sum } from '../../engine/model/lists.js';
import { element, line, type Content, type Point } from '../svg/markup.js';
import { COLOURS } from '../svg/palette.js';
import { label, textWidth, type TextStyle } from '../svg/text.js';

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

const DIRECTIONS = {
  above: [0, -1],
  below: [0, 1],
  left: [-1, 0],
  right: [1, 0],
  aboveLeft: [-1, -1],
  aboveRight: [1, -1],
  belowLeft: [-1, 1],
  belowRight: [1, 1],
} as const;

export type Direction = keyof typeof DIRECTIONS;

export const UPWARD: readonly Direction[] = ['aboveLeft', 'above', 'left', 'aboveRight'];
export const DOWNWARD: readonly Direction[] = ['belowRight', 'below', 'right', 'belowLeft'];

/** Beyond the first, a leader line ties the label to its point. */
const DISTANCES = [4, 14, 26, 40];

const overlap = (a: Box, b: Box): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

function crosses([from, to]: [Point, Point], box: Box): boolean {
  const bounds = {
    left: Math.min(from.x, to.x) - 1,
    right: Math.max(from.x, to.x) + 1,
    top: Math.min(from.y, to.y) - 1,
    bottom: Math.max(from.y, to.y) + 1,
  };
  if (!overlap(bounds, box)) return false;
  // Within its bounds, a line misses a box only if all four corners lie on one side of it.
  const sides = [box.left, box.right].flatMap((x) =>
    [box.top, box.bottom].map((y) =>
      Math.sign((to.x - from.x) * (y - from.y) - (to.y - from.y) * (x - from.x)),
    ),
  );
  return Math.abs(sum(sides)) < 4;
}

/** Finds each label a place in a plot where it covers no other label and no curve. */
export class LabelPlacer {
  private readonly boxes: Box[] = [];
  private readonly segments: [Point, Point][] = [];

  constructor(private readonly area: Box) {}

  avoid(points: readonly Point[]): void {
    points.forEach((point, index) => this.segments.push([points[Math.max(0, index - 1)], point]));
  }

  /** Null where there is no room near the point: the caller says it elsewhere too. */
  place(point: Point, text: string, directions: readonly Direction[], given: TextStyle = {}): Content {
    const style = { size: 10, maxWidth: 160, ...given, anchor: 'middle' } as const;
    const [halfWidth, halfHeight] = [textWidth(text, style) / 2 + 1, style.size * 0.6 + 0.5];
    for (const distance of DISTANCES) {
      for (const [dx, dy] of directions.map((direction) => DIRECTIONS[direction])) {
        const near = { x: point.x + dx * distance, y: point.y + dy * distance };
        const [x, y] = [near.x + dx * halfWidth, near.y + dy * halfHeight];
        const box = {
          left: x - halfWidth,
          right: x + halfWidth,
          top: y - halfHeight,
          bottom: y + halfHeight,
        };
        const hasLeader = distance > DISTANCES[0];
        if (!this.isFree(box) || (hasLeader && this.boxes.some((other) => crosses([point, near], other))))
          continue;
        this.boxes.push(box);
        if (hasLeader) this.segments.push([point, near]);
        return [
          hasLeader && line(point.x, point.y, near.x, near.y, { stroke: COLOURS.faint, 'stroke-width': 0.7 }),
          element('rect', {
            x: box.left,
            y: box.top,
            width: 2 * halfWidth,
            height: 2 * halfHeight,
            fill: COLOURS.paper,
          }),
          label(x, y + style.size * 0.35, text, style),
        ];
      }
    }
    return null;
  }

  private isFree(box: Box): boolean {
    const { left, top, right, bottom } = this.area;
    if (box.left <= left || box.right > right || box.top < top || box.bottom >= bottom) return false;
    return (
      !this.boxes.some((other) => overlap(other, box)) &&
      !this.segments.some((segment) => crosses(segment, box))
    );
  }
}
