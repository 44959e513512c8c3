import { describe, expect, test } from 'vitest';
import { parseCase } from '../../../../src/engine/model/parse-case.js';
import { loadCase } from '../../../../src/server/features/cases/load-case.js';
import { readerOf } from '../../../../src/server/graphql/loader.js';
import { faultsOf } from '../../../support/client.js';
import { paperCase, rowId, seedTeam, type SeededTeam } from '../../../support/team.js';
import { useServer } from '../../../support/use-server.js';
import { SMALL_CASE } from '../../../support/small-case.js';

const server = useServer();

const stored = (versionId: string) => loadCase(readerOf(server.db), rowId('CaseVersion', versionId));

const edit = (team: SeededTeam, changes: object[], expectedVersion = 1) =>
  team.designer.attempt(
    'caseEdit',
    { caseId: team.caseId, expectedVersion, changes, message: 'From the site survey' },
    'case { name currentVersion { id number message author { name } } }',
  );

async function edited(changes: object[]) {
  const payload = await edit(await seedTeam(server), changes);
  expect(payload.userErrors).toEqual([]);
  return stored(payload.case.currentVersion.id);
}

describe('creating', () => {
  test('stores everything that a case can say, zeros included, and gives it back unchanged', async () => {
    const heatCase = parseCase({
      name: `=1+1 <b>"'; --`,
      source: 'Site survey',
      temperatureUnit: 'degF',
      minApproach: 18,
      periods: [
        {
          name: 'Winter',
          duration: 0.1 + 0.2,
          streams: [
            { name: 'Vapour', supply: 250, target: 250, duty: 1000, kind: 'hot', h: 5 },
            { name: 'Feed', supply: 0, target: 200, heatCapacityFlow: 1 / 3 },
          ],
          utilities: [{ name: 'Air', kind: 'cold', supply: -10, target: 0, cost: 0 }],
        },
        { name: 'Autumn', duration: 3, streams: [{ name: 'Feed', supply: 0, target: 180, duty: 90 }] },
      ],
      costs: { annualisationFactor: 1, fixed: 0, areaCoefficient: 9, areaExponent: 1, heater: { fixed: 0 } },
      forbiddenMatches: [{ hot: 'Vapour', cold: 'Air' }],
    });
    const team = await seedTeam(server);
    expect(await stored((await team.addCase(heatCase)).caseVersionId)).toStrictEqual(heatCase);
  });

  test('stores a case of many periods and the most streams whole, and in order', async () => {
    const { designer, teamId } = await seedTeam(server);
    const periods = Array.from({ length: 7 }, (_, period) => ({
      name: `P${period}`,
      duration: 1,
      streams: Array.from({ length: 500 }, (_, at) => {
        return { name: `S${at}`, supply: 200, target: 50 + at / 8, duty: 100 + period };
      }),
    }));
    const selection =
      'case { currentVersion { periods { name duration streams { name supply target duty } } } }';
    const created = await designer.mutate(
      'caseCreate',
      { teamId, case: { ...SMALL_CASE, periods } },
      selection,
    );
    expect(created.case.currentVersion.periods).toEqual(periods);
  });

  test('takes typed input, and says what synthesis still needs', async () => {
    const { designer, teamId } = await seedTeam(server);
    const selection = `case { name currentVersion { number temperatureUnit costs { fixed }
      periods { share streams { kind duty heatLoad } } missingForSynthesis { code } } }`;
    const created = await designer.mutate('caseCreate', { teamId, case: SMALL_CASE }, selection);
    const { missingForSynthesis, ...version } = created.case.currentVersion;
    const streams = [
      { kind: 'HOT', duty: null, heatLoad: 100 },
      { kind: 'COLD', duty: null, heatLoad: 300 },
    ];
    expect(version).toEqual({
      number: 1,
      temperatureUnit: 'DEG_C',
      costs: null,
      periods: [{ share: 1, streams }],
    });
    expect(missingForSynthesis).toContainEqual({ code: 'MISSING' });
  });

  test('reports every fault with its path, and stores nothing', async () => {
    const { designer, teamId } = await seedTeam(server);
    const input = structuredClone(SMALL_CASE);
    input.minApproach = -1;
    input.periods[0].streams[1].heatCapacityFlow = -3;
    const payload = await designer.attempt('caseCreate', { teamId, case: input, message: 'x'.repeat(2001) });
    expect(faultsOf(payload)).toEqual([
      'INVALID case.minApproach',
      'INVALID case.periods.0.streams.1.heatCapacityFlow',
      'LIMIT_EXCEEDED message',
    ]);
    expect(await server.db.case.count({ where: { teamId: rowId('Team', teamId) } })).toBe(1);
  });
});

