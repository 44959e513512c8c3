import { Agent, request } from 'node:http';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { groupBy, sumOf } from '../../src/engine/model/lists.js';
import type { Designer } from '../../test/support/designer.js';
import { type Queries, SOUGHT } from './queries.js';

export interface Load {
  clients: number;
  seconds: number;
  /** What a client waits between an answer and its next request */
  pauseMs: number;
}

export interface Target {
  designer: Designer;
  revisionIds: string[];
}

const anyOf = (items: string[]) => items[Math.floor(Math.random() * items.length)];

/** Each client sends the queries in turn, for random revisions and words. */
export async function measure(
  { designer, revisionIds }: Target,
  texts: Queries,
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
  const queries = Object.entries(texts).map(([name, query]) => ({ name, query, times: [] as number[] }));
  const started = performance.now();
  let errors = 0;

  async function client(turn: number) {
    while (performance.now() - started < seconds * 1000) {
      const { query, times } = queries[turn++ % queries.length];
      const variables = {
        teamId: designer.teamId,
        from: anyOf(revisionIds),
        to: anyOf(revisionIds),
        text: anyOf(SOUGHT),
      };
      const sent = performance.now();
      const answer = await post(JSON.stringify({ query, variables })).catch(() => '');
      times.push(performance.now() - sent);
      if (!/^\{"data":\{"\w+":\{/.test(answer) || answer.includes('"errors"')) errors++;
      if (pauseMs) await sleep(pauseMs * 2 * Math.random());
    }
  }
  await Promise.all(Array.from({ length: clients }, (_, turn) => client(turn)));
  agent.destroy();

  return { queries, errors, seconds: (performance.now() - started) / 1000 };
}

export type Sample = Awaited<ReturnType<typeof measure>>;

export function summarise(samples: Sample[]): Record<string, number> {
  const queries = samples.flatMap((sample) => sample.queries);
  const timesOf = (some: typeof queries) => some.flatMap(({ times }) => times);
  const all = timesOf(queries);
  return {
    'requests/s': Math.round(all.length / sumOf(samples, ({ seconds }) => seconds)),
    errors: sumOf(samples, ({ errors }) => errors),
    p50: percentile(all, 0.5),
    p95: percentile(all, 0.95),
    ...Object.fromEntries(
      [...groupBy(queries, ({ name }) => name)].map(([name, same]) => [
        `p95 ${name}`,
        percentile(timesOf(same), 0.95),
      ]),
    ),
  };
}

const percentile = (times: number[], share: number) =>
  Math.round(times.sort((a, b) => a - b)[Math.ceil(times.length * share) - 1]);
