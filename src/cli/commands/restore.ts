import { Command } from 'commander';
import { printNote, printReport } from '../output.js';

export function restoreCommand(): Command {
  return new Command('restore')
    .description('load a backup into a new data folder, or into a database without Heatloom data')
    .argument('<file>', 'written by "heatloom backup", of this version or an older one')
    .action(async (file: string) => {
      const { readConfig } = await import('../../server/platform/config.js');
      const { ownDatabase } = await import('../../server/platform/database/locate.js');
      const { restoreBackup } = await import('../../server/backup/restore-backup.js');
      const { url, embedded } = await ownDatabase(readConfig());
      const { rows, leftOut } = await restoreBackup(url, file).finally(() => embedded?.close());
      if (leftOut.length) printNote(`Left out the tables of other applications: ${leftOut.join(', ')}.`);
      printReport([`Restored ${rows} rows from ${file}.`]);
    });
}
