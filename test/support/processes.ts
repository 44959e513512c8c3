import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { onTestFinished } from 'vitest';
import { SHORT_LIVED_FLAGS } from '../../src/compute/short-lived.js';
import { packagePath } from '../../src/server/platform/package-path.js';
import { createTestDatabase } from './database.js';
import { until } from './until.js';

/** The arguments with which Node.js runs the compiled command */
export const HEATLOOM = [
  ...SHORT_LIVED_FLAGS,
  '--min-semi-space-size=16',
  '--single-threaded-gc',
  packagePath('dist/cli/main.js'),
];

type Env = Record<string, string>;

/** The compiled command as a process of its own, which ends with the test at the latest. */
export async function launch(args: string[], env: Env) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(HEATLOOM_|DATABASE_URL$|HOST$)/.test(name),
  );
  const child = spawn(process.execPath, [...HEATLOOM, ...args], {
    env: { ...Object.fromEntries(inherited), PORT: '0', HEATLOOM_DEBUG: '1', ...env },
  });
  const output = { stdout: '', stderr: '' };
  child.stdout.on('data', (chunk) => (output.stdout += chunk));
  child.stderr.on('data', (chunk) => (output.stderr += chunk));
  const exited = once(child, 'close').then(([code]) => code as number | null);
  const kill = (signal: NodeJS.Signals) => {
    child.kill(signal);
    return exited;
  };
  onTestFinished(async ({ task }) => {
    if (task.result?.state === 'fail') {
      const state = child.signalCode ?? child.exitCode ?? 'running';
      console.error(`heatloom ${args.join(' ')} (${state})\n${output.stdout}${output.stderr}`);
    }
    child.kill('SIGCONT');
    await kill('SIGTERM');
  });
  const printed = async (pattern: RegExp) => {
    await until(() => pattern.test(output.stdout) || child.exitCode !== null);
    const match = pattern.exec(output.stdout);
    if (!match) throw new Error(`It ended without printing ${pattern}:\n${output.stderr}`);
    return match;
  };
  const logs = () =>
    output.stderr
      .split('\n')
      .slice(0, -1)
      .map((line) => JSON.parse(line));
  return { child, output, exited, kill, printed, logs };
}

/** False also for a process that has ended and that no parent has collected yet, as in a container. */
export function isRunning(pid: number) {
  try {
    process.kill(pid, 0);
    return !existsSync('/proc/self/stat') || !readFileSync(`/proc/${pid}/stat`, 'utf8').includes(') Z ');
  } catch (error) {
    if (error.code === 'ESRCH' || error.code === 'ENOENT') return false;
    throw error;
  }
}

export async function command(args: string[], env: Env) {
  const { exited, output } = await launch(args, env);
  return { code: await exited, ...output };
}

export async function serve(env: Env, flags = ['--no-starter-team']) {
  const server = await launch(['serve', ...flags], env);
  return { ...server, url: (await server.printed(/GraphQL +(\S+)\/graphql/))[1] };
}

export const serveApi = (env: Env) => serve(env, ['--no-starter-team', '--no-worker']);

export async function work(env: Env) {
  const worker = await launch(['worker', '--health-port', '0'], env);
  return { ...worker, url: (await worker.printed(/Health: (\S+)\/health/))[1] };
}

/** A database for this test, and the environment of the processes that use it. */
export async function sharedDatabase(more: Env = {}) {
  const { url, db, close } = await createTestDatabase();
  onTestFinished(close);
  return { db, env: { DATABASE_URL: url, HEATLOOM_WORKER_TIMEOUT_SECONDS: '60', ...more } };
}

/** A run that goes on until it is interrupted. */
export const ENDLESS = { method: 'SIMULTANEOUS', timeLimitSeconds: 600 };

/** Lets the next attempt at an endless run finish quickly, so that no test races against a solver. */
export const SHORTEN = { data: { timeLimitSeconds: null, method: 'hybrid' } } as const;
