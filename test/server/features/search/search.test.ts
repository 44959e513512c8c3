import { beforeAll, expect, test } from 'vitest';
import { renamedNetwork } from '../../../support/collaboration.js';
import { recordStatements } from '../../../support/database.js';
import { paperCase, paperNetwork, seedTeam, type SeededTeam } from '../../../support/team.js';
import { useServer } from '../../../support/use-server.js';

const server = useServer();
let team: SeededTeam;
const COMMENT = "Isn't the Crude/preheater E-101 oversized? (50% spare) Größe";

const renamed = (value) =>
  JSON.parse(JSON.stringify(value).replaceAll('"C1"', '"Desalted crude"').replace('"E1"', '"Crude E-101"'));

beforeAll(async () => {
  team = await seedTeam(server);
  const unit = await team.addCase({
    ...renamed(paperCase()),
    name: 'Crude unit',
    source: 'Audit of the crude train',
  });
  await unit.addRevision(renamed(paperNetwork()));
  const revisionId = await unit.addRevision(renamed(paperNetwork()));
  await unit.addRevision(renamed(renamedNetwork()));
  await team.reviewer.mutate('threadStart', { revisionId, body: COMMENT });
});

const SEARCH = `query ($text: String!, $kinds: [SearchKind!], $first: Int, $after: String) {
  search(text: $text, kinds: $kinds, first: $first, after: $after) { totalCount pageInfo { endCursor }
    nodes { kind text case { name } revision { number } comment { author { name } } } } }`;

const search = async (text: string, more = {}) => (await team.viewer.query(SEARCH, { text, ...more })).search;
const kindsFor = async (text: string, more = {}) => (await search(text, more)).nodes.map(({ kind }) => kind);

test('finds each kind once, in its order, and a tag in the latest revision that has it', async () => {
  const hit = (kind: string, text: string, more = {}) => ({
    ...{ kind, text, case: { name: 'Crude unit' }, revision: null, comment: null },
    ...more,
  });
  expect((await search('CRUDE')).nodes).toEqual([
    hit('CASE', 'Crude unit'),
    hit('SOURCE', 'Audit of the crude train'),
    hit('STREAM', 'Desalted crude'),
    hit('EXCHANGER', 'Crude E-101', { revision: { number: 2 } }),
    hit('COMMENT', COMMENT, { revision: { number: 2 }, comment: { author: { name: 'Reviewer' } } }),
  ]);
  expect(await kindsFor('crude', { kinds: ['STREAM', 'COMMENT'] })).toEqual(['STREAM', 'COMMENT']);
  const { totalCount, pageInfo } = await search('crude', { first: 2 });
  expect(totalCount).toBe(5);
  expect(await kindsFor('crude', { after: pageInfo.endCursor })).toEqual(['STREAM', 'EXCHANGER', 'COMMENT']);
});

test.each([
  ['e-101', ['EXCHANGER', 'COMMENT']],
  ['101', ['EXCHANGER', 'COMMENT']],
  ['salted', ['STREAM']],
  ['train audit', ['SOURCE']],
  ['oversiz preheat', ['COMMENT']],
  ["isn't größe", ['COMMENT']],
  ['crude missing', []],
  ...['%', '_', "'", '\\', ':*', '!a & (b |', '" OR true --'].map((text) => [text, []]),
])('%s finds %j', async (text, kinds) => {
  expect(await kindsFor(text)).toEqual(kinds);
});

test('refuses an empty text and a long one', async () => {
  for (const [text, code] of [
    [' ', 'INVALID'],
    ['x'.repeat(201), 'LIMIT_EXCEEDED'],
  ]) {
    expect((await team.viewer.send(SEARCH, { text })).errors[0].extensions.code).toBe(code);
  }
});

test('matches comments by the expression of their index', async () => {
  const statements = await recordStatements(() => search('crude'));
  const [{ definition }] = await server.db
    .$queryRaw`SELECT pg_get_indexdef('"Comment_words_idx"'::regclass, 1, true) AS definition`;
  expect(statements.join().replaceAll('m.body', 'body')).toContain(definition.replace(/::\w+/g, ''));
});
