import { findPeriod } from '../find-period.js';
import { heading, svgDocument, type DrawingOptions } from '../svg/document.js';
import { legend } from '../svg/legend.js';
import { largest } from '../svg/text.js';
import { describeUnits, NETWORK_WORDS } from './grid.js';
import { networkScene, type GridCase, type GridNetwork } from './network-scene.js';
import { renderScene } from './render-scene.js';
import type { Mark } from './scene.js';
import { legendEntries } from './symbols.js';

export interface GridDiffSide {
  heatCase: GridCase;
  network: GridNetwork;
  /** Such as "Revision 3" */
  label?: string;
}

/** One exchanger of a diff, by its name on each side, as `diffNetworks` gives it. */
export interface ExchangerChange {
  change: Mark | 'unchanged';
  from: { name: string } | null;
  to: { name: string } | null;
}

export interface GridDiff {
  from: GridDiffSide;
  to: GridDiffSide;
  exchangers: readonly ExchangerChange[];
}

/** The marks that one side of a diff bears, for `drawGrid`. */
export function diffMarks(exchangers: readonly ExchangerChange[], side: 'from' | 'to'): Map<string, Mark> {
  return new Map(
    exchangers.flatMap(({ change, [side]: own }) =>
      own && change !== 'unchanged' ? [[own.name, change]] : [],
    ),
  );
}

/** Both networks, one above the other: each keeps its own true temperatures, which an overlay could not. */
export function drawGridDiff(diff: GridDiff, options: DrawingOptions & { period?: string } = {}): string {
  const names = new Set(
    [diff.to, diff.from].flatMap(({ heatCase }) => heatCase.periods.map(({ name }) => name)),
  );
  const wanted = findPeriod([...names], (name) => name, options.period);
  const panels = (['from', 'to'] as const).map((side) => {
    const { heatCase, network, label = side === 'from' ? 'Before' : 'After' } = diff[side];
    const period = heatCase.periods.find(({ name }) => name === wanted) ?? heatCase.periods[0];
    const scene = networkScene(heatCase, network, period, { marks: diffMarks(diff.exchangers, side) });
    const caption =
      period.name === wanted ? label : `${label}: period ${period.name}, as it has no ${wanted}`;
    return { scene, caption, diagram: renderScene(scene) };
  });
  const width = largest(panels.map(({ diagram }) => diagram.width));
  const key = legend(
    legendEntries(
      panels.map(({ scene }) => scene),
      NETWORK_WORDS,
    ),
    width,
  );
  return svgDocument(
    [...panels.flatMap(({ caption, diagram }) => [heading(caption, width, 12), diagram]), key],
    {
      ...options,
      title: options.title ?? `Changes, period ${wanted}`,
      description: panels.map(({ caption, scene }) => `${caption}. ${describeUnits(scene)}`).join(' '),
    },
  );
}
