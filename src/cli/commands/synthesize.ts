import { Option, type Command } from 'commander';
import type { Case } from '../../engine/model/case.js';
import type { Network } from '../../engine/model/network.js';
import type { Settings } from '../../engine/model/settings.js';
import { withBest } from '../../engine/synthesis/endings.js';
import { caseCommand, JSON_FLAG, type CaseFlags } from '../case-command.js';
import { reportFailure } from '../failure.js';
import { checkWritable, jsonText, printJson, printNote, printReport, writeOutput } from '../output.js';
import { readCase, readNetwork } from '../read-input.js';
import { synthesisReport } from '../reports/synthesis-report.js';
import { INTERRUPTED_EXIT_CODE, noNetworkError, runSynthesis } from '../run-synthesis.js';
import { addSearchFlags, methodOption, settingsOf } from '../settings-flags.js';

interface SynthesizeFlags extends CaseFlags {
  start?: string;
  steps?: boolean;
}

async function readStart(path: string, heatCase: Case, settings: Settings): Promise<Network> {
  const start = await readNetwork(path);
  const { validStart } = await import('../../engine/synthesis/search/start.js');
  if (settings.method === 'simultaneous' && !validStart({ heatCase, settings, start })) {
    printNote(
      `Note: ${path} does not hold for this case and these rules, so the result may cost more than it.`,
    );
  }
  return start;
}

async function synthesizeCase(paths: string[], flags: SynthesizeFlags): Promise<void> {
  const settings = settingsOf(flags);
  const file = flags.output === '-' ? undefined : flags.output;
  await checkWritable(file);
  const heatCase = await readCase(paths, flags, { forSynthesis: true });
  const start = flags.start === undefined ? undefined : await readStart(flags.start, heatCase, settings);
  const result = withBest(await runSynthesis(heatCase, settings, { threads: flags.threads, start }));

  // With the network's own fields at the top level, the document is also a network file.
  const { network, ...run } = result;
  const document = { ...network, ...run };
  if (flags.json || flags.output === '-') printJson(document);
  else if (network) printReport(synthesisReport(result, network, flags.steps ?? false));
  if (!network) reportFailure(noNetworkError(result));
  else if (file !== undefined) await writeOutput(file, jsonText(document));
  if (result.status === 'cancelled') process.exitCode = INTERRUPTED_EXIT_CODE;
}

export function synthesizeCommand(): Command {
  return addSearchFlags(caseCommand('synthesize', 'design a network that serves every period'))
    .addOption(methodOption())
    .addOption(new Option('--start <network>', 'start from this network file').helpGroup('Search:'))
    .option('--steps', "also print the hybrid method's HEAT matches and superstructure")
    .option('-o, --output <file>', 'also save the JSON document, which is a network file')
    .option(...JSON_FLAG)
    .action(synthesizeCase);
}
