import { Command } from 'commander';
import { addImportFlags, type ImportFlags } from './import-flags.js';
import type { SettingsFlags } from './settings-flags.js';

export interface CaseFlags extends ImportFlags, SettingsFlags {
  json?: boolean;
  output?: string;
}

export const JSON_FLAG = ['--json', 'print one JSON document instead of tables'] as const;

/** A command whose only arguments are the files of one case. */
export function caseCommand(name: string, description: string): Command {
  const command = new Command(name).description(description);
  return addImportFlags(command.argument('<case...>', 'case file, or stream tables; - for standard input'));
}

/** A command that takes a case and then a network file for each name in `networks`. */
export function networkCommand(name: string, description: string, networks = ['network']): Command {
  const command = new Command(name).description(description).argument('<case>', 'case file or stream table');
  for (const network of networks) command.argument(`<${network}>`, 'network file');
  return addImportFlags(command);
}
