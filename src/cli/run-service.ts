import { STOP_SIGNALS } from '../compute/stop-signals.js';
import type { Roles, Service } from '../server/service.js';
import { reportFailure } from './failure.js';
import { printNote } from './output.js';

const STOP_WITHIN_SECONDS = 30;

/** Runs until one of the `STOP_SIGNALS`. `announce` may outlast the start, and is cut short by the stop. */
export async function runService(roles: Roles, announce: (service: Service) => Promise<void>): Promise<void> {
  // Ctrl-C arrives twice under npm, so the handlers stay in place.
  const signalled = new Promise<string>((resolve) =>
    STOP_SIGNALS.forEach((name) => process.on(name, resolve)),
  );
  // graphql-js drops slow checks for developers when it finds this as it loads.
  process.env.NODE_ENV ??= 'production';
  const { readConfig } = await import('../server/platform/config.js');
  const { startService } = await import('../server/service.js');
  const { createLog } = await import('../server/platform/log.js');
  const config = readConfig();
  const log = createLog(config);
  // Node.js would print these as plain text among the JSON.
  process.removeAllListeners('warning').on('warning', ({ message }) => log.warn(message));
  const service = await startService(config, roles, log);
  process.on('unhandledRejection', (err) => log.error({ err }, 'A promise failed unobserved'));
  log.info({ url: service.url, ...roles }, 'Started');
  announce(service).catch((err: unknown) => log.error({ err }, 'The welcome failed'));

  log.info({ signal: await signalled }, 'Stopping');
  setTimeout(() => {
    printNote(`error: Could not stop cleanly within ${STOP_WITHIN_SECONDS} s.`);
    process.exit(1);
  }, STOP_WITHIN_SECONDS * 1000).unref();
  await service.stop().catch(reportFailure);
  log.info('Stopped');
}
