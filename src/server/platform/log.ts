import { type Logger, pino } from 'pino';
import type { Config } from './config.js';

export type Log = Logger;

/** JSON lines on standard error. A terminal gets only warnings unless told otherwise. */
export function createLog({ logLevel }: Pick<Config, 'logLevel'>): Log {
  return pino(
    {
      level: logLevel ?? (process.stderr.isTTY ? 'warn' : 'info'),
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (level) => ({ level }) },
      serializers: { err: describeError },
    },
    // A terminal that has hung up fails every write, and the server must still stop in good order.
    pino.destination({ fd: 2, sync: true }).on('error', () => undefined),
  );
}

/** Keeps to the message and the stack: an error's other properties may hold a request or a row. */
export function describeError(error: unknown) {
  if (!(error instanceof Error)) return { message: String(error) };
  const { name, code } = error as NodeJS.ErrnoException;
  const frames = error.stack?.split('\n').filter((line) => /^\s+at /.test(line));
  // This one prints the arguments of the call, and then its reason.
  const message = name === 'PrismaClientValidationError' ? error.message.split('\n').at(-1) : error.message;
  return { type: name, code, message, stack: frames?.join('\n') };
}
