import { Command } from 'commander';
import { diffNetworks } from '../../engine/compare/diff-networks.js';
import { InputError } from '../../engine/model/fault.js';
import { didYouMean } from '../../engine/model/near-match.js';
import { caseCommand, networkCommand, type CaseFlags } from '../case-command.js';
import { checkWritable, writeOutput } from '../output.js';
import { rateFile } from '../rate-file.js';
import { readCase } from '../read-input.js';
import { noNetworkError, runSynthesis } from '../run-synthesis.js';
import { addRuleFlags, addSearchFlags, addShellFlags, settingsOf } from '../settings-flags.js';
import { approachesOption } from './targets.js';

interface DrawFlags extends CaseFlags {
  period?: string;
  title?: string;
  approaches?: number[];
}

const loadDrawings = () => import('../../drawing/index.js');

const PERIOD_FLAG = ['--period <name>', 'by default the first'] as const;

const TARGET_PLOTS = {
  composite: 'composite curves',
  'grand-composite': 'grand composite curve',
  step: 'STEP plot',
  heat: 'HEAT diagram',
} as const;

async function drawTargets(plot: string, paths: string[], flags: DrawFlags): Promise<string> {
  const rules = settingsOf(flags);
  const heatCase = await readCase(paths, flags);
  const { findPeriod } = await import('../../drawing/find-period.js');
  const period = findPeriod(heatCase.periods, ({ name }) => name, flags.period);
  const drawings = await loadDrawings();
  if (plot === 'step' || plot === 'heat') {
    const { periodStepHeat } = await import('../../engine/targeting/step-heat.js');
    const draw = plot === 'step' ? drawings.drawStepPlot : drawings.drawHeatPlot;
    return draw(periodStepHeat(heatCase, period, rules), heatCase.temperatureUnit, { title: flags.title });
  }
  const { targetWithCurves } = await import('../../engine/targeting/composite-curves.js');
  const draw = plot === 'composite' ? drawings.drawCompositeCurves : drawings.drawGrandCompositeCurve;
  return draw(targetWithCurves(heatCase, period), heatCase.temperatureUnit, { title: flags.title });
}

async function drawSweep(paths: string[], flags: DrawFlags): Promise<string> {
  const heatCase = await readCase(paths, flags, { forSynthesis: true });
  const { approachSweep } = await import('../../engine/targeting/approach-sweep.js');
  const sweep = approachSweep(heatCase, settingsOf(flags), flags.approaches);
  const { temperatureUnit, minApproach, currency } = heatCase;
  return (await loadDrawings()).drawApproachSweep(sweep, temperatureUnit, {
    title: flags.title,
    minApproach,
    currency,
  });
}

async function drawSuperstructure(paths: string[], flags: DrawFlags): Promise<string> {
  const settings = settingsOf({ ...flags, method: 'hybrid' });
  const heatCase = await readCase(paths, flags, { forSynthesis: true });
  const result = await runSynthesis(heatCase, settings, { threads: flags.threads });
  if (!result.hybrid) throw noNetworkError(result);
  return (await loadDrawings()).drawSuperstructure(heatCase, result.hybrid.superstructure, {
    title: flags.title,
  });
}

async function drawGrid(casePath: string, networkPath: string, flags: DrawFlags): Promise<string> {
  const heatCase = await readCase(casePath, flags);
  const network = await rateFile(heatCase, networkPath, flags);
  return (await loadDrawings()).drawGrid(heatCase, network, { period: flags.period, title: flags.title });
}

async function drawDiff(casePath: string, before: string, after: string, flags: DrawFlags): Promise<string> {
  const heatCase = await readCase(casePath, flags);
  const from = { heatCase, network: await rateFile(heatCase, before, flags) };
  const to = { heatCase, network: await rateFile(heatCase, after, flags) };
  const { exchangers } = diffNetworks(from.network, to.network);
  return (await loadDrawings()).drawGridDiff(
    { from, to, exchangers },
    { period: flags.period, title: flags.title },
  );
}

async function drawProfile(casePath: string, networkPath: string, name: string, flags: DrawFlags) {
  const { exchangers, temperatureUnit } = await rateFile(await readCase(casePath, flags), networkPath, flags);
  const exchanger = exchangers.find((each) => each.name === name);
  if (!exchanger) {
    const names = exchangers.map((each) => each.name);
    const message = `${networkPath} has no exchanger "${name}".${didYouMean(name, names)}`;
    throw new InputError([{ code: 'INVALID', message, path: [] }]);
  }
  const { drawExchangerProfile } = await loadDrawings();
  return drawExchangerProfile(exchanger, flags.period, temperatureUnit, { title: flags.title });
}

export function drawCommand(): Command {
  const draw = new Command('draw').description('draw a grid diagram or a plot as SVG');
  const add = <Args extends unknown[]>(command: Command, svgOf: (...args: Args) => Promise<string>) => {
    command
      .option('--title <text>', "instead of the drawing's own heading")
      .option('-o, --output <file>', 'write to this file instead of standard output')
      .action(async (...args: unknown[]) => {
        const { output } = command.opts<DrawFlags>();
        await checkWritable(output);
        await writeOutput(output, `${await svgOf(...(args as Args))}\n`);
      });
    draw.addCommand(command);
  };
  const ofNetworks = (name: string, description: string, networks?: string[]) =>
    addRuleFlags(networkCommand(name, description, networks)).option(...PERIOD_FLAG);

  add(ofNetworks('grid', 'grid diagram of a network'), drawGrid);
  add(
    ofNetworks('diff', 'grid diagrams of two networks, with the changes marked', ['before', 'after']),
    drawDiff,
  );
  add(
    ofNetworks('profile', 'temperatures along one exchanger').argument('<exchanger>', 'its name'),
    drawProfile,
  );
  for (const [plot, description] of Object.entries(TARGET_PLOTS)) {
    const command = caseCommand(plot, `${description} of a period`).option(...PERIOD_FLAG);
    add(plot === 'heat' ? addShellFlags(command) : command, (paths: string[], flags: DrawFlags) =>
      drawTargets(plot, paths, flags),
    );
  }
  const sweep = addShellFlags(caseCommand('sweep', 'target cost over the minimum approach'));
  add(sweep.addOption(approachesOption()), drawSweep);
  add(
    addSearchFlags(caseCommand('superstructure', 'reduced superstructure of a hybrid run')),
    drawSuperstructure,
  );
  return draw;
}
