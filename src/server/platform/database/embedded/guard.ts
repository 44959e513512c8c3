import { spawn } from 'node:child_process';
import type { Socket } from 'node:net';
import { join } from 'node:path';
import type { Binaries } from './binaries.js';

// The guard checks the process id, so that it never stops the PostgreSQL of a successor.
const GUARD = `
const fs = require('node:fs');
const [pgCtl, pidFile, pid, copy] = process.argv.slice(1);
process.stdin.resume().on('close', () => {
  try {
    if (fs.readFileSync(pidFile, 'utf8').split('\\n')[0].trim() === pid) {
      if (pgCtl) require('node:child_process').spawnSync(pgCtl, ['kill', 'INT', pid]);
      else process.kill(Number(pid), 'SIGINT');
    }
  } finally {
    if (copy) fs.rmSync(copy, { recursive: true, force: true });
  }
});`;

/**
 * Leaves a small process behind that stops PostgreSQL if this one dies without doing so:
 * its standard input closes even on `kill -9`. Returns the function that dismisses it.
 */
export function guardPostgres({ bin, copy = '' }: Binaries, pidFile: string, pid: number): () => void {
  // Windows has no signals; pg_ctl imitates them.
  const pgCtl = process.platform === 'win32' ? join(bin, 'pg_ctl') : '';
  const guard = spawn(process.execPath, ['-e', GUARD, pgCtl, pidFile, String(pid), copy], {
    detached: true,
    env: { ...process.env, NODE_OPTIONS: '' },
    stdio: ['pipe', 'ignore', 'ignore'],
    windowsHide: true,
  });
  guard.unref();
  (guard.stdin as Socket).unref();
  return () => void guard.kill('SIGKILL');
}
