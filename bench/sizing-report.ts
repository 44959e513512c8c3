import { table } from '../src/cli/reports/table.js';
import { synthesize } from '../src/compute/synthesis.js';
import type { Network } from '../src/engine/model/network.js';
import { parseSettings } from '../src/engine/model/settings.js';
import { forPeriodsOf } from '../src/engine/sizing/new-duties.js';
import { buildPlant } from '../src/engine/sizing/plant.js';
import { ROUGH } from '../src/engine/sizing/settle.js';
import { Sizer } from '../src/engine/sizing/sizer.js';
import { fromNetwork } from '../src/engine/sizing/structure/network.js';
import { generatedCase } from './generated-case.js';
import { median } from './median.js';

const STREAMS = 10;
const PERIODS = [3, 12, 48];
const REPEATS = 200;

/** Sizes the structure to the end, from half its duties. */
function timeSizing(network: Network, periods: number) {
  const heatCase = generatedCase(STREAMS, periods);
  const sizer = new Sizer(buildPlant(heatCase, parseSettings()));
  const { streams, units } = fromNetwork(sizer.plant, forPeriodsOf(heatCase, network));
  for (const unit of units) unit.duties = unit.duties.map((duty) => duty / 2);
  const times = Array.from({ length: REPEATS }, () => {
    const began = performance.now();
    sizer.size(streams, units, { precision: ROUGH, cutoff: Infinity, stopWhenShort: false });
    return performance.now() - began;
  });
  return { periods, milliseconds: median(times), steps: sizer.steps / REPEATS };
}

/** How the time to size one structure grows with the number of periods. */
export async function sizingReport(): Promise<string> {
  const { network } = await synthesize(generatedCase(STREAMS, PERIODS[1]), parseSettings({ work: 6 }));
  if (!network) throw new Error('The generated case has no network to size.');
  const rows = PERIODS.map((periods) => timeSizing(network, periods));
  return table(
    `Sizing one structure of ${STREAMS} streams and ${network.exchangers.length} exchangers`,
    rows,
    [
      ['Periods', (row) => row.periods],
      ['Time\nms', (row) => row.milliseconds, { decimals: 2 }],
      ['Newton\nsteps', (row) => row.steps],
      ['Time\nratio', (row) => row.milliseconds / rows[0].milliseconds, { decimals: 1 }],
      ['Periods\nratio', (row) => row.periods / rows[0].periods],
    ],
  );
}
