import { dirname, join, relative, sep } from 'node:path';

/** A feature imports only from those before it, and adds its fields to their types from its own folder. */
export const FEATURES = [
  'accounts',
  'teams',
  'sign-on',
  'cases',
  'imports',
  'revisions',
  'runs',
  'targets',
  'diffs',
  'drawings',
  'downloads',
  'reviews',
  'threads',
  'activity',
  'dashboards',
  'reports',
  'search',
  'notifications',
  'mail',
  'webhooks',
  'deletion',
];

const below = (folder, ...names) => names.map((name) => `${folder}/${name}`);

/**
 * A file may import from its own layer and from those before it. It belongs to the longest
 * entry that its path starts with. docs/architecture.md gives the reasons.
 */
const LAYERS = [
  ...below('engine', 'model', 'highs', 'thermal', 'targeting', 'sizing', 'synthesis', 'operation', 'compare'),
  'files',
  'drawing',
  'compute',
  'index',
  ...below('server/platform', 'operator-error', 'package-path', 'config', 'log', 'database', 'events'),
  'server/platform',
  'server/graphql',
  ...below('server/features', ...FEATURES),
  ...below('server', 'worker', 'backup', 'http', 'schema', 'service'),
  'cli',
  'web',
];
const SOURCE = join(import.meta.dirname, '..', 'src');

function layerOf(file) {
  const path = `${relative(SOURCE, file)
    .replaceAll(sep, '/')
    .replace(/\.\w+$/, '')}/`;
  return LAYERS.filter((entry) => path.startsWith(`${entry}/`)).sort((a, b) => b.length - a.length)[0];
}

/** The browser reaches the server through GraphQL alone. */
const mayImport = (from, to) =>
  to === from || LAYERS.indexOf(to) <= LAYERS.indexOf(from === 'web' ? 'drawing' : from);

/** An ESLint rule. */
export const importDirection = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const from = layerOf(context.filename);
    const check = ({ source }) => {
      if (typeof source?.value !== 'string' || !source.value.startsWith('.')) return;
      const to = layerOf(join(dirname(context.filename), source.value));
      if (from && to && mayImport(from, to)) return;
      const [importer, imported] = [from, to].map((layer) => layer ?? 'a file outside the layers');
      context.report({ node: source, message: `${importer} must not import from ${imported}.` });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      TSImportType: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};
