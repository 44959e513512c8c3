import type { Command } from 'commander';
import { diffNetworks } from '../../engine/compare/diff-networks.js';
import { summariseNetworkDiff } from '../../engine/compare/summarise.js';
import { JSON_FLAG, networkCommand, type CaseFlags } from '../case-command.js';
import { printJson, printReport } from '../output.js';
import { rateFile } from '../rate-file.js';
import { readCase } from '../read-input.js';
import { diffTables } from '../reports/diff-report.js';
import { addRuleFlags } from '../settings-flags.js';

export function diffCommand(): Command {
  return addRuleFlags(networkCommand('diff', 'what changed between two networks', ['before', 'after']))
    .option(...JSON_FLAG)
    .action(async (casePath: string, before: string, after: string, flags: CaseFlags) => {
      const heatCase = await readCase(casePath, flags);
      const diff = diffNetworks(
        await rateFile(heatCase, before, flags),
        await rateFile(heatCase, after, flags),
      );
      const summary = summariseNetworkDiff(diff);
      if (flags.json) printJson({ summary, ...diff });
      else printReport([...diffTables(diff), summary]);
    });
}
