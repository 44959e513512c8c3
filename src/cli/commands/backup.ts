import { Command } from 'commander';
import { printReport } from '../output.js';

export function backupCommand(): Command {
  return new Command('backup')
    .description('save all Heatloom data to a new file; the server may be running')
    .argument('<file>', 'for example heatloom.backup.gz')
    .action(async (file: string) => {
      const { readConfig } = await import('../../server/platform/config.js');
      const { borrowDatabase } = await import('../../server/platform/database/locate.js');
      const { writeBackup } = await import('../../server/backup/write-backup.js');
      const rows = await borrowDatabase(readConfig(), (url) => writeBackup(url, file), { anyEncoding: true });
      printReport([`Saved ${rows} rows to ${file}.`]);
    });
}
