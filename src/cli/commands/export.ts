import { Option, type Command } from 'commander';
import { FILE_FORMATS, formatOfName, type FileFormat } from '../../files/export/file-formats.js';
import { OperatorError } from '../../server/platform/operator-error.js';
import { networkCommand, type CaseFlags } from '../case-command.js';
import { checkNotTerminal, checkWritable, writeOutput } from '../output.js';
import { rateFile } from '../rate-file.js';
import { readCase } from '../read-input.js';
import { addRuleFlags } from '../settings-flags.js';

interface ExportFlags extends CaseFlags {
  format?: FileFormat;
}

async function exportFile(casePath: string, networkPath: string | undefined, flags: ExportFlags) {
  const format = flags.format ?? formatOfName(flags.output ?? '');
  if (!format) throw new OperatorError('Give --format, or an --output that ends in .xlsx, .csv or .json.');
  if (format === 'xlsx') checkNotTerminal(flags.output);
  await checkWritable(flags.output);
  const heatCase = await readCase(casePath, flags);
  const network = networkPath === undefined ? null : await rateFile(heatCase, networkPath, flags);
  const { exportCase, exportDesign } = await import('../../files/export/export-file.js');
  const content = network ? exportDesign({ heatCase, network }, format) : exportCase(heatCase, format);
  await writeOutput(flags.output, await content);
}

export function exportCommand(): Command {
  const command = networkCommand('export', 'write a design, or a case alone, as a workbook, CSV or JSON', [])
    .argument('[network]', 'network file')
    .addOption(new Option('--format <name>', 'by default that of the output file').choices(FILE_FORMATS))
    .option('-o, --output <file>', 'write to this file instead of standard output');
  return addRuleFlags(command).action(exportFile);
}
