import { buildSchema, getIntrospectionQuery, graphql } from 'graphql';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { limitResponseSize } from '../../../src/server/http/limits/response-size.js';
import { Designer } from '../../support/designer.js';
import { startTestServer, type TestServer } from '../../support/server.js';
import { until } from '../../support/until.js';
import { openSocket, RUN_PROGRESS } from '../../support/socket.js';

let server: TestServer;
let designer: Designer;
beforeAll(async () => {
  server = await startTestServer({
    worker: false,
    env: { HEATLOOM_MAX_BODY_MB: '3', HEATLOOM_MAX_SIGN_IN_ATTEMPTS: '2' },
  });
  designer = await Designer.join(server.url);
});
afterAll(() => server.close());

const times = (count: number, text: (n: number) => string) =>
  Array.from({ length: count }, (_, n) => text(n)).join(' ');
const nested = (depth: number) =>
  `{ __type(name: "Run") { ${'ofType { '.repeat(depth - 2)} name ${'}'.repeat(depth - 2)} } }`;
const aliases = (count: number) => `{ ${times(count, (n) => `a${n}: __typename`)} }`;
const doubling = `{ ...f0 } ${times(40, (n) => `fragment f${n} on Query { ...f${n + 1} ...f${n + 1} }`)} fragment f40 on Query { __typename }`;
const PAGES = `query ($id: ID!, $n: Int) { team(id: $id) { cases(first: $n) { nodes {
  revisions(last: $n) { nodes { exchangers { periods { duty ft } } } } } } } }`;
const RENAME =
  'mutation ($name: String!) { teamCreate(input: { name: $name }) { userErrors { code message } } }';
const SIGN_IN = 'mutation ($input: SignInInput!) { signIn(input: $input) { userErrors { code message } } }';
const START =
  'mutation ($s: RunSettingsInput) { runStart(input: { caseId: "x", settings: $s }) { run { id } } }';

describe.each(['HTTP', 'WebSocket'])('over %s', (transport) => {
  const send = (query: string, variables = {}) =>
    transport === 'HTTP' ? designer.send(query, variables) : openSocket(designer).send(query, variables);

  it.each([
    ['depth', nested(21), 'limit of 20 levels'],
    ['depth that would overflow the parser', `{ run(id: ${'['.repeat(19_000)}) }`, 'limit of 20 levels'],
    ['aliases', aliases(101), 'aliases than the limit of 100'],
    ['fragments that double', doubling, 'fields than the limit of 2000'],
    [
      'fragments',
      `{ __typename } ${times(101, (n) => `fragment f${n} on Query { __typename }`)}`,
      'limit of 100',
    ],
    ['one field repeated', `{ ${'__typename '.repeat(201)} }`, 'limit of 200 times'],
    ['tokens', `{ run(id: [${'1 '.repeat(20_000)}]) { id } }`, 'limit of 20000 tokens'],
  ])('refuses too much: %s', async (_, query, limit) => {
    expect((await send(query)).errors).toMatchObject([
      { message: expect.stringContaining(limit), extensions: { code: 'LIMIT_EXCEEDED' } },
    ]);
  });

  it('answers what is just within the limits, and introspection', async () => {
    for (const query of [nested(20), aliases(100), getIntrospectionQuery()]) {
      expect((await send(query)).errors).toBeUndefined();
    }
  });

  it('refuses a mutation by its estimate, before it writes, and counts a page size in a variable', async () => {
    const text = `mutation ($id: ID!, $n: Int) { teamUpdate(input: { teamId: $id }) { team { cases(first: $n) {
      nodes { revisions(last: $n) { nodes { exchangers { periods { duty ft } } } } } } } } }`;
    expect((await send(text, { id: designer.teamId, n: 20 })).errors).toBeUndefined();
    // 2 values × 5 periods × 5 exchangers × 100 revisions × 100 cases, and the objects around them
    expect((await send(text, { id: designer.teamId, n: 100 })).errors[0].message).toMatch(
      /cost of 5\d{5} exceeds the limit of 250000/,
    );
  });

  it.each([
    [RENAME, { name: 'a\0b' }, 'The variable $name contains a NUL character.'],
    [RENAME, { name: 'a\ud800' }, 'The variable $name is not valid Unicode'],
    ['{ run(id: "\\u0000") { id } }', {}, 'The text in line 1 contains a NUL character.'],
    [
      'mutation { runStart(input: { caseId: "x", settings: { xp: 1e999 } }) { run { id } } }',
      {},
      'not a finite number',
    ],
    [START, { s: { xp: 'NaN' } }, 'at "s.xp"; Float cannot represent non numeric value: "NaN"'],
    [START, { s: JSON.parse(`${'['.repeat(40)}${']'.repeat(40)}`) }, 'limit of 32 levels'],
  ])('refuses a value that cannot be stored: %#', async (query, variables, message) => {
    expect((await send(query, variables)).errors[0].message).toContain(message);
  });

  it('names the limit of a text, of periods and of streams', async () => {
    const faults = async (query: string, variables: object) => JSON.stringify(await send(query, variables));
    expect(await faults(RENAME, { name: 'x'.repeat(201) })).toMatch(/LIMIT_EXCEEDED.*200/);

    const create =
      'mutation ($input: CaseImportInput!) { caseImport(input: $input) { userErrors { code message } } }';
    const list = (count: number, item: object) =>
      Array.from({ length: count }, (_, n) => ({ name: `N${n}`, ...item }));
    const stream = { supply: 400, target: 300, heatCapacityFlow: 1 };
    const utility = { kind: 'hot', supply: 500, target: 500, h: 1, cost: 1 };
    const streams = [{ name: 'H', ...stream }];
    for (const [periods, limit] of [
      [list(101, { duration: 1, streams }), 100],
      [list(1, { duration: 1, streams: list(501, stream) }), 500],
      [list(1, { duration: 1, streams, utilities: list(51, utility) }), 50],
    ]) {
      const json = JSON.stringify({ name: 'Large', temperatureUnit: 'K', minApproach: 10, periods });
      const input = { teamId: designer.teamId, files: [{ name: 'large.json', base64: btoa(json) }] };
      expect(await faults(create, { input })).toMatch(new RegExp(`LIMIT_EXCEEDED.*\\b${limit}\\b`));
    }
  });

  it('limits attempts to sign in', async () => {
    const input = { email: `${transport}@example.com`, password: 'not the password' };
    const codes = [];
    for (let n = 0; n < 3; n++) codes.push((await send(SIGN_IN, { input })).data.signIn.userErrors[0].code);
    expect(codes.map((code) => code === 'RATE_LIMITED')).toEqual([false, false, true]);
  });

  it.each([
    [SIGN_IN, { input: { password: 'hunter2' } }],
    [SIGN_IN, { input: { email: 'a@example.com', password: 'hunter2', extra: 1 } }],
    [SIGN_IN, { input: { email: 'a@example.com', password: ['hunter2'] } }],
    [SIGN_IN, { input: [{ password: 'hunter2' }] }],
    ['mutation { signIn(input: [{ password: "hunter2" }]) { token } }', {}],
    ['mutation { signIn(input: { email: "a", password: hunter2 }) { token } }', {}],
    ['mutation { signIn(input: { password "hunter2" }) { token } }', {}],
  ])('does not quote a password in an error: %#', async (query, variables) => {
    const { errors } = await send(query, variables);
    expect(errors[0].extensions.code).toMatch(/^(BAD_USER_INPUT|GRAPHQL_\w+_FAILED)$/);
    expect(JSON.stringify(errors) + server.logs.join()).not.toMatch(/hunter2|stacktrace/);
  });

  it('shows an internal error only as a reference into the log', async () => {
    await server.db.$executeRaw`ALTER TABLE "Membership" RENAME TO "Mislaid"`;
    const { errors } = await send(PAGES, { id: designer.teamId });
    await server.db.$executeRaw`ALTER TABLE "Mislaid" RENAME TO "Membership"`;

    expect(errors).toHaveLength(1);
    expect(errors[0].extensions).toEqual({ code: 'INTERNAL_SERVER_ERROR', reference: expect.any(String) });
    expect(JSON.stringify(errors)).not.toMatch(/Membership|SELECT|prisma|\.ts/i);
    expect(server.logs.find((line) => line.includes(errors[0].extensions.reference))).toContain('Membership');
    expect(server.logs.join()).not.toMatch(new RegExp(`${designer.token}|${designer.password}`));
  });
});

