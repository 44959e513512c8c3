import { InvalidArgumentError, Option, type Command } from 'commander';
import { caseCommand, JSON_FLAG, type CaseFlags } from '../case-command.js';
import { printJson, printReport } from '../output.js';
import { readCase } from '../read-input.js';
import { heatTable } from '../reports/step-heat-report.js';
import { sweepTable, targetsReport } from '../reports/targets-report.js';
import { addShellFlags, decimal, settingsOf } from '../settings-flags.js';

interface TargetsFlags extends CaseFlags {
  sweep?: boolean;
  approaches?: number[];
  steps?: boolean;
}

function approachList(text: string): number[] {
  const approaches = text.split(',').map(decimal);
  if (approaches.some((approach) => approach < 0)) throw new InvalidArgumentError('None may be negative.');
  return approaches;
}

export const approachesOption = (): Option =>
  new Option('--approaches <list>', "sweep these approaches, in the case's unit, such as 5,10,20").argParser(
    approachList,
  );

async function printTargets(paths: string[], flags: TargetsFlags): Promise<void> {
  const rules = settingsOf(flags);
  const heatCase = await readCase(paths, flags);
  const { caseTargets } = await import('../../engine/targeting/case-targets.js');
  const { approachSweep } = await import('../../engine/targeting/approach-sweep.js');
  const { stepHeat } = await import('../../engine/targeting/step-heat.js');

  const targets = caseTargets(heatCase, rules);
  const sweep =
    flags.sweep || flags.approaches ? approachSweep(heatCase, rules, flags.approaches) : undefined;
  const steps = flags.steps ? stepHeat(heatCase, rules) : undefined;
  if (flags.json) return printJson({ ...targets, sweep, stepHeat: steps });
  printReport([
    ...targetsReport(targets),
    ...(steps ?? []).map((period) => heatTable(period, heatCase.temperatureUnit)),
    sweep ? sweepTable(sweep, targets) : '',
  ]);
}

export function targetsCommand(): Command {
  return addShellFlags(caseCommand('targets', 'energy, utility, area, unit and shell targets of each period'))
    .option('--sweep', 'add the target cost at minimum approaches from 1 to 40 K')
    .addOption(approachesOption())
    .option('--steps', 'add the STEP and HEAT matches of each period')
    .option(...JSON_FLAG)
    .action(printTargets);
}
