import { parse } from 'csv-parse/sync';
import { beforeAll, expect, test } from 'vitest';
import { openReview, read, shiftedNetwork } from '../../../support/collaboration.js';
import { recordStatements } from '../../../support/database.js';
import { paperCase, paperNetwork, seedTeam, type SeededTeam } from '../../../support/team.js';
import { useServer } from '../../../support/use-server.js';

const server = useServer();
const AWKWARD = '=HYPERLINK("x"), Süd';
const ROWS_A_REVISION = 7 * 3;
let team: SeededTeam;
let second: Awaited<ReturnType<SeededTeam['addCase']>>;
/** In the order of their making: two of the first case, of which the first is its baseline, and one of an archived case */
let ids: string[];

beforeAll(async () => {
  await seedTeam(server);
  team = await seedTeam(server);
  second = await team.addCase({ ...paperCase(), name: AWKWARD });
  ids = [team.revisionId, await team.addRevision(shiftedNetwork(), team.owner), await second.addRevision()];
  await (await openReview(team)).submit(team.reviewer, 'APPROVE');
  await team.owner.mutate('caseBaselineSet', { revisionId: ids[0] });
  for (const [at, revisionId] of ids.entries()) {
    const { thread } = await team.reviewer.mutate(
      'threadStart',
      { revisionId, body: `T${at}` },
      'thread { id }',
    );
    if (at === 1) await team.owner.mutate('threadResolve', { threadId: thread.id });
  }
  await team.owner.mutate('caseArchive', { caseId: second.caseId });
});

const list = async (field: string, selection: string) =>
  (await read(team.viewer, 'team', team.teamId, `list: ${field} { totalCount ${selection} }`)).list;

async function download(path: string, user = team.viewer) {
  const response = await fetch(server.url + path, { headers: { authorization: `Bearer ${user.token}` } });
  return { response, text: await response.text() };
}

const csvRows = (text: string) => parse(text, { columns: true, bom: true });

test('lists the revisions of all cases, latest first, by each filter', async () => {
  const found = async (filter: string) => {
    const { totalCount, nodes } = await list(`revisions(filter: { ${filter} })`, 'nodes { id }');
    expect(totalCount, filter).toBe(nodes.length);
    return nodes.map(({ id }) => ids.indexOf(id));
  };
  const { createdAt } = await read(team.viewer, 'revision', ids[1], 'createdAt');
  const expected = {
    '': [2, 1, 0],
    [`caseId: "${second.caseId}"`]: [2],
    'isArchived: false': [1, 0],
    'isBaseline: true': [0],
    'isBaseline: false': [2, 1],
    'isLatest: true': [2, 1],
    'isLatest: true, isArchived: false': [1],
    [`authorId: "${team.owner.id}"`]: [1],
    [`since: "${createdAt}"`]: [2, 1],
    [`until: "${createdAt}"`]: [0],
    'origins: [RUN]': [],
    'label: "none"': [],
    'maxTotalAnnualCost: 1': [],
  };
  for (const [filter, positions] of Object.entries(expected))
    expect(await found(filter), filter).toEqual(positions);
});

test('lists the open threads', async () => {
  const bodies = async (filter: string) =>
    (await list(`threads(filter: { ${filter} })`, 'nodes { comments { nodes { body } } }')).nodes.map(
      ({ comments }) => comments.nodes[0].body,
    );
  expect(await bodies('isResolved: false')).toEqual(['T2', 'T0']);
  expect(await bodies('isResolved: false, isArchived: false')).toEqual(['T0']);
  expect(await bodies('isResolved: true')).toEqual(['T1']);
});

test('pages through every result once', async () => {
  const seen = [];
  for (let after = null, more = true; more;) {
    const page = await list(
      `exchangerResults(first: 25, after: ${JSON.stringify(after)})`,
      'pageInfo { hasNextPage endCursor } nodes { revision { id } exchanger { name } result { period { name } } }',
    );
    expect(page.totalCount).toBe(3 * ROWS_A_REVISION);
    seen.push(...page.nodes);
    ({ hasNextPage: more, endCursor: after } = page.pageInfo);
  }
  expect(new Set(seen.map((row) => JSON.stringify(row))).size).toBe(3 * ROWS_A_REVISION);
  expect([...new Set(seen.map(({ revision }) => revision.id))]).toEqual(ids.toReversed());
});

test('the CSV has the figures of the API, closes by hand, and holds no formula', async () => {
  const path = (await read(team.viewer, 'team', team.teamId, 'exchangerResultsUrl')).exchangerResultsUrl;
  const { response, text } = await download(path);
  expect(response.headers.get('content-type')).toBe('text/csv; charset=utf-8');
  const rows = csvRows(text);
  expect(rows).toHaveLength(3 * ROWS_A_REVISION);
  expect(rows.at(-1)).toMatchObject({
    case: `'${AWKWARD}`,
    isArchived: 'true',
    isBaseline: 'false',
    revisionId: ids[2],
  });
  const given = paperNetwork().exchangers.flatMap(({ name, periods }) =>
    periods.map(({ period, duty }) => [name, period, duty]),
  );
  expect(rows.slice(0, ROWS_A_REVISION).map((row) => [row.exchanger, row.period, +row.duty])).toEqual(given);
  for (const row of rows.filter(({ duty }) => +duty > 0)) {
    expect(+row.requiredArea).toBeCloseTo(row.duty / (row.u * row.lmtdKelvin * row.ft), 8);
  }
});

test('the address of the CSV carries a filter, and refuses one that it cannot read', async () => {
  const filter = `{ isBaseline: true, role: PROCESS, ft: { min: 0.5, max: 0.9 }, period: "P1", since: "2001-01-01T00:00:00Z",
    revisionIds: ["${ids[0]}", "${ids[1]}"] }`;
  const { url, some } = await read(
    team.viewer,
    'team',
    team.teamId,
    `url: exchangerResultsUrl(filter: ${filter}) some: exchangerResults(filter: ${filter}) { nodes { result { ft } } }`,
  );
  const fts = csvRows((await download(url)).text).map(({ ft }) => +ft);
  expect(fts.length).toBeGreaterThan(0);
  expect(fts.sort()).toEqual(some.nodes.map(({ result }) => result.ft).sort());

  const [path] = url.split('?');
  expect((await download(`${path}?period=none`)).text).toMatch(/^caseId,.*operatingCost,currency\r\n$/);
  for (const [query, message] of [
    ['baseline=true', 'is unknown'],
    ['ft.most=1', 'is unknown'],
    ['ft.max=', 'must be a number'],
    ['since=yesterday', 'must be a date'],
    ['isLatest=yes', 'must be one of'],
    ['stream=%00', 'NUL'],
  ]) {
    const { response, text } = await download(`${path}?${query}`);
    expect([response.status, text], query).toEqual([400, expect.stringContaining(message)]);
  }
});

test('a long CSV comes in batches, which part a revision and lose no row', async () => {
  const large = await seedTeam(server);
  for (let n = 1; n < 50; n++) await large.addRevision();
  let text = '';
  const statements = await recordStatements(async () => {
    ({ text } = await download(`/downloads/teams/${large.teamId}/exchanger-results.csv`, large.viewer));
  });
  expect(statements.filter((sent) => sent.includes('"PeriodResult"'))).toHaveLength(2);
  const keys = csvRows(text).map(({ revision, exchanger, period }) => `${revision} ${exchanger} ${period}`);
  expect([keys.length, new Set(keys).size]).toEqual([50 * ROWS_A_REVISION, 50 * ROWS_A_REVISION]);
});
