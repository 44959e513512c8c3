import { describe, expect, test } from 'vitest';
import { parseCase } from '../../../../src/engine/model/parse-case.js';
import { faultsOf } from '../../../support/client.js';
import { paperCase, paperNetwork, seedTeam, type SeededTeam } from '../../../support/team.js';
import { useServer } from '../../../support/use-server.js';

const server = useServer();

const NETWORK = `totalAnnualCost exchangers { name stage xp shells area
  periods { duty isIdle ft hotIn hotOut hotFraction } }`;

async function preview({ designer, revisionId }: Pick<SeededTeam, 'designer' | 'revisionId'>, edit: object) {
  const text = `query ($input: RevisionEditInput!) {
    revisionPreview(input: $input) { passed faults { code message path } network { ${NETWORK} } } }`;
  return (await designer.query(text, { input: { revisionId, ...edit } })).revisionPreview;
}

const setDuty = (name: string, period: string, duty: number) => ({
  changeExchanger: { name, periods: [{ period, duty }] },
});

test('a preview stores nothing, and saving gives the same network as a child', async () => {
  const team = await seedTeam(server);
  const edit = { changes: [{ changeExchanger: { name: 'E4', newName: 'E-104', shells: 8, area: 230 } }] };
  const { network } = await preview(team, edit);
  expect(network.exchangers[3]).toMatchObject({ name: 'E-104', xp: 0.8, shells: 8, area: 230 });

  const input = { ...edit, revisionId: team.revisionId, message: 'A standard size' };
  const selection = `revision { ${NETWORK} number origin message author { name }
    ids: exchangers { identity } parent { ids: exchangers { identity } } }`;
  const { revision } = await team.owner.mutate('revisionEdit', input, selection);
  expect(revision).toMatchObject({ ...network, number: 2, origin: 'EDIT', message: 'A standard size' });
  expect([revision.author.name, revision.ids]).toEqual(['Owner', revision.parent.ids]);
});

test('hardware stays as built unless it is sized anew', async () => {
  const team = await seedTeam(server);
  const lowerXp = (more: object) => ({ changes: [{ changeExchanger: { name: 'E2', xp: 0.6, ...more } }] });
  const asBuilt = await preview(team, lowerXp({}));
  expect(asBuilt.faults[0].message).toMatch(/E2.*shells at XP 0.6, but has 3/);
  for (const edit of [lowerXp({ shells: null, area: null }), { ...lowerXp({}), resize: true }]) {
    expect((await preview(team, edit)).network.exchangers[1].shells).toBeGreaterThan(3);
  }
  const counterCurrent = await preview(team, { resize: true, rules: { configuration: 'ONE_ONE' } });
  expect(counterCurrent.network.totalAnnualCost).toBeCloseTo(207_228, 0);
});

test("a whole list of exchangers takes the place of the parent's", async () => {
  const team = await seedTeam(server);
  const { network } = await preview(team, { exchangers: paperNetwork().exchangers.reverse() });
  expect(network.exchangers[0].name).toBe('E7');
  expect(network.totalAnnualCost).toBeCloseTo(210_363, 0);
});

test('an added exchanger is idle in the periods that it does not list, and has a new identity', async () => {
  const team = await seedTeam(server);
  const heater = { name: 'E8', hot: 'HU', cold: 'C2', stage: 1, periods: [{ period: 'P1', duty: 100 }] };
  const changes = [{ addExchanger: heater }, setDuty('E3', 'P1', 1631.6), setDuty('E6', 'P1', 561.4)];
  const input = { revisionId: team.revisionId, changes, resize: true };
  const selection =
    'revision { operatingCost exchangers { identity periods { isIdle ft } } parent { operatingCost exchangers { identity } } }';
  const { revision } = await team.designer.mutate('revisionEdit', input, selection);
  const added = revision.exchangers.pop();
  expect(added.periods).toEqual([{ isIdle: false, ft: 1 }, ...Array(2).fill({ isIdle: true, ft: null })]);
  expect(revision.exchangers).toMatchObject(revision.parent.exchangers);
  expect(revision.parent.exchangers).not.toContainEqual({ identity: added.identity });
  expect(revision.operatingCost - revision.parent.operatingCost).toBeCloseTo(
    (100 * (150.163 + 53.064)) / 3,
    6,
  );
});

test('re-optimising finds duties for a changed structure, and the same ones on saving', async () => {
  const team = await seedTeam(server);
  const edit = { changes: [{ removeExchanger: 'E5' }] };
  expect((await preview(team, edit)).passed).toBe(false);
  const { network } = await preview(team, { ...edit, reoptimise: true });
  expect(network.exchangers.map(({ name }) => name)).not.toContain('E5');
  const input = { ...edit, reoptimise: true, revisionId: team.revisionId };
  const { revision } = await team.designer.mutate(
    'revisionEdit',
    input,
    `revision { ${NETWORK} audit { passed } }`,
  );
  expect(revision).toEqual({ ...network, audit: { passed: true } });
});

