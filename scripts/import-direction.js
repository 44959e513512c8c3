import { dirname, join, relative, sep } from 'node:path';

/**
 * A file may import from its own row and from the rows above it. It belongs to the longest
 * entry that its path starts with. docs/architecture.md gives the reasons.
 */
const LAYERS = [
  ['engine'],
  ['engine/thermal'],
  ['engine/targeting'],
  ['engine/synthesis'],
  ['engine/compare'],
  ['files'],
  ['drawing'],
  ['threads'],
  ['index'],
  ['server/config', 'server/log', 'server/operator-error', 'server/package-path'],
  ['server/database'],
  ['server/events', 'server/metrics', 'server/platform', 'server/jobs/queue', 'server/http/caller'],
  ['server'],
  ['server/jobs', 'server/backup'],
  ['server/http', 'server/downloads/routes'],
  ['server/service'],
  ['cli'],
  ['web'],
];
const SOURCE = join(import.meta.dirname, '..', 'src');

function layerOf(file) {
  const path = `${relative(SOURCE, file)
    .replaceAll(sep, '/')
    .replace(/\.\w+$/, '')}/`;
  const [name] = LAYERS.flat()
    .filter((entry) => path.startsWith(`${entry}/`))
    .sort((a, b) => b.length - a.length);
  return name && { name, rank: LAYERS.findIndex((row) => row.includes(name)) };
}

const rankOf = (name) => LAYERS.findIndex((row) => row.includes(name));

/** The browser reaches the server through GraphQL alone. */
const mayImport = (from, to) =>
  to.name === from.name || to.rank <= (from.name === 'web' ? rankOf('drawing') : from.rank);

/** An ESLint rule. */
export const importDirection = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const from = layerOf(context.filename);
    const check = ({ source }) => {
      if (typeof source?.value !== 'string' || !source.value.startsWith('.')) return;
      const to = layerOf(join(dirname(context.filename), source.value));
      if (from && to && mayImport(from, to)) return;
      const [importer, imported] = [from, to].map((layer) => layer?.name ?? 'a file outside the layers');
      context.report({ node: source, message: `${importer} must not import from ${imported}.` });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};
