import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, it } from 'vitest';

/** Debian keeps servers in /usr/sbin, which an ordinary user's PATH lacks. */
export const findProgram = (...names: string[]) =>
  [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin']
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find((path) => existsSync(path));

/** A suite that needs an outside program. Without it, it says that it was skipped, and under CI it fails. */
export function describeWith(program: string | undefined, reason: string, name: string, suite: () => void) {
  if (program) return void describe(name, suite);
  it(name, (context) => {
    if (process.env.CI) throw new Error(`Cannot run "${name}": ${reason}.`);
    console.warn(`Skipped "${name}": ${reason}.`);
    context.skip(reason);
  });
}
