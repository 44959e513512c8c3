import { Command } from 'commander';
import { printNote, printReport } from '../output.js';

export function resetPasswordCommand(): Command {
  return new Command('reset-password')
    .description('give an account a new random password, and print it')
    .argument('<email>', "the account's address")
    .action(async (email: string) => {
      const { readConfig } = await import('../../server/platform/config.js');
      const { borrowDatabase } = await import('../../server/platform/database/locate.js');
      const { createDatabase } = await import('../../server/platform/database/client.js');
      const { resetPassword } = await import('../../server/features/accounts/passwords.js');
      const password = await borrowDatabase(readConfig(), (url) => {
        const db = createDatabase(url);
        return resetPassword(db, email).finally(() => db.$disconnect());
      });
      printNote(`${email} is signed out everywhere. The new password is:`);
      printReport([password]);
    });
}
