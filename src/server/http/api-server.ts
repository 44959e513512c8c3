import { createServer } from 'node:http';
import compression from 'compression';
import express from 'express';
import type { GraphQLSchema } from 'graphql';
import type { Platform } from '../platform/platform.js';
import { downloadRoutes } from './download-routes.js';
import { startGraphqlEndpoint } from './graphql-endpoint.js';
import { healthRoutes } from './health.js';
import { limitResponseSize } from './limits/response-size.js';
import { installWorkMeter } from './limits/work-meter.js';
import { listen } from './listen.js';
import {
  allowOrigins,
  answerErrors,
  notFound,
  noticeProxy,
  observeRequests,
  securityHeaders,
} from './middleware.js';
import { signOnRoutes } from './sign-on-routes.js';
import { webAppRoutes } from './web-app.js';
import { startWebSocketEndpoint, WebSocketOnlyRequest } from './websocket-endpoint.js';

/** Longer than the idle time of common proxies, which would otherwise reuse a connection as we close it. */
const KEEP_ALIVE_MS = 75_000;

export async function startApiServer(platform: Platform, schema: GraphQLSchema, webRoot: string) {
  const { config } = platform;
  limitResponseSize(schema);
  installWorkMeter(schema);

  const app = express().set('etag', false);
  const server = createServer(
    { keepAliveTimeout: KEEP_ALIVE_MS, IncomingMessage: WebSocketOnlyRequest },
    app,
  );
  const graphql = await startGraphqlEndpoint(platform, schema, server);
  const webSockets = startWebSocketEndpoint(platform, schema, server);
  app
    .use(observeRequests(platform), securityHeaders(config), healthRoutes(platform))
    .use(noticeProxy(platform), compression())
    .use(['/graphql', '/downloads'], allowOrigins(config))
    .all('/graphql', graphql.handlers)
    .use(downloadRoutes(platform), signOnRoutes(platform))
    .use(webAppRoutes(webRoot), notFound, answerErrors(platform));

  return {
    url: await listen(server, config.host, config.port),
    async stop() {
      // Apollo takes a WebSocket for an idle connection, and would cut it without saying goodbye.
      await webSockets.stop();
      await graphql.stop();
    },
  };
}
