import { spawnSync } from 'node:child_process';

/** PostgreSQL refuses to run as root, so root runs it as `nobody`. */
export const ACCOUNT = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : undefined;

export function accountCanReach(folder: string): boolean {
  return !ACCOUNT || spawnSync('/bin/sh', ['-c', 'test -x "$0"', folder], ACCOUNT).status === 0;
}
