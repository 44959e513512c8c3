import { beforeAll, describe, expect, test } from 'vitest';
import { recordStatements } from '../../support/database.js';
import { finishedRun, queueRun } from '../../support/runs.js';
import { paperCase, paperNetwork, seedTeam, type SeededTeam } from '../../support/team.js';
import { useServer } from '../../support/use-server.js';

const server = useServer();

const REVISIONS = `query ($caseId: ID!, $first: Int, $after: String, $last: Int, $before: String,
    $filter: RevisionFilter, $orderBy: RevisionOrder) {
  case(id: $caseId) {
    revisions(first: $first, after: $after, last: $last, before: $before, filter: $filter, orderBy: $orderBy) {
      totalCount nodes { number totalAnnualCost } edges { cursor node { number } }
      pageInfo { hasNextPage hasPreviousPage startCursor endCursor } } } }`;

let team: SeededTeam;

const page = async (args: object) =>
  (await team.viewer.query(REVISIONS, { caseId: team.caseId, ...args })).case.revisions;
const numbers = ({ nodes }) => nodes.map(({ number }) => number);

// Revisions 1 to 7 cost the same but for 2 and 5, which are cheaper. 8 is of version 2.
beforeAll(async () => {
  team = await seedTeam(server);
  const { owner, designer, caseId, revisionId } = team;
  for (const configuration of ['1-1', '1-2', '1-2', '1-1'])
    await team.addRevision(paperNetwork(), designer, { configuration });
  await owner.mutate('revisionEdit', { revisionId, message: '100% Spare' });
  await finishedRun(team);
  await owner.mutate('revisionLabel', { revisionId, add: ['Tender'] });
  await owner.mutate('caseEdit', {
    caseId,
    expectedVersion: 1,
    changes: [{ changeUtility: { name: 'CU', cost: 99 } }],
  });
  await owner.mutate('revisionEdit', { revisionId, version: 2 });
  await queueRun(team, { settings: { method: 'HYBRID' } });
});

describe('paging', () => {
  const orders = ['NUMBER', 'TOTAL_ANNUAL_COST', 'TOTAL_AREA', 'TOTAL_SHELLS', 'EXCHANGER_COUNT'].flatMap(
    (field) => ['ASC', 'DESC'].map((direction) => ({ field, direction })),
  );

  test.each(orders)(
    'by $field $direction meets every row once, forwards and backwards, despite ties',
    async (orderBy) => {
      const whole = numbers(await page({ orderBy }));
      const [forwards, backwards] = [[], []];
      for (let info = { hasNextPage: true, endCursor: null }; info.hasNextPage;) {
        const next = await page({ orderBy, first: 3, after: info.endCursor });
        forwards.push(...numbers(next));
        info = next.pageInfo;
      }
      for (let info = { hasPreviousPage: true, startCursor: null }; info.hasPreviousPage;) {
        const previous = await page({ orderBy, last: 3, before: info.startCursor });
        backwards.unshift(...numbers(previous));
        info = previous.pageInfo;
      }
      expect([forwards, backwards]).toEqual([whole, whole]);
      expect(whole.toSorted()).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);
    },
  );

  test('sorts as asked, newest first by default, and counts all pages', async () => {
    const { edges, ...all } = await page({});
    expect(numbers(all)).toEqual([8, 7, 6, 5, 4, 3, 2, 1]);
    const between = await page({ after: edges[1].cursor, before: edges[4].cursor });
    expect([numbers(between), between.totalCount]).toEqual([[6, 5], 8]);
    const cheapest = await page({ first: 2, orderBy: { field: 'TOTAL_ANNUAL_COST', direction: 'ASC' } });
    expect(numbers(cheapest).sort()).toEqual([2, 5]);
    expect(await page({ first: 0 })).toMatchObject({
      nodes: [],
      pageInfo: { hasNextPage: true, endCursor: null },
    });
  });

  test('refuses a page that is too large, and a cursor of another order', async () => {
    const { endCursor } = (await page({ first: 1 })).pageInfo;
    const refusal = async (args: object) =>
      (await team.viewer.send(REVISIONS, { caseId: team.caseId, ...args })).errors[0];
    expect(await refusal({ first: 101 })).toMatchObject({
      message: expect.stringContaining('100'),
      extensions: { code: 'LIMIT_EXCEEDED' },
    });
    const byArea = { field: 'TOTAL_AREA', direction: 'ASC' };
    for (const args of [
      { first: -1 },
      { first: 1, last: 1 },
      { after: 'nonsense' },
      { after: endCursor, orderBy: byArea },
    ]) {
      expect((await refusal(args)).extensions.code).toBe('INVALID');
    }
  });
});

