import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { describe, it } from 'vitest';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

const onPath = (process.env.PATH ?? '')
  .split(delimiter)
  .flatMap((folder) => NAMES.map((name) => join(folder, name)));
const executablePath = process.env.CHROMIUM_PATH ?? onPath.find((path) => existsSync(path));

export const launchChromium = () =>
  chromium.launch({ executablePath, args: ['--disable-background-networking', '--disable-quic'] });

/** A suite that needs Chromium. Without one it says that it was skipped, and under CI it fails. */
export function describeInBrowser(name: string, suite: () => void): void {
  if (executablePath) {
    describe(name, suite);
    return;
  }
  const reason = 'no Chromium was found on PATH or in CHROMIUM_PATH';
  it(name, (context) => {
    if (process.env.CI) throw new Error(`Cannot run "${name}": ${reason}.`);
    console.warn(`Skipped "${name}": ${reason}.`);
    context.skip(reason);
  });
}
