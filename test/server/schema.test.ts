import { readFileSync } from 'node:fs';
import {
  getNamedType,
  isEnumType,
  isInputObjectType,
  isIntrospectionType,
  isObjectType,
  lexicographicSortSchema,
  printSchema,
} from 'graphql';
import { expect, test } from 'vitest';
import { createSchema } from '../../src/server/schema.js';

const schema = createSchema();
const types = Object.values(schema.getTypeMap()).filter((type) => !isIntrospectionType(type));

test('schema.graphql is what the classes give: if not, run `npm run schema`', () => {
  expect(readFileSync('schema.graphql', 'utf8')).toBe(`${printSchema(lexicographicSortSchema(schema))}\n`);
});

test('a second schema in one process is the same, and shares no field with the first', () => {
  const second = createSchema();
  expect(printSchema(second)).toBe(printSchema(schema));
  expect(second.getQueryType().getFields().run).not.toBe(schema.getQueryType().getFields().run);
});

test('every type, field, argument and enum value has a description', () => {
  const parts = types.flatMap((type) => {
    const members = isEnumType(type)
      ? type.getValues()
      : 'getFields' in type
        ? Object.values(type.getFields())
        : [];
    return [
      { name: type.name, description: type.description },
      ...members.flatMap((member) => [
        { name: `${type}.${member.name}`, description: member.description },
        ...(member.args ?? []).map((arg) => ({ ...arg, name: `${type}.${member.name}(${arg.name})` })),
      ]),
    ];
  });
  expect(parts.length).toBeGreaterThan(1000);
  expect(parts.filter(({ description }) => !description).map(({ name }) => name)).toEqual([]);
});

test('every mutation takes at most one input and gives a payload with userErrors, both named after it', () => {
  for (const { name, args, type } of Object.values(schema.getMutationType().getFields())) {
    const stem = name[0].toUpperCase() + name.slice(1);
    expect(args.map((arg) => `${arg.name}: ${arg.type}`)).toBeOneOf([[], [`input: ${stem}Input!`]]);
    expect(String(type)).toBe(`${stem}Payload!`);
    expect(String(getNamedType(type).getFields().userErrors.type)).toBe('[UserError!]!');
  }
});

test('every connection can be paged both ways', () => {
  const fields = types.filter(isObjectType).flatMap((type) => Object.values(type.getFields()));
  const connections = fields.filter(({ type }) => getNamedType(type).name.endsWith('Connection'));
  expect(connections.length).toBeGreaterThan(10);
  for (const { name, args } of connections) {
    expect(
      args.map((arg) => arg.name),
      name,
    ).toEqual(expect.arrayContaining(['first', 'after', 'last', 'before']));
  }
});

test('no output holds a hash, a password or a lock of a worker', () => {
  const outputs = types.filter(
    (type) => 'getFields' in type && !isInputObjectType(type) && type.name !== 'Mutation',
  );
  const names = outputs.flatMap((type) => Object.keys(type.getFields()));
  expect(names.filter((name) => /hash|password|workerId/i.test(name))).toEqual([]);
});
