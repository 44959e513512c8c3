import { beforeAll, describe, expect, test } from 'vitest';
import { finishedRun, paperResult } from '../../../support/runs.js';
import { useServer } from '../../../support/use-server.js';
import { paperNetwork, seedTeam, seedUser } from '../../../support/team.js';
import { onePeriod, paperCase, stream, utility, WIDE_UTILITIES } from '../../../engine/targeting/cases.js';

const server = useServer();
let team;
beforeAll(async () => void (team = await seedTeam(server)));

const ofVersion = (selection) => `query ($id: ID!) { caseVersion(id: $id) { ${selection} } }`;

async function version(selection, id = team.caseVersionId) {
  return (await team.viewer.query(ofVersion(selection), { id })).caseVersion;
}

const SVG = /^<svg .*<\/svg>\s*$/s;

describe('targets', () => {
  test('a viewer gets the targets of each period', async () => {
    const { targets } = await version(`targets {
      temperatureUnit configuration missing { message } overall { operatingCost }
      periods {
        period { name } hotUtility coldUtility pinches { hot cold } units
        curves { hot { enthalpy temperature } } utilities { loads { name kind duty } }
      }
    }`);
    expect(targets).toMatchObject({ temperatureUnit: 'K', configuration: 'ONE_TWO', missing: [] });
    expect(targets.periods[0]).toMatchObject({
      period: { name: 'P1' },
      hotUtility: 300,
      pinches: [{ hot: 590, cold: 580 }],
      units: 6,
      utilities: { loads: [{ name: 'HU', kind: 'HOT', duty: 300 }, { duty: 2100 }] },
    });
    expect(targets.periods[0].curves.hot.at(-1)).toEqual({ enthalpy: 7200, temperature: 650 });
    expect(targets.overall.operatingCost).toBeCloseTo((1289 * 150.163 + 6057 * 53.064) / 3, 4);
  });

  test('the arguments vary the approach and the configuration, and null is not given', async () => {
    const { varied, plain } = await version(`
      varied: targets(minApproach: 20, configuration: ONE_ONE) { periods { hotUtility area counterCurrentArea } }
      plain: targets(minApproach: null, xp: null) { minApproach xp }`);
    expect(varied.periods[0].hotUtility).toBe(300 + 10 * 15);
    expect(varied.periods[0].area).toBe(varied.periods[0].counterCurrentArea);
    expect(plain).toEqual({ minApproach: 10, xp: 0.9 });
  });

  test('a case that cannot be designed yet says why', async () => {
    const cold = onePeriod([stream('Feed', 200, 405, 2)], [utility('Steam', 'hot', 236, 236, 10)]);
    const { targets } = await version(
      'targets { missing { code path } periods { area utilities { shortfalls { kind temperature streams } } } }',
      (await team.addCase(cold)).caseVersionId,
    );
    expect(targets).toEqual({
      missing: [
        { code: 'MISSING', path: ['costs'] },
        { code: 'INFEASIBLE', path: ['periods', '0', 'utilities'] },
      ],
      periods: [
        { area: null, utilities: { shortfalls: [{ kind: 'HOT', temperature: 415, streams: ['Feed'] }] } },
      ],
    });
  });

  test('the sweep and the HEAT matches need no run', async () => {
    const { approachSweep, stepHeat } = await version(`
      approachSweep(approaches: [30, 10]) { bestApproach points { minApproach periods { period { name } hotUtility } } }
      stepHeat { period { name } matches { hot { name } duty } }`);
    expect(approachSweep.bestApproach).toBe(10);
    expect(approachSweep.points[1].periods[0]).toEqual({ period: { name: 'P1' }, hotUtility: 600 });
    expect(stepHeat[0].matches[2]).toEqual({ hot: { name: 'H2' }, duty: 2550 });
  });

  test.each([
    ['targets(minApproach: -1) { xp }', /minApproach must be at least 0/],
    ['targets(xp: 1) { xp }', /xp must be below 1/],
    ['approachSweep(approaches: []) { bestApproach }', /approaches must not be empty/],
    ['approachSweep { svg(width: 5) }', /width must be at least 200/],
  ])('%s is refused with its cause', async (selection, message) => {
    const { errors } = await team.viewer.send(ofVersion(selection), { id: team.caseVersionId });
    expect(errors[0].message).toMatch(message);
  });

  test('an outsider gets nothing', async () => {
    const outsider = await seedUser(server);
    const data = await outsider.query(ofVersion('targets { xp }'), { id: team.caseVersionId });
    expect(data.caseVersion).toBeNull();
  });

  test('one query cannot ask for hundreds of calculations', async () => {
    const two = 'fragment Two on CaseVersion { targets { xp } approachSweep { bestApproach } }';
    const many = Array.from({ length: 100 }, (_, n) => `c${n}: case { versions { nodes { ...Two } } }`).join(
      ' ',
    );
    const { data, errors } = await team.viewer.send(`${ofVersion(many)} ${two}`, { id: team.caseVersionId });
    expect(data ?? null).toBeNull();
    expect(errors).toMatchObject([
      { message: expect.stringMatching(/cost/i), extensions: { code: 'LIMIT_EXCEEDED' } },
    ]);
  });
});

