import { describe, expect, it } from 'vitest';
import { finishedRun, paperResult } from '../../../support/runs.js';
import { paperCase, paperNetwork, rowId, seedUser } from '../../../support/team.js';
import {
  networkWithoutE5,
  read,
  renamedNetwork,
  useTeams,
  withDearerSteam,
} from '../../../support/collaboration.js';

const newTeam = useTeams();

const operation = (name, fields) =>
  `query ($from: ID!, $to: ID!) { diff: ${name}(from: $from, to: $to) { ${fields} } }`;
const diff = async (user, name, from, to, fields) =>
  (await user.query(operation(name, fields), { from, to })).diff;
const sum = (values) => values.reduce((total, value) => total + value, 0);

describe('revisionDiff', () => {
  it('links each row to its exchangers, and splits the cost into parts that add up', async () => {
    const team = await newTeam();
    const fields = `totalAnnualCost { delta } capitalCost { delta } utilities { cost { delta } }
      exchangers { change from { name } to { name } totalAnnualCost { delta } }`;
    const to = await team.addRevision(networkWithoutE5());
    const found = await diff(team.viewer, 'revisionDiff', team.revisionId, to, fields);
    expect(
      found.exchangers.map(({ change, from, to }) => `${change} ${from?.name ?? '-'} ${to?.name ?? '-'}`),
    ).toEqual([
      'UNCHANGED E1 E1',
      'UNCHANGED E2 E2',
      'CHANGED E3 E3',
      'UNCHANGED E4 E4',
      'UNCHANGED E6 E6',
      'CHANGED E7 E7',
      'ADDED - E8',
      'REMOVED E5 -',
    ]);
    const meanDutyOfE5 = (218.4 + 878.85 + 984.1) / 3;
    const utilities = found.utilities.map(({ cost }) => cost.delta);
    expect(utilities).toEqual([150.163, 53.064].map((price) => expect.closeTo(price * meanDutyOfE5, 6)));
    expect(found.capitalCost.delta + sum(utilities)).toBeCloseTo(found.totalAnnualCost.delta, 8);
    expect(sum(found.exchangers.map((e) => e.totalAnnualCost.delta))).toBeCloseTo(
      found.totalAnnualCost.delta,
      8,
    );
  });

  it('finds no change in a renamed network', async () => {
    const team = await newTeam();
    const to = await team.addRevision(renamedNetwork());
    expect(await diff(team.viewer, 'revisionDiff', team.revisionId, to, 'changed summary')).toEqual({
      changed: false,
      summary: 'Total annual cost stays at 210,363. No exchanger changed.',
    });
  });

  it('gives the changes in case data behind it', async () => {
    const team = await newTeam();
    const changes = '{ subject period name field from to }';
    const fields = `diffFromParent { capitalCost { changed } caseChanges ${changes} }
      caseVersion { diffFromPrevious { changes ${changes} } }`;
    const { diffFromParent, caseVersion } = await read(
      team.viewer,
      'revision',
      await withDearerSteam(team),
      fields,
    );
    const price = { subject: 'UTILITY', name: 'HU', field: 'cost', from: '150.163', to: '200' };
    const caseChanges = ['P1', 'P2', 'P3'].map((period) => ({ ...price, period }));
    expect(diffFromParent).toEqual({ capitalCost: { changed: false }, caseChanges });
    expect(caseVersion.diffFromPrevious.changes).toEqual(caseChanges);
  });

  it('gives the settings in which two runs differ', async () => {
    const team = await newTeam();
    const revisionOf = async (settings) =>
      (
        await read(
          team.viewer,
          'run',
          await finishedRun(team, paperResult(), { settings }),
          'revision { id }',
        )
      ).revision.id;
    const [from, to] = [await revisionOf({}), await revisionOf({ seed: 7 })];
    expect(
      await diff(team.viewer, 'revisionDiff', from, to, 'settingsChanges { description delta }'),
    ).toEqual({
      settingsChanges: [{ description: 'Settings: seed was 1, is 7.', delta: 6 }],
    });
  });

  it('compares cases with different periods', async () => {
    const team = await newTeam();
    const [heatCase, network] = [paperCase(), paperNetwork()];
    for (const { periods } of [heatCase, ...network.exchangers]) periods.pop();
    const other = await team.addCase(heatCase);
    const fields = 'exchangers { periods { change period { name } duty { delta } } }';
    const found = await diff(
      team.viewer,
      'revisionDiff',
      team.revisionId,
      await other.addRevision(network),
      fields,
    );
    expect(found.exchangers[0].periods.at(-1)).toEqual({
      change: 'REMOVED',
      period: { name: 'P3' },
      duty: { delta: -551 },
    });
    expect(
      await diff(team.viewer, 'caseVersionDiff', team.caseVersionId, other.caseVersionId, 'summary'),
    ).toEqual({
      summary: 'Period P3 was removed.',
    });
  });

  it("hides another team's revision on either side, and keeps two teams apart for a member of both", async () => {
    const [team, other] = [await newTeam(), await newTeam()];
    const sides = [team.revisionId, other.revisionId];
    expect(await diff(team.owner, 'revisionDiff', ...sides, 'changed')).toBeNull();
    expect(await diff(other.owner, 'revisionDiff', ...sides, 'changed')).toBeNull();
    const user = await seedUser(team.server);
    const data = [team, other].map(({ teamId }) => ({
      teamId: rowId('Team', teamId),
      userId: user.userId,
      role: 'VIEWER',
    }));
    await team.server.db.membership.createMany({ data });
    const { errors } = await user.send(operation('revisionDiff', 'changed'), {
      from: sides[0],
      to: sides[1],
    });
    expect(errors[0].extensions.code).toBe('INVALID');
  });
});

describe('shellCheckIterationDiff', () => {
  it('compares iterations of one network and of two', async () => {
    const team = await newTeam();
    const iterations = async (id) =>
      (await read(team.viewer, 'revision', id, 'shellCheckIterations { id }')).shellCheckIterations.map(
        ({ id }) => id,
      );
    const [first, second] = await iterations(team.revisionId);
    const [, renamed] = await iterations(await team.addRevision(renamedNetwork()));
    const fields =
      'changed exchangers { change to { name } passed { to } shells { from to } periods { period { name } } }';
    const { exchangers } = await diff(team.viewer, 'shellCheckIterationDiff', first, second, fields);
    expect(exchangers.filter(({ change }) => change === 'CHANGED')).toMatchObject([
      { to: { name: 'E4' }, passed: { to: true }, shells: { from: 5, to: 7 } },
    ]);
    expect((await diff(team.viewer, 'shellCheckIterationDiff', second, renamed, fields)).changed).toBe(false);
  });
});
