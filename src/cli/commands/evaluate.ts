import type { Command } from 'commander';
import { JSON_FLAG, networkCommand, type CaseFlags } from '../case-command.js';
import { printJson, printReport } from '../output.js';
import { rateFile } from '../rate-file.js';
import { readCase } from '../read-input.js';
import { networkSummary, networkTables } from '../reports/network-report.js';
import { addRuleFlags } from '../settings-flags.js';

export function evaluateCommand(): Command {
  return addRuleFlags(networkCommand('evaluate', "size, audit and cost a network at its file's duties"))
    .option(...JSON_FLAG)
    .action(async (casePath: string, networkPath: string, flags: CaseFlags) => {
      const network = await rateFile(await readCase(casePath, flags), networkPath, flags);
      if (flags.json) printJson(network);
      else printReport([...networkTables(network), networkSummary(network)]);
    });
}
