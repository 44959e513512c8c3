import { spawnSync } from 'node:child_process';
import { delimiter, isAbsolute, join } from 'node:path';
import { ACCOUNT } from './account.js';

/** A data folder opens under the major version that made it, and no other. */
export const MAJOR_VERSION = 18;

const DEBIAN_FOLDER = `/usr/lib/postgresql/${MAJOR_VERSION}/bin`;
const TOOLS = ['postgres', 'initdb', 'pg_ctl'];
// Betas ("18beta1") have data formats of their own.
const RELEASED_VERSION = /\(PostgreSQL\) (\d+)\.\d/;

export interface Binaries {
  bin: string;
  /** A temporary copy, to be removed when PostgreSQL has stopped */
  copy?: string;
}

/** The machine's own PostgreSQL, if it has the server's programs in the right version. */
export function installedBinaries(): Binaries | undefined {
  // A relative entry would name another folder once the tools run in the data folder.
  const onPath = (process.env.PATH ?? '').split(delimiter).filter(isAbsolute);
  const bin = [...onPath, DEBIAN_FOLDER].find((folder) =>
    TOOLS.every((tool) => majorVersion(join(folder, tool)) === MAJOR_VERSION),
  );
  return bin ? { bin } : undefined;
}

/** Asked as the account that will run it, so that a program which that account cannot reach has none. */
function majorVersion(program: string): number | undefined {
  const { status, stdout } = spawnSync(program, ['--version'], {
    encoding: 'utf8',
    timeout: 10_000,
    windowsHide: true,
    ...ACCOUNT,
  });
  const major = status === 0 ? RELEASED_VERSION.exec(stdout)?.[1] : undefined;
  return major ? Number(major) : undefined;
}
