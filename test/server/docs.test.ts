import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { parse, print, separateOperations, validate, type DocumentNode } from 'graphql';
import { expect, test } from 'vitest';
import { createSchema } from '../../src/server/schema.js';
import { firstEvent } from '../support/client.js';
import { LOOPBACK_HOOKS } from '../support/receiver.js';
import { seedTeam } from '../support/team.js';
import { docsVariables } from './docs-variables.js';
import { useServer } from '../support/use-server.js';

const server = useServer({ worker: true, env: LOOPBACK_HOOKS });
const schema = createSchema();

function examplesOf(page: string): DocumentNode[] {
  const blocks = readFileSync(page, 'utf8').matchAll(/^```graphql\n([^]*?)^```/gm);
  return [...blocks].flatMap(([, text]) => Object.values(separateOperations(parse(text))));
}

const pages = ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)].filter(
  (page) => page.endsWith('.md') && existsSync(page) && examplesOf(page).length,
);

test.each(pages)('every example operation in %s runs', async (page) => {
  const team = await seedTeam(server);
  const known = docsVariables(team);
  for (const example of examplesOf(page)) {
    const text = print(example);
    expect(validate(schema, example), text).toEqual([]);
    const operation = example.definitions.find((each) => each.kind === 'OperationDefinition');
    const variables = {};
    for (const { variable, type, defaultValue } of operation.variableDefinitions) {
      const isOptional = defaultValue || type.kind !== 'NonNullType';
      if (!isOptional) variables[variable.name.value] = await known.get(variable.name.value);
    }

    const causeActivity = async () => {
      const caseId = await known.get('caseId');
      for (const mutation of ['caseArchive', 'caseRestore']) await team.owner.mutate(mutation, { caseId });
    };
    const { data, errors } = await (operation.operation === 'subscription'
      ? firstEvent(team.owner.subscribe(text, variables), causeActivity)
      : team.owner.send(text, variables));
    expect(errors, text).toBeUndefined();
    for (const result of Object.values(data)) {
      expect(result, text).not.toBeNull();
      if (operation.operation !== 'mutation') continue;
      expect(result.userErrors ?? [], text).toEqual([]);
      expect(Object.values(result), text).not.toContain(null);
      await known.learn(result);
    }
  }
});
