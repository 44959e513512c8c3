import { mkdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { withConnection } from '../../../../src/server/platform/database/connection.js';
import { Cluster } from '../../../../src/server/platform/database/embedded/cluster.js';
import { credentialsFile } from '../../../../src/server/platform/database/embedded/credentials.js';
import { EmbeddedPostgres } from '../../../../src/server/platform/database/embedded/embedded-postgres.js';
import { packagedBinaries } from '../../../../src/server/platform/database/embedded/packaged-binaries.js';
import { freePort } from '../../../../src/server/platform/database/embedded/sockets.js';
import { temporaryFolder } from '../../../support/temporary-folder.js';

const ask = async (url: string, sql: string) =>
  (await withConnection(url, (client) => client.query(sql))).rows;

it('keeps its data in an awkward folder, demands its password, and takes over from an orphan', async () => {
  const folder = join(temporaryFolder(), "Jürgen's data", 'x'.repeat(100));
  const first = await EmbeddedPostgres.open(folder, { durable: false });
  await ask(first.url, 'CREATE TABLE kept AS SELECT 1 AS n');
  expect(await ask(first.url, 'SHOW listen_addresses')).toEqual([{ listen_addresses: '127.0.0.1' }]);
  await expect(ask(first.url.replace(/:\w+@/, ':wrong@'), 'SELECT')).rejects.toThrow('authentication failed');
  expect(statSync(credentialsFile(folder)).mode & 0o077).toBe(0);
  await expect(EmbeddedPostgres.open(folder)).rejects.toThrow('Another Heatloom process');
  await first.close();

  // As after a kill of both the server and its guard. Where PostgreSQL is installed, the folder also changes builds.
  const { bin, copy } = packagedBinaries();
  onTestFinished(() => void (copy && rmSync(copy, { recursive: true })));
  const orphan = new Cluster(bin, join(folder, 'postgres'), false);
  await orphan.start(await freePort());
  const orphanPid = orphan.postmaster()?.pid;

  const second = await EmbeddedPostgres.open(folder, { durable: false });
  onTestFinished(() => second.close());
  expect(second.pid).not.toBe(orphanPid);
  expect(await ask(second.url, 'SELECT n FROM kept')).toEqual([{ n: 1 }]);
});

it('leaves data alone whose password is lost', async () => {
  const folder = temporaryFolder();
  mkdirSync(join(folder, 'postgres'));
  await expect(EmbeddedPostgres.open(folder)).rejects.toThrow('postgres.json is missing');
});
