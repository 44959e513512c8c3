import { beforeAll, expect, test } from 'vitest';
import { parseCase } from '../../../../src/engine/model/parse-case.js';
import { loadCase } from '../../../../src/server/features/cases/load-case.js';
import { readerOf } from '../../../../src/server/graphql/loader.js';
import { faultsOf } from '../../../support/client.js';
import { CREDIT_CASE, siteCase } from '../../../support/plant-cases.js';
import { rowId, seedTeam, type SeededTeam } from '../../../support/team.js';
import { useServer } from '../../../support/use-server.js';

const server = useServer();

let team: SeededTeam;
beforeAll(async () => void (team = await seedTeam(server)));

const VERSION = 'case { id currentVersion { id number diffFromPrevious { changes { description } } } }';

const stored = ({ currentVersion }) => loadCase(readerOf(server.db), rowId('CaseVersion', currentVersion.id));

/** A case file as a `CaseInput`, which spells its constants differently */
const asInput = (heatCase: object) =>
  JSON.parse(JSON.stringify({ ...heatCase, temperatureUnit: 'DEG_C' }), (key, value) =>
    ['kind', 'basis'].includes(key) ? value.toUpperCase() : value,
  );

async function edit(heatCase: object, changes: object[], selection = VERSION) {
  const { caseId } = await team.addCase(parseCase(heatCase));
  return team.designer.attempt('caseEdit', { caseId, expectedVersion: 1, changes }, selection);
}

test('the invented site is stored whole', async () => {
  const made = await team.designer.mutate(
    'caseCreate',
    { teamId: team.teamId, case: asInput(siteCase()) },
    VERSION,
  );
  expect(await stored(made.case)).toEqual(siteCase());
});

test('a segmented stream gives its whole duty and its mean flow in the released fields', async () => {
  const selection =
    'case { currentVersion { periods { streams { duty heatCapacityFlow segments { supply target heatLoad } } } } }';
  const { currentVersion } = (await edit(CREDIT_CASE, [{ changeDetails: { name: 'Renamed' } }], selection))
    .case;
  expect(currentVersion.periods[0].streams[0]).toEqual({
    duty: 500,
    heatCapacityFlow: 10,
    segments: [
      { supply: 150, target: 150, heatLoad: 400 },
      { supply: 150, target: 100, heatLoad: 100 },
    ],
  });
});

test('edits reach every new field, a zone changes in all periods, and a match follows a new name', async () => {
  const edited = await edit(siteCase(), [
    { changeDetails: { currency: 'GBP' } },
    { changeCosts: { carbonPrice: 90, crossZone: null } },
    { changeStream: { name: 'Kerosene', periods: ['Winter'], zone: 'Tank farm', fouling: 0.1 } },
    { changeStream: { name: 'Gas oil', newName: 'Light gas oil' } },
    { changeStream: { name: 'Residue', segments: null } },
    { changeUtility: { name: 'LP steam', maxDuty: null, emissions: 0 } },
    { changeMatch: { hot: 'Pumparound', cold: 'Sour water reboiler', pipingCost: null } },
  ]);
  expect(edited.userErrors).toEqual([]);
  const { currency, costs, matches, periods } = await stored(edited.case);
  const named = (name: string) =>
    periods.map(({ streams, utilities }) => [...streams, ...utilities].find((side) => side.name === name));
  expect([currency, costs?.carbonPrice, costs?.crossZone]).toEqual(['GBP', 90, undefined]);
  expect(matches).toEqual([{ hot: 'Light gas oil', cold: 'Desalted crude', overallCoefficient: 0.33 }]);
  expect(named('Kerosene')).toMatchObject(Array(3).fill({ zone: 'Tank farm' }));
  expect(named('Kerosene').map((side) => side?.fouling)).toEqual([undefined, 0.1, undefined]);
  expect(named('Residue')[0]).toMatchObject({ duty: 36 * 115 + 30 * 130 });
  expect(named('Residue')[0]).not.toHaveProperty('segments');
  expect(named('LP steam')[0]).toMatchObject({ emissions: 0 });
  expect(named('LP steam')[0]).not.toHaveProperty('maxDuty');
  expect(edited.case.currentVersion.diffFromPrevious.changes.map(({ description }) => description)).toEqual(
    expect.arrayContaining([
      'Case: currency was EUR, is GBP.',
      'Stream Kerosene: zone was Crude unit, is Tank farm.',
      'Stream Residue in Summer: segment 1 was 4140 kW to 220 °C, is not set.',
      'Utility LP steam in Winter: limit was 500 kW, is not set.',
      'Cost law: carbon price was 70 per t, is 90 per t.',
      'Match Pumparound–Sour water reboiler: piping cost was 60000, is not set.',
    ]),
  );
});

test('segments that turn back, miss the target or are too many are refused with their place', async () => {
  const steps = (...targets: number[]) => targets.map((target) => ({ target, heatCapacityFlow: 2 }));
  const many = Array.from({ length: 201 }, (_, at) => 100 + (200 - at) / 5);
  for (const [segments, place] of [
    [steps(120, 130, 100), '.1.target'],
    [steps(120, 110), '.1.target'],
    [steps(...many), ''],
  ] as const) {
    const input = asInput(CREDIT_CASE);
    input.periods[0].streams[0].segments = segments;
    const refused = await team.designer.attempt('caseCreate', { teamId: team.teamId, case: input });
    expect(faultsOf(refused)).toEqual([expect.stringContaining(`case.periods.0.streams.0.segments${place}`)]);
  }
});

test('a client of release 0.1.0 replaces a case without losing what it cannot see', async () => {
  const { caseId } = await team.addCase(siteCase());
  const { currentVersion: seen } = (
    await team.designer.query(
      `query ($caseId: ID!) { case(id: $caseId) { currentVersion {
    name source temperatureUnit minApproach costs { annualisationFactor fixed areaCoefficient areaExponent }
    periods { name duration streams { name kind supply target heatCapacityFlow duty h }
      utilities { name kind supply target h cost } } } } }`,
      { caseId },
    )
  ).case;
  const replaced = await team.designer.mutate(
    'caseReplace',
    { caseId, expectedVersion: 1, case: { ...seen, minApproach: 12 } },
    VERSION,
  );
  expect(replaced.case.currentVersion.diffFromPrevious.changes).toHaveLength(1);

  Object.assign(seen.periods[0].streams[0], { target: 50, duty: null });
  const refused = await team.designer.attempt('caseReplace', { caseId, expectedVersion: 2, case: seen });
  expect(faultsOf(refused)).toEqual(['INVALID case.periods.0.streams.0.segments']);
});
