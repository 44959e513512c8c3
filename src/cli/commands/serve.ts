import { Command } from 'commander';
import { runService } from '../run-service.js';

const ENVIRONMENT = `
Environment (docs/hosting.md has the rest):
  PORT               default 4000
  HOST               default 127.0.0.1
  DATABASE_URL       PostgreSQL 15 or later; without it, an embedded one is started
  HEATLOOM_DATA_DIR  where the embedded one keeps its data; default .heatloom`;

export function serveCommand(): Command {
  return new Command('serve')
    .description('run the API, the web app and one worker')
    .option('--no-worker', 'leave the runs to other processes')
    .option('--no-starter-team', 'leave an empty database empty')
    .addHelpText('after', ENVIRONMENT)
    .action(({ worker, starterTeam }: { worker: boolean; starterTeam: boolean }) =>
      runService({ api: true, worker }, async ({ platform, url }) => {
        const { welcome } = await import('../welcome.js');
        await welcome(platform, url ?? '', starterTeam);
      }),
    );
}
