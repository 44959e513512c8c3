import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

/** Removed when the current test ends. Only its owner may enter it, like a home folder. */
export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'heatloom-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 10 }));
  return folder;
}
