#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { Command } from 'commander';
import { packagePath } from '../server/platform/package-path.js';
import { backupCommand } from './commands/backup.js';
import { convertCommand } from './commands/convert.js';
import { diffCommand } from './commands/diff.js';
import { drawCommand } from './commands/draw.js';
import { evaluateCommand } from './commands/evaluate.js';
import { exportCommand } from './commands/export.js';
import { resetPasswordCommand } from './commands/reset-password.js';
import { restoreCommand } from './commands/restore.js';
import { serveCommand } from './commands/serve.js';
import { synthesizeCommand } from './commands/synthesize.js';
import { targetsCommand } from './commands/targets.js';
import { templateCommand } from './commands/template.js';
import { workerCommand } from './commands/worker.js';
import { reportFailure } from './failure.js';
import { terminalSafe } from './output.js';

const COMMAND_GROUPS: Record<string, (() => Command)[]> = {
  'Server:': [serveCommand, workerCommand, backupCommand, restoreCommand, resetPasswordCommand],
  'Design, without a database:': [targetsCommand, synthesizeCommand, evaluateCommand, diffCommand],
  'Files and drawings:': [convertCommand, templateCommand, exportCommand, drawCommand],
};

function configure(command: Command): void {
  command
    .showHelpAfterError('Add --help for the usage.')
    .configureOutput({ outputError: (text, write) => write(terminalSafe(text)) });
  command.commands.forEach(configure);
}

const { version, description } = JSON.parse(readFileSync(packagePath('package.json'), 'utf8')) as {
  version: string;
  description: string;
};
const program = new Command('heatloom').description(description).version(version);
for (const [heading, commands] of Object.entries(COMMAND_GROUPS)) {
  for (const command of commands) program.addCommand(command().helpGroup(heading));
}
configure(program);

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` may close the pipe once it has enough.
  if (error.code !== 'EPIPE') reportFailure(error);
  process.exit();
});

await program.parseAsync().catch(reportFailure);
