import { type Request, type RequestHandler, type Response, Router } from 'express';
import { z } from 'zod';
import { startSession } from '../features/accounts/tokens.js';
import { admit, LINK_MINUTES, type Refusal } from '../features/sign-on/admit.js';
import { Provider } from '../features/sign-on/provider.js';
import type { Platform } from '../platform/platform.js';
import { isSecure, readCookie, setCookie } from './cookies.js';

const CALLBACK = '/sso/callback';
/** The page of the web app that links an identity, or says what went wrong */
const PAGE = '/sign-on';
const TRIP_MINUTES = 15;
const LONGEST_PATH = 2000;

/** Only its own browser could have changed it, so it needs no signature. */
const tripShape = z.object({
  state: z.string(),
  nonce: z.string(),
  verifier: z.string(),
  to: z.string(),
  isLinking: z.boolean(),
});

function tripOf(request: Request) {
  return tripShape.safeParse(parsedOrNull(readCookie(request, 'trip'))).data;
}

function parsedOrNull(text = ''): unknown {
  try {
    return JSON.parse(Buffer.from(text, 'base64url').toString());
  } catch {
    return null;
  }
}

/** A path on this server, whatever was asked for */
function localPath(to: unknown): string {
  const url = typeof to === 'string' && to.length <= LONGEST_PATH ? URL.parse(to, 'http://here') : null;
  return url?.origin === 'http://here' ? url.pathname.replace(/^\/+/, '/') + url.search : '/';
}

const inMinutes = (minutes: number) => new Date(Date.now() + minutes * 60_000);

const fail = (response: Response, failure: Refusal | 'provider' | 'denied' | 'expired') =>
  response.redirect(303, `${PAGE}?failure=${failure}`);

/** `/sso/start?to=PATH` leads to the provider, and that back to the callback. With `link`, for the account in use. */
export function signOnRoutes(platform: Platform): Router {
  const { config, db, log } = platform;
  if (!config.provider) return Router();
  const provider = new Provider(config.provider);
  const originOf = (request: Request) =>
    config.publicOrigin ?? `${isSecure(config, request) ? 'https' : 'http'}://${request.headers.host}`;
  /** The error's cause may hold tokens and claims. */
  const report = ({ message, code, error }: Error & { code?: string; error?: string }) => {
    log.warn({ reason: message, code, answer: error }, 'Single sign-on failed');
    return null;
  };

  const start: RequestHandler = async (request, response) => {
    const begun = await provider.begin(originOf(request) + CALLBACK).catch(report);
    if (!begun) return fail(response, 'provider');
    const trip = { ...begun.challenge, to: localPath(request.query.to), isLinking: 'link' in request.query };
    const text = Buffer.from(JSON.stringify(trip)).toString('base64url');
    setCookie(config, response, 'trip', text, inMinutes(TRIP_MINUTES));
    response.redirect(303, begun.url.href);
  };

  const finish: RequestHandler = async (request, response) => {
    const trip = tripOf(request);
    if (!trip || trip.state !== request.query.state) return fail(response, 'expired');
    setCookie(config, response, 'trip', '', new Date(0));
    if (request.query.error === 'access_denied') return fail(response, 'denied');
    const url = new URL(originOf(request) + CALLBACK);
    url.search = new URL(request.originalUrl, url).search;
    const claims = await provider.complete(url, trip).catch(report);
    if (!claims) return fail(response, 'provider');

    const to = localPath(trip.to);
    const invitationCode = /^\/invitations\/([\w-]+)/.exec(to)?.[1];
    const admission = await admit(platform, claims, { isLinking: trip.isLinking, invitationCode });
    if ('refusal' in admission) return fail(response, admission.refusal);
    if ('linkSecret' in admission) {
      setCookie(config, response, 'link', admission.linkSecret, inMinutes(LINK_MINUTES));
      return response.redirect(303, `${PAGE}?${new URLSearchParams({ to }).toString()}`);
    }
    const { secret, expiresAt } = await startSession(db, admission.user.id);
    setCookie(config, response, 'session', secret, expiresAt);
    response.redirect(303, to);
  };

  const noStore: RequestHandler = (_request, response, next) => {
    response.set('Cache-Control', 'no-store');
    next();
  };
  return Router().get('/sso/start', noStore, start).get(CALLBACK, noStore, finish);
}
