import { beforeAll, describe, expect, it, vi } from 'vitest';
import { recordStatements } from '../../support/database.js';
import { openSocket } from '../../support/socket.js';
import { seedTeam, type SeededTeam } from '../../support/team.js';
import { useServer } from '../../support/use-server.js';

const server = useServer();
let team: SeededTeam;

beforeAll(async () => {
  team = await seedTeam(server);
  for (let n = 0; n < 9; n++) await team.addRevision();
});

const PLAIN =
  '{teams{nodes{cases{nodes{name revisions{nodes{number exchangers{name area periods{duty hotIn hotOut coldIn coldOut ft}}}}}}}}}';

/** 10 revisions at each level */
const circling = (levels: number, leaf: string) =>
  `{ teams { nodes { cases { nodes { ${'revisions { nodes { case { '.repeat(levels - 1)}
    revisions { nodes { ${leaf} } } ${'} } } '.repeat(levels - 1)} } } } } }`;

describe.each(['HTTP', 'WebSocket'])('over %s', (transport) => {
  const send = (query: string) =>
    transport === 'HTTP'
      ? team.viewer.send(query)
      : openSocket({ url: server.url, token: team.viewer.token }).send(query);
  const REFUSAL = {
    errors: [
      expect.objectContaining({
        message: expect.stringContaining('exceeds the limit of 250000'),
        extensions: { code: 'LIMIT_EXCEEDED' },
      }),
    ],
  };

  it('answers a nested query whose pages are far from full', async () => {
    const { data, errors } = await send(PLAIN);
    expect(errors).toBeUndefined();
    const revisions = data.teams.nodes[0].cases.nodes[0].revisions.nodes;
    expect(revisions.flatMap(({ exchangers }) => exchangers.flatMap(({ periods }) => periods))).toHaveLength(
      10 * 7 * 3,
    );
  });

  it('stops one that really is huge, with one error and no data', async () => {
    expect(await send(circling(4, 'parent { id } exchangers { periods { duty ft } }'))).toEqual(REFUSAL);
  });

  it('stops before it reads what it could not answer', async () => {
    const statements = await recordStatements(async () => {
      expect(await send(circling(5, 'exchangers { name }'))).toEqual(REFUSAL);
    });
    expect(statements.join()).not.toContain('"Exchanger"');
  });

  it('counts the calculations that are really asked for', async () => {
    expect((await send(circling(1, 'audit { passed }'))).errors).toBeUndefined();
    const run = vi.spyOn(server.platform.tasks, 'run');
    const answer = await send(circling(3, 'audit { passed }'));
    const started = run.mock.calls.length;
    run.mockRestore();
    expect(answer).toEqual(REFUSAL);
    // 2,000 each
    expect(started).toBeLessThanOrEqual(125);
  });
});
