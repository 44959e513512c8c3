import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { storeRunResult } from '../../src/server/features/runs/store-result.js';
import { faultsOf } from '../support/client.js';
import { claimRun, paperResult, queueRun } from '../support/runs.js';
import { rowId, seedTeam, type SeededTeam } from '../support/team.js';
import { useServer } from '../support/use-server.js';

const server = useServer();

const upTo = (count: number) => Array.from({ length: count }, (_, at) => at + 1);
const FIFTY = upTo(50);

const read = async ({ viewer, caseId }: SeededTeam, selection: string) =>
  (await viewer.query(`query ($caseId: ID!) { case(id: $caseId) { ${selection} } }`, { caseId })).case;

const numbers = ({ nodes }) => nodes.map(({ number }) => number).reverse();

function addStream({ designer, caseId }: SeededTeam, n: number, expectedVersion: number) {
  const changes = [{ addStream: { name: `Vent ${n}`, supply: 400, target: 350, duty: n, periods: ['P1'] } }];
  return designer.attempt(
    'caseEdit',
    { caseId, expectedVersion, changes },
    'case { currentVersion { number } }',
  );
}

test('of fifty edits of one version, one is saved and the others get CONFLICT', async () => {
  const team = await seedTeam(server);
  const payloads = await Promise.all(FIFTY.map((n) => addStream(team, n, 1)));
  expect(payloads.flatMap(faultsOf)).toEqual(Array(49).fill('CONFLICT expectedVersion'));
  const winner = payloads.findIndex((payload) => payload.case) + 1;
  const { currentVersion } = await read(team, 'currentVersion { number sides { name } }');
  expect(currentVersion.number).toBe(2);
  expect(currentVersion.sides.filter(({ name }) => name.startsWith('Vent'))).toEqual([
    { name: `Vent ${winner}` },
  ]);
});

test('fifty edits that try again after a conflict lose nothing, and leave no gap', async () => {
  const team = await seedTeam(server);
  await Promise.all(
    FIFTY.map(async (n) => {
      for (let version = 1; ;) {
        const [conflict] = (await addStream(team, n, version)).userErrors;
        if (!conflict) return;
        expect(version).toBeLessThan(50);
        // Like real clients, they pause for different times and then read the version again.
        await sleep(40 * n);
        version = (await team.server.db.case.findUniqueOrThrow({ where: { id: rowId('Case', team.caseId) } }))
          .versionCount;
      }
    }),
  );
  const { versions, currentVersion } = await read(
    team,
    'versions(first: 100) { nodes { number } } currentVersion { sides { name } }',
  );
  expect(numbers(versions)).toEqual(upTo(51));
  expect(currentVersion.sides).toEqual(expect.arrayContaining(FIFTY.map((n) => ({ name: `Vent ${n}` }))));
});

test('fifty runs and fifty edits of a revision, all at once, number their revisions without gaps or repeats', async () => {
  const team = await seedTeam(server);
  const result = paperResult({ alternatives: [] });
  async function run(n: number) {
    const runId = await queueRun(team, { message: `Run ${n}` });
    await claimRun(team, runId);
    await storeRunResult(server.platform, rowId('Run', runId), 1, result);
  }
  const edit = (n: number) =>
    team.owner.mutate('revisionEdit', { revisionId: team.revisionId, message: `Edit ${n}` });
  await Promise.all(FIFTY.flatMap((n) => [run(n), edit(n)]));

  const selection = `runs(first: 100) { nodes { number message revision { message } } }
    revisions(first: 100) { totalCount nodes { number message exchangers { identity } } }`;
  const { runs, revisions } = await read(team, selection);
  expect(numbers(runs)).toEqual(FIFTY);
  for (const { message, revision } of runs.nodes) expect(revision.message).toBe(message);
  expect([revisions.totalCount, numbers(revisions)]).toEqual([101, upTo(101).slice(1)]);
  expect(new Set(revisions.nodes.map(({ message }) => message)).size).toBe(100);
  expect(
    new Set(revisions.nodes.flatMap(({ exchangers }) => exchangers.map(({ identity }) => identity))).size,
  ).toBe(7);
});
