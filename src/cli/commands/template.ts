import { Command } from 'commander';
import type { TemperatureUnit } from '../../engine/model/units.js';
import { temperatureUnit } from '../import-flags.js';
import { checkNotTerminal, writeOutput } from '../output.js';

export function templateCommand(): Command {
  return new Command('template')
    .description('write a blank workbook to fill in with a case')
    .option('--temperature-unit <unit>', 'K, degC or degF, in the headers', temperatureUnit, 'degC')
    .option('-o, --output <file>', 'write to this file instead of standard output')
    .action(async (flags: { temperatureUnit: TemperatureUnit; output?: string }) => {
      checkNotTerminal(flags.output);
      const { writeTemplate } = await import('../../files/export/template.js');
      await writeOutput(flags.output, await writeTemplate(flags.temperatureUnit));
    });
}