describe('filters', () => {
  test.each([
    ['origins', () => ({ origins: ['EDIT', 'RUN'] }), [8, 7, 6]],
    ['an author', () => ({ authorId: team.owner.id }), [8, 6]],
    ['a malformed id', () => ({ authorId: 'nobody' }), []],
    ['a parent and a version', () => ({ parentId: team.revisionId, caseVersionId: team.caseVersionId }), [6]],
    ['a label', () => ({ label: 'Tender' }), [1]],
    ['a search, in which % is text', () => ({ search: '% spare' }), [6]],
    ['a cost', () => ({ maxTotalAnnualCost: 208_000 }), [5, 2]],
    ['staleness', () => ({ isStale: false }), [8]],
  ])('revisions by %s', async (_, filter, expected) => {
    const found = await page({ filter: filter() });
    expect([numbers(found), found.totalCount]).toEqual([expected, expected.length]);
  });

  test('runs by status and method; the best revision is that of the current version', async () => {
    const text = `query ($caseId: ID!) { case(id: $caseId) {
      active: runs(filter: { statuses: [QUEUED, RUNNING] }) { nodes { number } }
      team { runs(filter: { method: SIMULTANEOUS }, orderBy: { field: ELAPSED_SECONDS, direction: ASC }) { nodes { number } } }
      bestRevision { number } run(number: 1) { status } revision(number: 9) { id } version(number: 1) { isCurrent } } }`;
    expect((await team.viewer.query(text, { caseId: team.caseId })).case).toEqual({
      active: { nodes: [{ number: 2 }] },
      team: { runs: { nodes: [{ number: 1 }] } },
      bestRevision: { number: 8 },
      run: { status: 'SUCCEEDED' },
      revision: null,
      version: { isCurrent: false },
    });
  });

  test.each([
    ['NAME', ['bravo unit', 'Charlie unit', 'Delta unit']],
    ['CREATED_AT', ['Delta unit', 'bravo unit', 'Charlie unit']],
  ])('cases by name, paged by %s', async (field, expected) => {
    const { viewer, teamId, addCase } = await seedTeam(server);
    for (const name of ['Delta unit', 'bravo unit', 'Charlie unit']) await addCase({ ...paperCase(), name });
    const text = `query ($teamId: ID!, $after: String) { team(id: $teamId) {
      cases(first: 2, after: $after, filter: { search: "UNIT" }, orderBy: { field: ${field}, direction: ASC }) {
        nodes { name } pageInfo { endCursor } } } }`;
    const first = (await viewer.query(text, { teamId })).team.cases;
    const second = (await viewer.query(text, { teamId, after: first.pageInfo.endCursor })).team.cases;
    expect([...first.nodes, ...second.nodes].map(({ name }) => name)).toEqual(expected);
  });
});

test('a nested query makes as many SQL statements for 100 revisions in 5 cases as for 5 in one', async () => {
  const { viewer, teamId, addCase, addRevision } = await seedTeam(server);
  const text = `query ($teamId: ID!) { team(id: $teamId) { cases(first: 5) { totalCount nodes {
    viewerCanEdit currentVersion { number } bestRevision { number } runs { totalCount }
    revisions(first: 20) { totalCount nodes { number isStale author { name }
      exchangers { hot { name } periods { period { name } duty } } shellCheckIterations { passed } } } } } } }`;
  async function measure() {
    // The first request also reads the case versions, which the server then remembers.
    await viewer.query(text, { teamId });
    let cases;
    const statements = await recordStatements(
      async () => ({ cases } = (await viewer.query(text, { teamId })).team),
    );
    return {
      statements: statements.length,
      revisions: cases.nodes.flatMap(({ revisions }) => revisions.nodes).length,
    };
  }
  const add = (count: number, each: () => Promise<string>) =>
    Promise.all(Array.from({ length: count }, () => each()));

  await add(4, addRevision);
  const few = await measure();
  await add(15, addRevision);
  for (let more = 0; more < 4; more++) await add(20, (await addCase()).addRevision);
  expect([few.revisions, await measure()]).toEqual([5, { statements: few.statements, revisions: 100 }]);
});