it('names the limit of a body, which is lower when signed out and on a WebSocket', async () => {
  const padded = (megabytes: number) =>
    ['{ __typename }', { padding: 'x'.repeat(megabytes * 2 ** 20) }] as const;
  const refusal = (limit: string) => ({ errors: [{ message: expect.stringContaining(limit) }] });
  expect((await designer.send(...padded(2))).errors).toBeUndefined();
  expect(await designer.send(...padded(3))).toMatchObject(refusal('limit of 3 MB'));
  expect(await new Designer(server.url).send(...padded(1))).toMatchObject(refusal('limit of 1 MB'));
  const { closed } = await openSocket(designer).send(...padded(1));
  expect([closed.code, closed.reason]).toEqual([1009, expect.stringContaining('limit of 1 MB')]);
});

it('limits the open operations of one WebSocket', async () => {
  const id = await designer.startRun();
  const socket = openSocket(designer);
  const open = Array.from({ length: 100 }, () => socket.listen(RUN_PROGRESS, { id }));
  await until(() => open.every(({ results }) => results.length));
  expect((await socket.send(RUN_PROGRESS, { id })).errors[0].message).toContain(
    'limit of 100 open operations',
  );
});

it('counts the true length of lists into the size of a response', async () => {
  const schema = buildSchema('type Query { items: [Query!]!, n: Int }');
  limitResponseSize(schema, 1200);
  const rootValue = { n: 1, items: async (): Promise<unknown[]> => Array(10).fill(rootValue) };
  const ask = (source: string) => graphql({ schema, rootValue, source });
  // 10 + 100 + 1000 for each field of the innermost list
  for (let again = 0; again < 2; again++)
    expect((await ask('{ items { items { items { n } } } }')).errors).toBeUndefined();
  const { errors } = await ask('{ items { items { items { ...two } } } } fragment two on Query { n m: n }');
  expect(errors?.map(({ message }) => message)).toEqual([expect.stringContaining('limit of 1200')]);
});
