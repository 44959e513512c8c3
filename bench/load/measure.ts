import { Agent, request } from 'node:http';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Designer } from '../../test/support/designer.js';

const QUERIES = {
  dashboard: `query Dashboard($teamId: ID!) { team(id: $teamId) { cases(first: 20) { totalCount
    nodes { name revisions(first: 10) { totalCount nodes { number totalAnnualCost author { name } } } } } } }`,
  revision: `query Revision($from: ID!) { revision(id: $from) { id number totalAnnualCost
    exchangers { name hot { name } cold { name } stage xp shells area
      periods { period { name } duty hotIn hotOut coldIn coldOut ft requiredShells requiredArea } } } }`,
  diff: `query RevisionDiff($from: ID!, $to: ID!) { revisionDiff(from: $from, to: $to) {
    totalAnnualCost { from to delta }
    exchangers { change from { name } to { name } area { delta } periods { period { name } duty { delta } } } } }`,
};

export interface Load {
  clients: number;
  seconds: number;
  /** What a client waits between an answer and its next request */
  pauseMs: number;
}

/** Each client sends the three queries in turn, for random revisions. */
export async function measure(
  designer: Designer,
  revisionIds: string[],
  { clients, seconds, pauseMs }: Load,
) {
  // Not fetch, which would take several times as much of the processors that the server needs.
  const agent = new Agent({ keepAlive: true });
  const headers = { 'content-type': 'application/json', authorization: `Bearer ${designer.token}` };
  const post = (body: string) =>
    new Promise<string>((resolve, reject) => {
      request(`${designer.url}/graphql`, {
        method: 'POST',
        agent,
        headers,
        signal: AbortSignal.timeout(30_000),
      })
        .on('response', (response) => resolve(text(response)))
        .on('error', reject)
        .end(body);
    });
  const anyRevision = () => revisionIds[Math.floor(Math.random() * revisionIds.length)];
  const queries = Object.entries(QUERIES).map(([name, query]) => ({ name, query, times: [] as number[] }));
  const started = performance.now();
  let errors = 0;

  async function client(turn: number) {
    while (performance.now() - started < seconds * 1000) {
      const { query, times } = queries[turn++ % queries.length];
      const variables = { teamId: designer.teamId, from: anyRevision(), to: anyRevision() };
      const sent = performance.now();
      const answer = await post(JSON.stringify({ query, variables })).catch(() => '');
      times.push(performance.now() - sent);
      if (!/^\{"data":\{"\w+":\{/.test(answer) || answer.includes('"errors"')) errors++;
      if (pauseMs) await sleep(pauseMs * 2 * Math.random());
    }
  }
  await Promise.all(Array.from({ length: clients }, (_, turn) => client(turn)));
  agent.destroy();

  const all = queries.flatMap(({ times }) => times);
  return {
    'requests/s': Math.round((all.length * 1000) / (performance.now() - started)),
    errors,
    p50: percentile(all, 0.5),
    p95: percentile(all, 0.95),
    ...Object.fromEntries(queries.map(({ name, times }) => [`p95 ${name}`, percentile(times, 0.95)])),
  };
}

const percentile = (times: number[], share: number) =>
  Math.round(times.sort((a, b) => a - b)[Math.ceil(times.length * share) - 1]);
