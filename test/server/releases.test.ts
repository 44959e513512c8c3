import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CriticalityLevel, diff } from '@graphql-inspector/core';
import { buildSchema } from 'graphql';
import { describe, expect, it, onTestFinished } from 'vitest';
import { schemaDiff } from '../../scripts/schema-diff.js';
import { restoreBackup } from '../../src/server/backup/restore-backup.js';
import { createTestDatabase } from '../support/database.js';
import { Designer } from '../support/designer.js';
import { startTestServer } from '../support/server.js';
import { dumpTables } from '../support/design-record.js';

const RELEASES = 'test/fixtures/releases';
const current = readFileSync('schema.graphql', 'utf8');

async function breakingChanges(before: string, after: string) {
  const changes = await diff(buildSchema(before), buildSchema(after));
  return changes
    .filter(({ criticality }) => criticality.level === CriticalityLevel.Breaking)
    .map(({ message }) => message);
}

it('knows a breaking change from an addition', async () => {
  expect(
    await breakingChanges(current, current.replace('type Run implements Node {', '$& extra: Int')),
  ).toEqual([]);
  expect(await breakingChanges(current, current.replace(/^ {2}failureReason:/m, 'reason:'))).toEqual([
    expect.stringContaining("'failureReason' was removed"),
  ]);
});

describe.each(readdirSync(RELEASES))('release %s', (version) => {
  const file = (name: string) => join(RELEASES, version, name);

  it('has no client that schema.graphql would break', async () => {
    expect(await breakingChanges(readFileSync(file('schema.graphql'), 'utf8'), current)).toEqual([]);
  });

  it('has a database that opens whole and gives the same answers', async () => {
    const { url, close } = await createTestDatabase({ migrated: false });
    onTestFinished(close);
    const { rows } = await restoreBackup(url, file('database.backup.gz'));
    expect(await schemaDiff(url)).toBe('');
    expect(Object.values(await dumpTables(url)).flat().length).toBeGreaterThanOrEqual(rows);

    const server = await startTestServer({ worker: false, env: { DATABASE_URL: url } });
    onTestFinished(server.close);
    const { email, password, query, answer } = JSON.parse(readFileSync(file('record.json'), 'utf8'));
    const designer = new Designer(server.url);
    designer.token = (await designer.mutate('signIn', { email, password }, 'token')).token;
    expect(await designer.query(query)).toEqual(answer);
  });
});
