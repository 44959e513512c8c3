import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  chmodSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { packagePath } from '../src/server/platform/package-path.js';

/** All the code, and then the declarations of what the library exports */
const PROJECTS = ['tsconfig.json', 'tsconfig.library.json'];

/** Runs a tool of node_modules, or a script, as its own process. */
function node(script: string, ...args: string[]): void {
  execFileSync(process.execPath, [packagePath(script), ...args], {
    cwd: packagePath(''),
    env: { ...process.env, CHECKPOINT_DISABLE: '1', NODE_ENV: 'production' },
    // Standard output stays clean for `npm pack --json`.
    stdio: ['ignore', 2, 2],
  });
}

function filesIn(path: string): string[] {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesIn(join(path, name)));
}

/** Runs `step`, unless the stamp file says that it last ran on these very inputs. */
function make(stampFile: string, inputs: string[], step: () => void): void {
  const hash = createHash('sha256');
  for (const file of inputs.map(packagePath).flatMap(filesIn)) hash.update(file).update(readFileSync(file));
  const digest = hash.digest('hex');
  const stamp = packagePath(stampFile);
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;
  rmSync(stamp, { force: true });
  step();
  mkdirSync(dirname(stamp), { recursive: true });
  writeFileSync(stamp, digest);
}

export function generatePrismaClient(): void {
  make(
    'src/server/platform/database/generated/.built',
    ['prisma/schema', 'node_modules/prisma/package.json'],
    () => node('node_modules/prisma/build/index.js', 'generate', '--no-hints'),
  );
}

export function generateWebOperations(): void {
  node('node_modules/tsx/dist/cli.mjs', 'scripts/web-codegen.ts');
}

/** `npm run typecheck` checks the types; this only compiles. */
export function buildServer(): void {
  generatePrismaClient();
  const notWeb = (folder: string) => readdirSync(packagePath(folder)).filter((name) => name !== 'web');
  make(
    'dist/.built',
    [...PROJECTS, 'node_modules/typescript/package.json', ...notWeb('src').map((name) => `src/${name}`)],
    () => {
      mkdirSync(packagePath('dist'), { recursive: true });
      for (const name of notWeb('dist')) rmSync(packagePath(`dist/${name}`), { recursive: true });
      for (const project of PROJECTS) node('node_modules/typescript/bin/tsc', '--noCheck', '-p', project);
      chmodSync(packagePath('dist/cli/main.js'), 0o755);
    },
  );
}

export function buildWeb(): void {
  generateWebOperations();
  make('dist/web/.built', ['src', 'vite.config.ts', 'package.json'], () =>
    node('node_modules/vite/bin/vite.js', 'build', '--logLevel', 'warn'),
  );
}
