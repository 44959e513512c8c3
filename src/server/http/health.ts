import { createHash, timingSafeEqual } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { Router } from 'express';
import type { Caller } from '../graphql/caller.js';
import type { Platform } from '../platform/platform.js';
import { identify } from './identify.js';

const READY_WITHIN_MS = 3000;

/** For supervisors and Prometheus. An API process and a worker answer alike. */
export function healthRoutes({ db, events, config, metrics }: Platform): Router {
  return Router()
    .get('/health/live', (_, response) => void response.json({ status: 'live' }))
    .get('/health/ready', async (_, response) => {
      const answers = db.$queryRaw`SELECT 1`.then(
        () => events.isListening,
        () => false,
      );
      const isReady = await Promise.race([answers, sleep(READY_WITHIN_MS, false, { ref: false })]);
      response.status(isReady ? 200 : 503).json({ status: isReady ? 'ready' : 'database unavailable' });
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
