import { describe, expect, it } from 'vitest';
import { parseCase } from '../../../../src/engine/model/parse-case.js';
import { recordStatements } from '../../../support/database.js';
import { queueRun } from '../../../support/runs.js';
import { paperCase } from '../../../support/team.js';
import {
  networkWithoutE5,
  openReview,
  read,
  renamedNetwork,
  shiftedNetwork,
  useTeams,
  withDearerSteam,
} from '../../../support/collaboration.js';

const newTeam = useTeams();
const near = (value) => expect.closeTo(value, 6);

describe('exchanger results', () => {
  it('filters and sorts across revisions', async () => {
    const team = await newTeam();
    const second = await team.addRevision(renamedNetwork());
    const list = async (args) => {
      const fields = `exchangerResults(${args}) { totalCount
        nodes { revision { number } exchanger { id name } result { period { name } } } }`;
      return (await read(team.viewer, 'case', team.caseId, fields)).exchangerResults;
    };
    const rows = async (args) =>
      (await list(args)).nodes.map(
        (row) => `${row.revision.number} ${row.exchanger.name} ${row.result.period.name}`,
      );

    expect((await list('first: 1')).totalCount).toBe(2 * 7 * 3);
    expect(await rows('filter: { shells: { min: 7 }, period: "P2" }')).toEqual(['2 U4 P2', '1 E4 P2']);
    expect(await rows('filter: { area: { min: 130, max: 140 }, period: "P1" }')).toEqual([
      '2 U5 P1',
      '1 E3 P1',
    ]);
    // The paper's E2 has FT 0.843, 0.837 and 0.884.
    const lowFt = `filter: { stream: "C1", ft: { max: 0.85 }, revisionIds: ["${second}"] }`;
    expect(await rows(`${lowFt}, orderBy: { field: FT, direction: ASC }`)).toEqual(['2 U6 P2', '2 U6 P1']);
    const heater = await list('filter: { role: HEATER, duty: { min: 551 } }');
    expect(heater.totalCount).toBe(2);
    expect((await list(`filter: { exchangerId: "${heater.nodes[0].exchanger.id}" }`)).totalCount).toBe(6);
  });
});

describe('sums', () => {
  it('follows cost over revisions, with the best so far for each case version', async () => {
    const team = await newTeam();
    await team.addRevision(networkWithoutE5());
    await withDearerSteam(team);
    const fields = `costHistory(last: 2) { nodes { revision { number } change bestSoFar } }
      costStatistics { count lowest mean highest } revisions { nodes { totalAnnualCost } }`;
    const { costHistory, costStatistics, revisions } = await read(team.viewer, 'case', team.caseId, fields);
    const [c, b, a] = revisions.nodes.map(({ totalAnnualCost }) => totalAnnualCost);
    expect(costHistory.nodes).toEqual([
      { revision: { number: 2 }, change: b - a, bestSoFar: a },
      { revision: { number: 3 }, change: c - b, bestSoFar: c },
    ]);
    expect(costStatistics).toEqual({ count: 3, lowest: a, mean: near((a + b + c) / 3), highest: b });
  });

  it("gives the paper's utility use by period, and its savings", async () => {
    const team = await newTeam();
    const saving = '{ withoutRecovery withRecovery }';
    const fields = `totalAnnualCost energyByPeriod { period { name } hotUtility coldUtility heatRecovered operatingCost }
      savings { hotUtility ${saving} operatingCost { withoutRecovery } netAnnualSaving }`;
    const { energyByPeriod, savings, totalAnnualCost } = await read(
      team.viewer,
      'revision',
      team.revisionId,
      fields,
    );
    expect(energyByPeriod[0]).toEqual({
      period: { name: 'P1' },
      hotUtility: 303.5,
      coldUtility: near(461.4 + 1642.1),
      heatRecovered: near(607 + 1731.6 + 2539.5 + 218.4),
      operatingCost: near((303.5 * 150.163 + 2103.5 * 53.064) / 3),
    });
    const meanLoad = (letter) =>
      paperCase()
        .periods.flatMap(({ streams }) => streams.filter(({ name }) => name.startsWith(letter)))
        .reduce((sum, s) => sum + (s.heatCapacityFlow * Math.abs(s.supply - s.target)) / 3, 0);
    const bill = meanLoad('C') * 150.163 + meanLoad('H') * 53.064;
    expect(savings).toEqual({
      hotUtility: { withoutRecovery: near(meanLoad('C')), withRecovery: near((303.5 + 438 + 551) / 3) },
      operatingCost: { withoutRecovery: near(bill) },
      netAnnualSaving: near(bill - totalAnnualCost),
    });
  });

  const steam = (name, at, cost) => ({ name, kind: 'hot', supply: at, target: at, h: 1, cost });
  const [low, high] = [steam('LP', 250, 10), steam('HP', 420, 40)];
  const flueGas = { ...steam('Flue gas', 900, 30), target: 150 };
  const boiling = { supply: 240, target: 240, kind: 'cold', duty: 900, heatCapacityFlow: null };
  it.each([
    // 900 kW from 100 to 280 °F. With an approach of 30 °F, LP steam reaches 220: two thirds of the way.
    ['each stretch at its cheapest level', [low, high], {}, {}, 600 * 10 + 300 * 40],
    ['no forbidden utility', [low, high], { forbiddenMatches: [{ hot: 'LP', cold: 'C' }] }, {}, 900 * 40],
    ['flue gas only from the cold end', [low, flueGas], {}, {}, 900 * 30],
    ['a boiling stream at one level', [low, high], {}, boiling, 900 * 40],
    ['nothing where no utility is hot enough', [low], {}, {}, null],
  ])('prices without recovery %s', async (_, hotUtilities, rules, stream, heating) => {
    const team = await newTeam();
    const streams = [
      { name: 'H', supply: 600, target: 500, duty: 900, h: 1 },
      { name: 'C', supply: 100, target: 280, heatCapacityFlow: 9, h: 1, ...stream },
    ];
    const utilities = [
      ...hotUtilities,
      { name: 'Water', kind: 'cold', supply: 60, target: 80, h: 1, cost: 2 },
    ];
    const periods = [{ name: 'Year', duration: 5, streams, utilities }];
    const heatCase = parseCase({
      ...paperCase(),
      temperatureUnit: 'degF',
      minApproach: 30,
      periods,
      ...rules,
    });
    const exchangers = [
      { name: 'E', hot: 'H', cold: 'C', stage: 1, periods: [{ period: 'Year', duty: 900 }] },
    ];
    const id = await (await team.addCase(heatCase)).addRevision({ exchangers });
    const { savings } = await read(
      team.viewer,
      'revision',
      id,
      'savings { hotUtility { saved share } operatingCost { saved } }',
    );
    expect(savings).toEqual({
      hotUtility: { saved: near(900), share: 1 },
      operatingCost: heating && { saved: expect.closeTo(heating + 900 * 2, 4) },
    });
  });

  it("totals a team's cases, without the archived ones", async () => {
    const team = await newTeam();
    const archived = await team.addCase();
    await openReview(team, [team.reviewer], await archived.addRevision());
    await team.owner.mutate('caseArchive', { caseId: archived.caseId });
    await (await openReview(team)).submit(team.reviewer, 'APPROVE');
    await team.designer.mutate('caseBaselineSet', { revisionId: team.revisionId });
    await openReview(team, [team.reviewer], await (await team.addCase()).addRevision());
    await queueRun(team);
    const fields =
      'caseCount revisionCount runCount activeRunCount openReviewCount baselineCount baselineTotalAnnualCost';
    expect((await read(team.viewer, 'team', team.teamId, `totals { ${fields} }`)).totals).toEqual({
      caseCount: 2,
      revisionCount: 2,
      runCount: 1,
      activeRunCount: 1,
      openReviewCount: 1,
      baselineCount: 1,
      baselineTotalAnnualCost: expect.closeTo(210_363, 0),
    });
  });
});

