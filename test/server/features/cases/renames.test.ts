import { describe, expect, it } from 'vitest';
import { loadRunInput } from '../../../../src/server/features/runs/run-input.js';
import { queueRun } from '../../../support/runs.js';
import { paperCase, rowId } from '../../../support/team.js';
import { read, useTeams } from '../../../support/collaboration.js';

const newTeam = useTeams();

const HARDWARE = 'totalAnnualCost exchangers { name identity shells area periods { duty } }';

describe('after a stream, a utility and a period are renamed', () => {
  async function renamedCase() {
    const team = await newTeam();
    const { caseId, revisionId } = team;
    await team.reviewer.mutate('threadStart', {
      revisionId,
      exchangerName: 'E2',
      periodName: 'P2',
      body: 'FT?',
    });
    const changes = [
      { changeStream: { name: 'H1', newName: 'Flue' } },
      { changeUtility: { name: 'HU', newName: 'Steam' } },
      { changePeriod: { name: 'P2', newName: 'Winter' } },
    ];
    await team.designer.mutate('caseEdit', { caseId, expectedVersion: 1, changes });
    return team;
  }

  it.each([
    ['revisionCarryForward', {}],
    ['revisionEdit', { version: 2 }],
  ])('%s keeps every exchanger, and its threads', async (mutation, more) => {
    const { designer, revisionId } = await renamedCase();
    const { revision } = await designer.mutate(
      mutation,
      { revisionId, ...more },
      `revision { ${HARDWARE} isStale threads { nodes { isOutdated exchanger { hot { name } } } }
        diffFromParent { changed caseChanges { from to } } }`,
    );
    expect(revision).toEqual({
      ...(await read(designer, 'revision', revisionId, HARDWARE)),
      isStale: false,
      threads: { nodes: [{ isOutdated: false, exchanger: { hot: { name: 'Flue' } } }] },
      diffFromParent: {
        changed: false,
        caseChanges: [
          { from: 'P2', to: 'Winter' },
          { from: 'H1', to: 'Flue' },
          { from: 'HU', to: 'Steam' },
        ],
      },
    });
  });

  it('a run starts from the old revision under the new names', async () => {
    const team = await renamedCase();
    const runId = await queueRun(team, { startRevisionId: team.revisionId });
    const { start } = await loadRunInput(team.server.db, rowId('Run', runId));
    expect(new Set(start.exchangers.map(({ hot }) => hot))).toEqual(new Set(['Steam', 'Flue', 'H2']));
    expect(start.exchangers[0].periods.map(({ period }) => period)).toEqual(['P1', 'Winter', 'P3']);
  });
});

it('carries a revision unchanged to the same data in °F', async () => {
  const { designer, caseId, revisionId } = await newTeam();
  const { name, periods, minApproach, costs } = paperCase();
  const inFahrenheit = (side) => ({
    ...side,
    kind: side.kind?.toUpperCase(),
    supply: side.supply * 1.8 - 459.67,
    target: side.target * 1.8 - 459.67,
  });
  const converted = {
    name,
    temperatureUnit: 'DEG_F',
    minApproach: minApproach * 1.8,
    costs: { ...costs, basis: costs.basis.toUpperCase() },
    periods: periods.map(({ streams, utilities, ...period }) => {
      return { ...period, streams: streams.map(inFahrenheit), utilities: utilities.map(inFahrenheit) };
    }),
  };
  await designer.mutate('caseReplace', { caseId, expectedVersion: 1, case: converted });
  const selection = 'revision { diffFromParent { changed temperatureUnit totalAnnualCost { delta } } }';
  expect(
    (await designer.mutate('revisionCarryForward', { revisionId }, selection)).revision.diffFromParent,
  ).toEqual({
    changed: false,
    temperatureUnit: 'DEG_F',
    totalAnnualCost: { delta: expect.closeTo(0, 4) },
  });
});
