import { dirname, relative, resolve, sep } from 'node:path';
import type { Plugin } from 'vite';
import { buildServer } from '../../scripts/build-steps.js';
import { packagePath } from '../../src/server/platform/package-path.js';

/**
 * Gives tests the compiled form of what they import from src, as users get it. Every thread and process
 * would otherwise translate the source anew, which takes longer than most runs.
 */
export function compiledSource(): Plugin {
  return {
    name: 'compiled-source',
    enforce: 'pre',
    config: () => buildServer(),
    resolveId(source, importer) {
      if (!importer || !source.startsWith('.')) return null;
      const path = relative(packagePath('src'), resolve(dirname(importer), source));
      return ['..', 'web'].includes(path.split(sep)[0]) ? null : resolve(packagePath('dist'), path);
    },
  };
}
