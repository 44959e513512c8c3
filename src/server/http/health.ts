import { createHash, timingSafeEqual } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { Router } from 'express';
import type { Caller } from '../graphql/caller.js';
import type { Platform } from '../platform/platform.js';
import { identify } from './identify.js';

const READY_WITHIN_MS = 3000;
const UNAVAILABLE = 'database unavailable';

/** For supervisors and Prometheus. An API process and a worker answer alike. */
export function healthRoutes({ writes, events, config, metrics }: Platform): Router {
  return Router()
    .get('/health/live', (_, response) => void response.json({ status: 'live' }))
    .get('/health/ready', async (_, response) => {
      const answer = writes.check().then(
        (refusal) => (refusal ? `database ${refusal}` : events.isListening ? 'ready' : UNAVAILABLE),
        () => UNAVAILABLE,
      );
      const status = await Promise.race([answer, sleep(READY_WITHIN_MS, UNAVAILABLE, { ref: false })]);
      response.status(status === 'ready' ? 200 : 503).json({ status });
    })
    .get('/metrics', async (request, response) => {
      if (mayReadMetrics(identify(config, request), config.metricsToken)) {
        response.type(metrics.registry.contentType).send(await metrics.registry.metrics());
      } else {
        response.status(401).set('WWW-Authenticate', 'Bearer').type('text');
        response.send('Send the value of HEATLOOM_METRICS_TOKEN as a bearer token.\n');
      }
    });
}

function mayReadMetrics({ token, isDirectLoopback }: Caller, expected: string | undefined): boolean {
  const digest = (text: string) => createHash('sha256').update(text).digest();
  return expected ? timingSafeEqual(digest(token ?? ''), digest(expected)) : isDirectLoopback;
}