test('changes that cannot be made are named by their place', async () => {
  const team = await seedTeam(server);
  const edit = { changes: [{ removeExchanger: 'E9' }, {}], rules: { maxShells: 0 } };
  const refused = await team.designer.attempt('revisionEdit', { revisionId: team.revisionId, ...edit });
  expect(faultsOf(refused)).toEqual([
    'NOT_FOUND changes.0.removeExchanger',
    'INVALID changes.1',
    'INVALID rules.maxShells',
  ]);
  expect(await preview(team, edit)).toEqual({ passed: false, faults: refused.userErrors, network: null });
});

describe('on a case with a split stream', () => {
  const stream = (name: string, supply: number, target: number, heatCapacityFlow: number) => {
    return { name, supply, target, heatCapacityFlow, h: 1 };
  };
  const unit = (name: string, hot: string, cold: string, stage: number, duty: number, more = {}) => {
    return { name, hot, cold, stage, periods: [{ period: 'Base', duty, ...more }] };
  };

  async function seed(streams: object[], exchangers: ReturnType<typeof unit>[]) {
    const utilities = [
      { name: 'Steam', kind: 'hot', supply: 300, target: 300, h: 1, cost: 100 },
      { name: 'Water', kind: 'cold', supply: 10, target: 20, h: 1, cost: 10 },
    ];
    const periods = [{ name: 'Base', duration: 1, streams, utilities }];
    const team = await seedTeam(server);
    const { addRevision } = await team.addCase(
      parseCase({ ...paperCase(), temperatureUnit: 'degC', periods }),
    );
    return { designer: team.designer, revisionId: await addRevision({ exchangers }) };
  }

  // H leaves Trim at 190, and then 25% of it passes A and 75% passes B.
  const seedSplit = () =>
    seed(
      [stream('H', 200, 150, 10), stream('C1', 50, 70, 10), stream('C2', 50, 70, 10)],
      [
        unit('Trim', 'H', 'Water', 1, 50),
        unit('Trim 2', 'H', 'Water', 2, 50),
        unit('A', 'H', 'C1', 3, 200, { hotOut: 110 }),
        unit('B', 'H', 'C2', 3, 200),
      ],
    );
  const branches = ({ network }) => network.exchangers.slice(2).map(({ periods }) => periods[0]);

  test('the branches keep their shares of the flow when their inlet temperature changes', async () => {
    const edit = { resize: true, changes: [{ changeExchanger: { name: 'Trim 2', stage: 4 } }] };
    expect(branches(await preview(await seedSplit(), edit))).toMatchObject([
      { hotIn: 195, hotOut: expect.closeTo(115, 8), hotFraction: expect.closeTo(0.25, 10) },
      { hotIn: 195, hotOut: expect.closeTo(195 - 200 / 7.5, 8), hotFraction: expect.closeTo(0.75, 10) },
    ]);
  });

  test('a given outlet sets the shares anew, and a branch that is left alone takes all the flow', async () => {
    const parent = await seedSplit();
    const after = async (changeExchanger: object) =>
      branches(await preview(parent, { resize: true, changes: [{ changeExchanger }] })).map(
        (each) => each.hotFraction,
      );
    expect(await after({ name: 'A', periods: [{ period: 'Base', duty: 200, hotOut: 150 }] })).toEqual([
      0.5, 0.5,
    ]);
    expect(await after({ name: 'B', stage: 4 })).toEqual([1, 1]);
  });

  test('a temperature cross is refused, naming the exchanger, the period, the end and the −10 K', async () => {
    const parent = await seed(
      [stream('H', 100, 50, 3), stream('C', 60, 90, 5)],
      [unit('Heater', 'Steam', 'C', 1, 150), unit('Cooler', 'H', 'Water', 3, 150)],
    );
    const changes = [
      { removeExchanger: 'Heater' },
      { removeExchanger: 'Cooler' },
      { addExchanger: unit('E1', 'H', 'C', 2, 150) },
    ];
    const { userErrors } = await parent.designer.attempt('revisionEdit', {
      revisionId: parent.revisionId,
      changes,
    });
    expect(userErrors).toMatchObject([{ code: 'INFEASIBLE', path: ['exchangers', '0', 'periods', '0'] }]);
    for (const part of [/"E1"/, /"Base"/, /cold end/, /[−-]10 K/])
      expect(userErrors[0].message).toMatch(part);
  });
});
