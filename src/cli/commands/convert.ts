import { Command } from 'commander';
import { asInputError, describeRemark, formatPlace } from '../../files/file-fault.js';
import type { CaseImport, ColumnPreview } from '../../files/import/result.js';
import { JSON_FLAG } from '../case-command.js';
import { addImportFlags, flagFor, type ImportFlags } from '../import-flags.js';
import { checkWritable, jsonText, printJson, printNote, printReport, writeOutput } from '../output.js';
import { acceptImport, describeNeeds, importFiles } from '../read-input.js';
import { bullets, table, type Column } from '../reports/table.js';

interface ConvertFlags extends ImportFlags {
  preview?: boolean;
  json?: boolean;
  output?: string;
}

const COLUMNS: Column<ColumnPreview>[] = [
  ['Column', ({ column }) => column],
  ['Header', ({ header }) => header],
  ['Read as', ({ meaning }) => meaning],
  ['Unit', ({ unit }) => unit],
  ['Period', ({ period }) => period],
  ['First cells', ({ samples }) => samples.join(' | ').slice(0, 50)],
];

const MOST_NEEDS = 10;

function needsOf(imported: CaseImport): string {
  const needs = describeNeeds(imported);
  const rest = needs.length > MOST_NEEDS ? [`And ${needs.length - MOST_NEEDS} more.`] : [];
  return bullets('Targets work, but synthesis still needs more:', [...needs.slice(0, MOST_NEEDS), ...rest]);
}

function previewReport(imported: CaseImport): string[] {
  const assumptions = imported.assumptions.map((each) => describeRemark(each, flagFor));
  return [
    ...imported.tables.map(({ place, rowCount, columns }) =>
      table(`${formatPlace(place)}: ${rowCount} rows`, columns, COLUMNS),
    ),
    bullets('Assumptions:', assumptions),
    needsOf(imported),
    imported.case ? `The case "${imported.case.name}" can be imported.` : '',
  ];
}

async function convert(paths: string[], flags: ConvertFlags): Promise<void> {
  await checkWritable(flags.output);
  const imported = await importFiles(paths, flags);
  if (flags.preview) {
    if (flags.json) printJson(imported);
    else printReport(previewReport(imported));
    if (imported.faults.length) throw asInputError(imported.faults, flagFor);
    return;
  }
  await writeOutput(flags.output, jsonText(acceptImport(imported)));
  if (imported.missingForSynthesis.length) printNote(needsOf(imported));
}

export function convertCommand(): Command {
  const command = new Command('convert')
    .description('turn stream tables into a case file')
    .argument('<file...>', 'CSV, TSV, xlsx, xlsb or ods files, or a case file; - for standard input')
    .option('--preview', 'show how each column was understood, instead of the case')
    .option(...JSON_FLAG)
    .option('-o, --output <file>', 'write the case to this file instead of standard output');
  return addImportFlags(command).action(convert);
}
