import { findPeriod } from '../find-period.js';
import { svgDocument, type DrawingOptions } from '../svg/document.js';
import { legend } from '../svg/legend.js';
import { networkScene, type GridCase, type GridNetwork, type Highlights } from './network-scene.js';
import { renderScene } from './render-scene.js';
import type { Scene } from './scene.js';
import { legendEntries } from './symbols.js';

export interface GridOptions extends DrawingOptions, Highlights {
  /** By default the first */
  period?: string;
  /** Makes each exchanger a button that the keyboard can reach. */
  interactive?: boolean;
}

export const NETWORK_WORDS = { active: 'Exchanger', dormant: 'Idle in this period', badge: 'Open threads' };

export const describeUnits = ({ units }: Scene): string =>
  units.map((unit) => `${unit.description}.`).join(' ');

/** The grid diagram of a rated network in one period. */
export function drawGrid(heatCase: GridCase, network: GridNetwork, options: GridOptions = {}): string {
  const period = findPeriod(heatCase.periods, ({ name }) => name, options.period);
  const scene = networkScene(heatCase, network, period, options);
  const diagram = renderScene(scene, options.interactive);
  return svgDocument([diagram, legend(legendEntries([scene], NETWORK_WORDS), diagram.width)], {
    ...options,
    title: options.title ?? `Grid diagram, period ${period.name}`,
    description: options.interactive ? 'Choose an exchanger to see its details.' : describeUnits(scene),
  });
}
