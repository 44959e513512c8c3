// npm run release:snapshot
// Stores what later versions must stay compatible with; test/server/releases.test.ts holds them to it.
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeBackup } from '../src/server/backup/write-backup.js';
import { packagePath } from '../src/server/platform/package-path.js';
import { fillEveryTable, RECORD_QUERY } from '../test/support/design-record.js';
import { buildServer } from './build-steps.js';
import { withScratchServer } from './scratch-server.js';

const { version } = JSON.parse(readFileSync(packagePath('package.json'), 'utf8'));
const folder = packagePath(`test/fixtures/releases/${version}`);

buildServer();
await withScratchServer(async ({ url, databaseUrl, db }) => {
  const designer = await fillEveryTable({ url, db });
  const { email, password } = designer;
  const record = { email, password, query: RECORD_QUERY, answer: await designer.query(RECORD_QUERY) };

  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const rows = await writeBackup(databaseUrl, join(folder, 'database.backup.gz'));
  writeFileSync(join(folder, 'record.json'), `${JSON.stringify(record)}\n`);
  copyFileSync(packagePath('schema.graphql'), join(folder, 'schema.graphql'));
  console.log(`Wrote ${folder}, with ${rows} rows.`);
});
