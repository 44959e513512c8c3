import { Command, InvalidArgumentError } from 'commander';
import { OperatorError } from '../../server/platform/operator-error.js';
import { printReport } from '../output.js';
import { runService } from '../run-service.js';

function port(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError('A port is a whole number from 0 to 65535.');
}

export function workerCommand(): Command {
  return new Command('worker')
    .description('only execute runs, against DATABASE_URL')
    .option('--health-port <port>', 'answer /health/live, /health/ready and /metrics on this port', port)
    .action(({ healthPort }: { healthPort?: number }) => {
      if (!process.env.DATABASE_URL) {
        throw new OperatorError('A worker needs DATABASE_URL: the PostgreSQL that the server uses.');
      }
      return runService({ api: false, worker: true, healthPort }, async ({ url }) =>
        printReport([`The worker is waiting for runs.${url ? ` Health: ${url}/health/ready` : ''}`]),
      );
    });
}
