import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { EmbeddedPostgres } from '../src/server/platform/database/embedded/embedded-postgres.js';

/** An empty PostgreSQL in a temporary folder, which `remove` stops and deletes. */
export async function startScratchPostgres({ durable = false } = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'heatloom-scratch-'));
  const postgres = await EmbeddedPostgres.open(folder, { durable });
  const remove = async () => {
    await postgres.close();
    rmSync(folder, { recursive: true, force: true });
  };
  return { postgres, url: postgres.url, remove };
}
