import { createServer } from 'node:http';
import express from 'express';
import type { Platform } from '../platform/platform.js';
import { healthRoutes } from './health.js';
import { listen } from './listen.js';
import { answerErrors, notFound } from './middleware.js';

/** All the HTTP that a worker speaks. */
export async function startHealthServer(platform: Platform, port: number) {
  const server = createServer(express().use(healthRoutes(platform), notFound, answerErrors(platform)));
  return {
    url: await listen(server, platform.config.host, port),
    stop: async () => server.close().closeAllConnections(),
  };
}
