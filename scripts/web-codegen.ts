// Checks the web app's .graphql files against schema.graphql, and writes their typed documents.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { preset } from '@graphql-codegen/client-preset';
import { codegen } from '@graphql-codegen/core';
import { buildASTSchema, concatAST, parse, Source, validate } from 'graphql';
import { packagePath } from '../src/server/platform/package-path.js';

const root = packagePath('src/web');
const schema = parse(readFileSync(packagePath('schema.graphql'), 'utf8'));
const schemaAst = buildASTSchema(schema);

const documents = readdirSync(root, { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.graphql'))
  .sort()
  .map((name) => {
    const location = join(root, name);
    const rawSDL = readFileSync(location, 'utf8');
    return { location, rawSDL, document: parse(new Source(rawSDL, location)) };
  });

const errors = validate(schemaAst, concatAST(documents.map(({ document }) => document)));
if (errors.length) {
  console.error(errors.map(String).join('\n\n'));
  process.exit(1);
}

const outputs = await preset.buildGeneratesSection({
  baseOutputDir: `${root}/generated/`,
  schema,
  schemaAst,
  documents,
  plugins: [],
  pluginMap: {},
  presetConfig: { fragmentMasking: false },
  config: { useTypeImports: true, scalars: { ID: 'string', DateTime: 'string', DateTimeISO: 'string' } },
});
for (const output of outputs.filter(({ filename }) => filename.endsWith('/graphql.ts'))) {
  mkdirSync(dirname(output.filename), { recursive: true });
  writeFileSync(output.filename, await codegen(output));
}