describe('drawings', () => {
  test('the plots of a case version', async () => {
    const { targets, approachSweep, stepHeat } = await version(`
      targets { periods { compositeCurvesSvg grandCompositeCurveSvg(title: "Net heat") } }
      approachSweep { svg(width: 900) }
      stepHeat { stepPlotSvg heatPlotSvg }`);
    for (const svg of [targets.periods[1], approachSweep, stepHeat[1]].flatMap(Object.values)) {
      expect(svg).toMatch(SVG);
    }
    expect(targets.periods[1].compositeCurvesSvg).toContain('438 kW');
    expect(targets.periods[1].grandCompositeCurveSvg).toContain('Net heat');
    expect(stepHeat[1].heatPlotSvg).toContain('P2');
  });

  test('a revision and its exchangers in a chosen period', async () => {
    const ofRevision = (period) => `query ($id: ID!) { revision(id: $id) {
      gridDiagramSvg(period: "${period}") exchangers { temperatureProfileSvg(period: "${period}") }
    } }`;
    const { revision } = await team.viewer.query(ofRevision('P3'), { id: team.revisionId });
    expect(revision.gridDiagramSvg).toContain('2,431 kW');
    expect(revision.exchangers[3].temperatureProfileSvg).toMatch(/E4.*P3/s);
    const { errors } = await team.viewer.send(ofRevision('Winter'), { id: team.revisionId });
    expect(errors[0].message).toContain('There is no period "Winter"');
  });

  test('a diff across two cases names them', async () => {
    const other = await team.addCase({ ...paperCase, name: 'Revamp' });
    const to = await other.addRevision(paperNetwork(), team.designer, { xp: 0.7, maxShells: 12 });
    const { revisionDiff } = await team.viewer.query(
      'query ($from: ID!, $to: ID!) { revisionDiff(from: $from, to: $to) { gridDiagramSvg } }',
      { from: team.revisionId, to },
    );
    expect(revisionDiff.gridDiagramSvg).toContain('Revision 1 of Revamp');
    expect(revisionDiff.gridDiagramSvg).toMatch(/changed/i);
  });

  test("a run's superstructure, and a network that is no revision", async () => {
    const result = paperResult();
    const candidate = { hot: 'H1', cold: 'C2', role: 'process', stage: 1, periods: ['P1'], selected: true };
    const hybrid = {
      periods: [],
      superstructure: { stages: 1, candidates: [candidate] },
      counterCurrent: { network: result.network, areaUnderstatement: 0, costUnderstatement: 0 },
    };
    const { run } = await team.viewer.query(
      'query ($id: ID!) { run(id: $id) { superstructure { svg } counterCurrentReference { network { gridDiagramSvg } } } }',
      { id: await finishedRun(team, { ...result, hybrid }) },
    );
    expect(run.superstructure.svg).toMatch(/^<svg .*H1.*C2/s);
    expect(run.counterCurrentReference.network.gridDiagramSvg).toContain('607 kW');
  });

  test("users' text is no markup", async () => {
    const hostile = onePeriod([stream('<b>', 150, 60, 2), stream('C', 20, 160, 3)], WIDE_UTILITIES);
    const { stepHeat } = await version(
      'stepHeat { stepPlotSvg(title: "<script>") }',
      (await team.addCase(hostile)).caseVersionId,
    );
    expect(stepHeat[0].stepPlotSvg).not.toMatch(/<b>|<script>/);
    expect(stepHeat[0].stepPlotSvg).toContain('&#60;b&#62;');
  });
});
