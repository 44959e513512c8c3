import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { ESLint, Linter } from 'eslint';
import { expect, it } from 'vitest';
import { FEATURES, importDirection } from '../scripts/import-direction.js';

const lint = (file: string, imported: string) =>
  new Linter().verify(
    `import '${imported}';`,
    { plugins: { own: { rules: { importDirection } } }, rules: { 'own/importDirection': 'error' } },
    resolve(file),
  );

it.each([
  ['src/engine/thermal/a.js', '../model/case.js', true],
  ['src/engine/model/a.js', '../thermal/lmtd.js', false],
  ['src/files/a.js', '../server/platform/config.js', false],
  ['src/server/features/runs/a.js', '../../platform/queue.js', true],
  ['src/server/features/runs/a.js', '../../worker/worker.js', false],
  ['src/server/features/runs/a.js', '../revisions/rules.js', true],
  ['src/server/features/revisions/a.js', '../runs/run-events.js', false],
  ['src/server/features/unlisted/a.js', '../runs/run-events.js', false],
  ['src/server/graphql/a.js', '../features/accounts/tokens.js', false],
  ['src/server/platform/database/a.js', '../../features/runs/run-events.js', false],
  ['src/server/platform/database/a.js', '../platform.js', false],
  ['src/web/a.js', '../drawing/index.js', true],
  ['src/web/a.js', '../server/platform/config.js', false],
  ['src/cli/a.js', '../../test/support/server.js', false],
])('%s importing %s is allowed: %s', (file, imported, allowed) => {
  expect(lint(file, imported)).toHaveLength(allowed ? 0 : 1);
});

it('holds every feature to that rule in the real configuration', async () => {
  expect(readdirSync('src/server/features').sort()).toEqual(FEATURES.toSorted());
  const { rules } = await new ESLint().calculateConfigForFile('src/server/features/cases/load-case.ts');
  expect(rules['heatloom/import-direction']).toEqual([2]);
});

it('has no cycle among the imports that remain at run time', () => {
  const files = readdirSync('src', { recursive: true, encoding: 'utf8' })
    .filter((path) => /\.tsx?$/.test(path) && !path.includes('generated'))
    .map((path) => join('src', path));
  const stem = (path: string) => join(path).replace(/\.[jt]sx?$/, '');
  const importsOf = (file: string) =>
    [...readFileSync(file, 'utf8').matchAll(/^(?:import|export) (?!type )[^;]*?from '(\.[^']+)';/gm)].map(
      ([, path]) => stem(join(dirname(file), path)),
    );
  const graph = new Map(files.map((file) => [stem(file), importsOf(file)]));
  const finished = new Set<string>();
  const cycles: string[] = [];
  const visit = (file: string, trail: string[]) => {
    if (trail.includes(file))
      return void cycles.push([...trail.slice(trail.indexOf(file)), file].join(' > '));
    if (finished.has(file)) return;
    for (const next of graph.get(file) ?? []) visit(next, [...trail, file]);
    finished.add(file);
  };
  for (const file of graph.keys()) visit(file, []);
  expect([...graph.values()].flat().length).toBeGreaterThan(files.length);
  expect(cycles).toEqual([]);
});
