import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join, relative } from 'node:path';
import { afterEach, expect, it, onTestFinished, vi } from 'vitest';
import { withConnection } from '../../../../src/server/platform/database/connection.js';
import {
  installedBinaries,
  MAJOR_VERSION,
} from '../../../../src/server/platform/database/embedded/binaries.js';
import { EmbeddedPostgres } from '../../../../src/server/platform/database/embedded/embedded-postgres.js';
import { packagedBinaries } from '../../../../src/server/platform/database/embedded/packaged-binaries.js';
import { temporaryFolder } from '../../../support/temporary-folder.js';

afterEach(() => void vi.unstubAllEnvs());

const setPath = (...folders: string[]) => vi.stubEnv('PATH', folders.join(delimiter));

/** Programs that only tell their version. */
function installation(version: string, tools = ['postgres', 'initdb', 'pg_ctl']) {
  const folder = temporaryFolder();
  chmodSync(folder, 0o755);
  for (const tool of tools) {
    writeFileSync(join(folder, tool), `#!/bin/sh\necho "${tool} (PostgreSQL) ${version}"\n`);
    chmodSync(join(folder, tool), 0o755);
  }
  return folder;
}

it('takes the first whole installation of a released PostgreSQL 18', () => {
  const forbidden = installation('18.1');
  chmodSync(join(forbidden, 'initdb'), 0o600);
  const fitting = installation('18.1 (Debian 18.1-1)');
  setPath(
    '',
    '/no/such/folder',
    installation('15.18'),
    installation('19.0'),
    installation('18beta1'),
    installation('18.1', ['postgres', 'pg_ctl']),
    forbidden,
    relative('.', installation('18.1')),
    fitting,
    installation('18.2'),
  );
  expect(installedBinaries()).toEqual({ bin: fitting });
});

it('runs the PostgreSQL on the PATH, and keeps the data when that is gone', async () => {
  const { bin, copy } = packagedBinaries();
  onTestFinished(() => void (copy && rmSync(copy, { recursive: true })));
  const installed = installedBinaries()?.bin ?? bin;
  const folder = temporaryFolder();

  setPath(installed, '/usr/bin', '/bin');
  const first = await EmbeddedPostgres.open(folder, { durable: false });
  await withConnection(first.url, (client) => client.query("CREATE TABLE kept AS SELECT 'Kühler' AS name"));
  await first.close();
  expect(first.binaries).toEqual({ bin: installed });

  setPath(installation('17.5'), '/usr/bin', '/bin');
  const second = await EmbeddedPostgres.open(folder, { durable: false });
  onTestFinished(() => second.close());
  const { rows } = await withConnection(second.url, (client) => client.query('SELECT name FROM kept'));
  expect(rows).toEqual([{ name: 'Kühler' }]);
});

it('looks for the major version that the optional packages hold', () => {
  const { optionalDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
  const majors = Object.values<string>(optionalDependencies).map((version) => parseInt(version));
  expect(new Set(majors)).toEqual(new Set([MAJOR_VERSION]));
});
