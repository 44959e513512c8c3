import { type ChildProcess, fork } from 'node:child_process';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { Piscina } from 'piscina';
import { SHORT_LIVED_FLAGS } from './short-lived.js';

type PoolOptions = Omit<NonNullable<ConstructorParameters<typeof Piscina>[0]>, 'filename'>;

const FROM_SOURCE = import.meta.url.endsWith('.ts');

/** A thread or process does not inherit the loader that runs the source, so each registers its own. */
function typeScriptLoader(): string[] {
  const manifest = pathToFileURL(createRequire(import.meta.url).resolve('tsx/package.json'));
  const api = new URL('dist/esm/api/index.mjs', manifest).href;
  const register = `import { register } from ${JSON.stringify(api)}; register();`;
  return ['--import', `data:text/javascript,${encodeURIComponent(register)}`];
}

/** `name` is a path from this folder, without the extension. */
const moduleUrl = (name: string) => new URL(`./${name}.${FROM_SOURCE ? 'ts' : 'js'}`, import.meta.url);

/** A pool whose threads run the default export of a module. */
export function workerPool<Task, Result>(name: string, options: PoolOptions = {}): Piscina<Task, Result> {
  const filename = moduleUrl(name).href;
  return new Piscina({ ...options, filename, ...(FROM_SOURCE && { execArgv: typeScriptLoader() }) });
}

/** A process that runs a module. Its messages keep infinities and errors, as those of a thread do. */
export const forkModule = (name: string): ChildProcess =>
  fork(moduleUrl(name), {
    execArgv: [...SHORT_LIVED_FLAGS, ...(FROM_SOURCE ? typeScriptLoader() : [])],
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
  });

export const isOutOfMemory = (error: unknown): boolean =>
  (error as NodeJS.ErrnoException).code === 'ERR_WORKER_OUT_OF_MEMORY';