describe('the activity log', () => {
  it('says who did what, newest first, and filters by kind, actor and time', async () => {
    const team = await newTeam();
    await (await openReview(team)).submit(team.reviewer, 'APPROVE');
    const log = async (filter) => {
      const fields = `activity(filter: { ${filter} }) { nodes { kind createdAt actor { name } review { number } } }`;
      return (await read(team.viewer, 'team', team.teamId, fields)).activity.nodes;
    };
    const all = await log('');
    expect(all.map(({ kind, actor }) => `${actor.name} ${kind}`)).toEqual([
      'Reviewer REVIEW_APPROVED',
      'Designer REVIEW_REQUESTED',
      'Designer REVISION_CREATED',
      'Designer CASE_CREATED',
    ]);
    expect(await log(`actorId: "${team.reviewer.id}"`)).toEqual([{ ...all[0], review: { number: 1 } }]);
    expect(await log('kinds: [CASE_CREATED]')).toEqual([all[3]]);
    expect(await log(`since: "${all[1].createdAt}", until: "${all[0].createdAt}"`)).toEqual([all[1]]);
  });
});

describe('a dashboard', () => {
  const ofCase = (fields) => `cases(first: 1) { nodes { ${fields} } }`;
  const ofRevisions = (fields) => ofCase(`revisions(first: 100) { totalCount nodes { ${fields} } }`);
  // One list a query: where several need the same rows, which of them shares a batch is a matter of timing.
  const PANELS = [
    ofRevisions('number totalAnnualCost author { name } caseVersion { number } currentReview { status }'),
    ofRevisions(
      'savings { netAnnualSaving } energyByPeriod { hotUtility } exchangers { name periods { ft } }',
    ),
    ofRevisions(
      'threads(first: 2) { totalCount nodes { isOutdated thread { comments { nodes { body } } } } }',
    ),
    ofCase('costHistory(first: 100) { nodes { bestSoFar revision { number } } }'),
    ofCase(
      'exchangerResults(first: 100, filter: { stream: "HU", period: "P1" }) { nodes { result { ft } } }',
    ),
    'totals { revisionCount } activity(first: 100) { nodes { actor { name } revision { number } review { status } } }',
    'reviews(first: 100) { nodes { revision { number } reviewers { state user { name } } viewerCanApprove } }',
  ];

  it('makes as many SQL statements for 100 revisions as for 5', async () => {
    const team = await newTeam();
    await team.reviewer.mutate('threadStart', {
      revisionId: team.revisionId,
      exchangerName: 'E3',
      body: 'Why?',
    });
    let count = 1;
    async function statementsFor(revisions) {
      while (count < revisions) {
        const id = await team.addRevision(shiftedNetwork(count / 10), count % 3 ? team.designer : team.owner);
        if (++count % 5 === 0) await openReview(team, [team.reviewer], id);
      }
      const counts = [];
      for (const panel of PANELS) {
        // The first request also reads the case version, which the server then remembers.
        await read(team.viewer, 'team', team.teamId, panel);
        counts.push((await recordStatements(() => read(team.viewer, 'team', team.teamId, panel))).length);
      }
      return counts;
    }
    const few = await statementsFor(5);
    expect(Math.min(...few)).toBeGreaterThan(0);
    expect(await statementsFor(100)).toEqual(few);
  });
});
