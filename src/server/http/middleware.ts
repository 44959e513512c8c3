import { STATUS_CODES } from 'node:http';
import cors from 'cors';
import type { ErrorRequestHandler, RequestHandler } from 'express';
import { GraphQLError } from 'graphql';
import helmet from 'helmet';
import { type Config, UNCOUNTED_PROXY } from '../platform/config.js';
import { isDatabaseUnavailable } from '../platform/database/unavailable.js';
import type { Platform } from '../platform/platform.js';
import { refusal } from './limits/refusal.js';
import { toPublicError } from './public-error.js';

export function securityHeaders({ publicOrigin }: Config): RequestHandler {
  const self = "'self'";
  return helmet({
    contentSecurityPolicy: {
      useDefaults: false,
      directives: {
        defaultSrc: [self],
        scriptSrc: [self],
        // Drawings and GraphiQL's editor bring their own styles.
        styleSrc: [self, "'unsafe-inline'"],
        imgSrc: [self, 'data:', 'blob:'],
        fontSrc: [self, 'data:'],
        workerSrc: [self, 'blob:'],
        objectSrc: ["'none'"],
        baseUri: ["'none'"],
        frameAncestors: ["'none'"],
        formAction: [self],
      },
    },
    // Browsers ignore this one over plain HTTP, and complain of it.
    crossOriginOpenerPolicy: Boolean(publicOrigin?.startsWith('https:')),
    strictTransportSecurity: publicOrigin?.startsWith('https:') ? { includeSubDomains: false } : false,
  });
}

/** Without `Access-Control-Allow-Credentials`: a page of another origin must bring a token. */
export function allowOrigins({ corsOrigins }: Config): RequestHandler {
  const allow = cors({
    origin: true,
    methods: ['GET', 'POST'],
    exposedHeaders: ['Content-Disposition'],
    maxAge: 600,
  });
  return (request, response, next) =>
    corsOrigins.includes(request.headers.origin ?? '') ? allow(request, response, next) : next();
}

const ROUTES = ['graphql', 'downloads', 'sso', 'health', 'metrics', 'assets'];

/** Logs the kind of address and never the address: that of an invitation holds its code. */
export function observeRequests({ log, metrics }: Platform): RequestHandler {
  return (request, response, next) => {
    const route = ROUTES.find((name) => name === request.path.split('/')[1]) ?? 'page';
    const stopTimer = metrics.requests.startTimer({ route });
    response.once('close', () => {
      const status = response.statusCode;
      const ms = Math.round(stopTimer({ status }) * 1000);
      const level = route === 'graphql' || route === 'downloads' ? 'info' : 'debug';
      const { userId, operation } = response.locals as { userId?: string; operation?: string };
      log[level]({ method: request.method, route, operation, userId, status, ms }, 'Request');
    });
    next();
  };
}

/** Warns once of a proxy that the settings do not know. */
export function noticeProxy({ config, log }: Platform): RequestHandler {
  let isKnown = config.proxies > 0 || config.warnings.includes(UNCOUNTED_PROXY);
  return (request, _response, next) => {
    if (!isKnown && request.headers['x-forwarded-for']) {
      isKnown = true;
      log.warn(UNCOUNTED_PROXY);
    }
    next();
  };
}

export const notFound: RequestHandler = () => {
  throw refusal('NOT_FOUND', 'There is nothing at this address.', 404);
};

/** Express's own handler would send the stack. It knows an error handler by its four parameters. */
export function answerErrors({ log }: Platform): ErrorRequestHandler {
  return (thrown: unknown, _request, response, next) => {
    if (response.headersSent) return next(thrown);
    const { status = 500 } = thrown as { status?: number };
    const error = status < 500 ? refusal('BAD_REQUEST', `${STATUS_CODES[status]}.`, status) : thrown;
    response.status(statusOf(error)).json({ errors: [toPublicError(error, log)] });
  };
}

function statusOf(error: unknown): number {
  if (!(error instanceof GraphQLError)) return isDatabaseUnavailable(error) ? 503 : 500;
  return (error.extensions.http as { status?: number } | undefined)?.status ?? 400;
}
