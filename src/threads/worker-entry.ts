import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { Piscina } from 'piscina';

type PoolOptions = Omit<NonNullable<ConstructorParameters<typeof Piscina>[0]>, 'filename'>;

const FROM_SOURCE = import.meta.url.endsWith('.ts');

/** A thread does not inherit the loader that runs the source, so each registers its own. */
function typeScriptLoader(): string[] {
  const manifest = pathToFileURL(createRequire(import.meta.url).resolve('tsx/package.json'));
  const api = new URL('dist/esm/api/index.mjs', manifest).href;
  const register = `import { register } from ${JSON.stringify(api)}; register();`;
  return ['--import', `data:text/javascript,${encodeURIComponent(register)}`];
}

/**
 * A pool whose threads run the default export of a module. `name` is its path from this folder,
 * without the extension.
 */
export function workerPool<Task, Result>(name: string, options: PoolOptions = {}): Piscina<Task, Result> {
  const filename = new URL(`./${name}.${FROM_SOURCE ? 'ts' : 'js'}`, import.meta.url).href;
  return new Piscina({ ...options, filename, ...(FROM_SOURCE && { execArgv: typeScriptLoader() }) });
}
