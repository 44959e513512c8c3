import { fileURLToPath } from 'node:url';

/** A path from the package's root, which lies as far above this file in src as in dist. */
export const packagePath = (relative: string): string =>
  fileURLToPath(new URL(`../../../${relative}`, import.meta.url));
