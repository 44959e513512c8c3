import type { Server } from 'node:http';
import { ApolloServer, type ApolloServerPlugin } from '@apollo/server';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import { ApolloServerPluginDrainHttpServer } from '@apollo/server/plugin/drainHttpServer';
import { expressMiddleware } from '@as-integrations/express5';
import express, { type RequestHandler } from 'express';
import { getOperationAST, GraphQLError, type GraphQLSchema } from 'graphql';
import { type Context, createContext } from '../graphql/context.js';
import type { Platform } from '../platform/platform.js';
import { bearerToken, identify } from './identify.js';
import { checkOperation } from './limits/check-operation.js';
import { PARSE_FAILED, parseWithinLimits } from './limits/query-shape.js';
import { MEGABYTE, overLimit, refusal, REQUEST_LIMITS } from './limits/refusal.js';
import { stoppedBy } from './limits/work-meter.js';
import { toPublicError } from './public-error.js';

const DRAIN_MS = 20_000;

/** Stopping Apollo also closes `httpServer`, once the requests under way are answered. */
export async function startGraphqlEndpoint(platform: Platform, schema: GraphQLSchema, httpServer: Server) {
  const apollo = new ApolloServer<Context>({
    schema,
    logger: platform.log,
    introspection: true,
    includeStacktraceInErrorResponses: false,
    persistedQueries: false,
    stopOnTerminationSignals: false,
    formatError: (_, error) => toPublicError(error, platform.log),
    plugins: [
      operationLimits,
      ApolloServerPluginDrainHttpServer({ httpServer, stopGracePeriodMillis: DRAIN_MS }),
      ApolloServerPluginCacheControlDisabled(),
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
    ],
  });
  await apollo.start();
  const execute = expressMiddleware(apollo, { context: async ({ res }) => res.locals.context as Context });
  return {
    handlers: [readRequest(platform), trustBearers, limitQueryShape, execute],
    stop: () => apollo.stop(),
  };
}

/** Authenticates before it reads, because only those who are signed in may send a large body. */
function readRequest(platform: Platform): RequestHandler {
  const signedIn = jsonBody(platform.config.limits.bodyMb, '');
  const signedOut = jsonBody(REQUEST_LIMITS.smallBodyMb, ' for those who are not signed in');
  return async (request, response, next) => {
    response.set('Cache-Control', 'no-store');
    const context = await createContext(platform, identify(platform.config, request, response));
    Object.assign(response.locals, { context, userId: context.viewer?.user.id });
    (context.viewer ? signedIn : signedOut)(request, response, next);
  };
}

/**
 * A page of another origin cannot send a bearer token without a preflight, which is all that Apollo's guard
 * asks for. Not so any `Authorization`: browsers add a proxy's Basic credentials by themselves.
 */
const trustBearers: RequestHandler = ({ headers }, _response, next) => {
  if (bearerToken(headers.authorization)) headers['apollo-require-preflight'] = 'true';
  next();
};

function jsonBody(megabytes: number, forWhom: string): RequestHandler {
  const read = express.json({ limit: megabytes * MEGABYTE });
  return (request, response, next) =>
    read(request, response, (error?: unknown) => {
      request.body ??= {};
      if (!error) return next();
      const { status } = error as { status?: number };
      // The parser's own message quotes the body.
      next(
        status === 413
          ? overLimit(`The request is larger than the limit of ${megabytes} MB${forWhom}.`, status)
          : refusal('BAD_REQUEST', 'The body of the request is not a JSON object in UTF-8.', status),
      );
    });
}

/** Apollo has no hook between parsing and validation that can refuse a request, so this goes before it. */
const limitQueryShape: RequestHandler = (request, response, next) => {
  const { query } = (request.method === 'GET' ? request.query : request.body) as { query?: unknown };
  try {
    const document = typeof query === 'string' ? parseWithinLimits(query) : null;
    response.locals.operation = document && getOperationAST(document)?.name?.value.slice(0, 100);
  } catch (error) {
    // Apollo answers a syntax error, in the media type that the client asked for.
    if (!(error instanceof GraphQLError) || error.extensions.code !== PARSE_FAILED) throw error;
  }
  next();
};

const operationLimits: ApolloServerPlugin<Context> = {
  requestDidStart: async () => ({
    async didResolveOperation({ schema, document, operation, request, contextValue }) {
      if (!operation) return;
      if (operation.operation === 'subscription') {
        throw refusal('BAD_REQUEST', 'Subscriptions need a WebSocket (graphql-ws) on this same path.');
      }
      checkOperation(contextValue, { schema, document, operation, variables: request.variables ?? {} });
    },
    async willSendResponse({ response, contextValue }) {
      const stopped = stoppedBy(contextValue);
      if (!stopped) return;
      response.body = {
        kind: 'single',
        singleResult: { errors: [toPublicError(stopped, contextValue.platform.log)] },
      };
      response.http.status = 400;
    },
  }),
};