describe('editing', () => {
  test('makes a version with its author and message, and leaves the old one as it was', async () => {
    const team = await seedTeam(server);
    const payload = await edit(team, [{ changeDetails: { name: 'Revamp', source: null, minApproach: 12 } }]);
    expect(payload.case).toMatchObject({
      name: 'Revamp',
      currentVersion: { number: 2, message: 'From the site survey', author: { name: 'Designer' } },
    });
    const rest = { ...paperCase(), source: undefined };
    expect(await stored(payload.case.currentVersion.id)).toEqual({
      ...rest,
      name: 'Revamp',
      minApproach: 12,
    });
    expect(await stored(team.caseVersionId)).toEqual(paperCase());
  });

  test('adds, changes and removes periods', async () => {
    const streams = [{ name: 'H1', supply: 600, target: 400, duty: 900 }];
    const { periods } = await edited([
      { removePeriod: 'P1' },
      { changePeriod: { name: 'P2', newName: 'Summer', duration: 5 } },
      { addPeriod: { name: 'Start-up', duration: 0.5, streams } },
    ]);
    const [, second, third] = paperCase().periods;
    expect(periods).toEqual([
      { ...second, name: 'Summer', duration: 5 },
      third,
      { name: 'Start-up', duration: 0.5, streams, utilities: [] },
    ]);
  });

  test('adds, changes and removes streams and utilities, in all periods or in some', async () => {
    const steam = { name: 'Steam', kind: 'HOT', supply: 500, target: 500, cost: 0 };
    const result = await edited([
      { addStream: { name: 'H3', supply: 500, target: 400, duty: 10, periods: ['P2'] } },
      { changeStream: { name: 'H1', periods: ['P1'], duty: 2000, h: null } },
      { removeStream: { name: 'C2' } },
      { addUtility: steam },
      { changeUtility: { name: 'CU', cost: 60 } },
      { removeUtility: { name: 'HU', periods: ['P3'] } },
    ]);
    const expected = paperCase();
    expected.periods[1].streams.push({ name: 'H3', supply: 500, target: 400, duty: 10 });
    expected.periods[0].streams[0] = { name: 'H1', supply: 650, target: 370, duty: 2000 };
    for (const { streams, utilities } of expected.periods) {
      streams.splice(3, 1);
      utilities[1].cost = 60;
      utilities.push({ ...steam, kind: 'hot' });
    }
    expected.periods[2].utilities.shift();
    expect(result).toEqual(expected);
  });

  test('changes only the costs that it names', async () => {
    const { costs } = await edited([
      { changeCosts: { fixed: 0, heater: { fixed: 5 }, cooler: { fixed: 6 } } },
      { changeCosts: { basis: 'SHELL', heater: { areaExponent: 1 }, cooler: null } },
    ]);
    expect(costs).toEqual({
      ...paperCase().costs,
      fixed: 0,
      basis: 'shell',
      heater: { fixed: 5, areaExponent: 1 },
    });
  });

  test('a forbidden match follows a renamed stream and goes with a removed one', async () => {
    const { forbiddenMatches } = await edited([
      ...['C1', 'C2'].flatMap((cold) => ['H1', 'H2'].map((hot) => ({ forbidMatch: { hot, cold } }))),
      { changeStream: { name: 'H1', newName: 'Reflux' } },
      { removeStream: { name: 'C2' } },
      { allowMatch: { hot: 'H2', cold: 'C1' } },
    ]);
    expect(forbiddenMatches).toEqual([{ hot: 'Reflux', cold: 'C1' }]);
  });

  test('names every change that cannot be made, or else every fault of the result', async () => {
    const team = await seedTeam(server);
    const changes = [{ removePeriod: 'P9' }, {}, { changeStream: { name: 'HU', h: 1 } }];
    expect(faultsOf(await edit(team, changes))).toEqual([
      'NOT_FOUND changes.0.removePeriod',
      'INVALID changes.1',
      'NOT_FOUND changes.2.changeStream',
    ]);
    const { userErrors } = await edit(team, [{ changeStream: { name: 'H1', periods: ['P2'], h: -1 } }]);
    expect(userErrors).toMatchObject([{ code: 'INVALID', message: expect.stringMatching(/"H1".*"P2"/) }]);
  });

  test('makes no version where nothing differs', async () => {
    const payload = await edit(await seedTeam(server), [{ changeDetails: { minApproach: 10 } }]);
    expect(payload.case.currentVersion.number).toBe(1);
  });

  test('refuses an edit or a replacement of a version that is no longer current', async () => {
    const team = await seedTeam(server);
    const replacement = { caseId: team.caseId, expectedVersion: 1, case: SMALL_CASE };
    await team.owner.mutate('caseReplace', replacement);
    expect(faultsOf(await edit(team, [{ removePeriod: 'P1' }]))).toEqual(['CONFLICT expectedVersion']);
    expect(faultsOf(await team.owner.attempt('caseReplace', replacement))).toEqual([
      'CONFLICT expectedVersion',
    ]);
  });
});

describe('copying and archiving', () => {
  test('a copy holds one version and no revisions', async () => {
    const team = await seedTeam(server);
    await edit(team, [{ removePeriod: 'P1' }]);
    const input = { caseId: team.caseId, version: 1, name: 'Study' };
    const copy = (
      await team.designer.mutate('caseCopy', input, 'case { currentVersion { id } revisions { totalCount } }')
    ).case;
    expect(await stored(copy.currentVersion.id)).toEqual({ ...paperCase(), name: 'Study' });
    expect(copy.revisions.totalCount).toBe(0);
    expect(faultsOf(await team.designer.attempt('caseCopy', { ...input, version: 3 }))).toEqual([
      'NOT_FOUND version',
    ]);
  });

  test('a copy goes only to a team in which one may design', async () => {
    const [{ viewer, caseId, teamId }, other] = await Promise.all([seedTeam(server), seedTeam(server)]);
    expect(faultsOf(await viewer.attempt('caseCopy', { caseId, teamId }))).toEqual(['FORBIDDEN teamId']);
    expect(faultsOf(await viewer.attempt('caseCopy', { caseId, teamId: other.teamId }))).toEqual([
      'NOT_FOUND teamId',
    ]);
    const { team } = await viewer.mutate('teamCreate', { name: 'Own' }, 'team { id }');
    const copy = await viewer.mutate('caseCopy', { caseId, teamId: team.id }, 'case { team { name } }');
    expect(copy.case.team.name).toBe('Own');
  });

  test('an archived case can be read, but leaves the list and takes no writes until it is restored', async () => {
    const team = await seedTeam(server);
    const { designer, caseId, revisionId } = team;
    const selection = `case { isArchived viewerCanEdit revisions { totalCount }
      team { inUse: cases { totalCount } archived: cases(filter: { isArchived: true }) { totalCount } } }`;
    expect((await designer.mutate('caseArchive', { caseId }, selection)).case).toEqual({
      isArchived: true,
      viewerCanEdit: false,
      revisions: { totalCount: 1 },
      team: { inUse: { totalCount: 0 }, archived: { totalCount: 1 } },
    });
    const write = async () => [
      await designer.attempt('runStart', { caseId }),
      await designer.attempt('revisionEdit', { revisionId }),
      await edit(team, [{ removePeriod: 'P1' }]),
    ];
    expect((await write()).flatMap(faultsOf)).toEqual(['ARCHIVED', 'ARCHIVED', 'ARCHIVED']);
    await designer.mutate('caseRestore', { caseId });
    expect((await write()).flatMap(faultsOf)).toEqual([]);
  });
});
