import { existsSync } from 'node:fs';
import { join } from 'node:path';
import express, { type RequestHandler, Router } from 'express';

/** What the addresses of the web app begin with. A test holds this to its routes. */
export const APP_SECTIONS = [
  '',
  'account',
  'cases',
  'compare',
  'inbox',
  'invitations',
  'new-team',
  'reset-password',
  'reviews',
  'revisions',
  'runs',
  'search',
  'sign-on',
  'teams',
];

/**
 * The built web app. It has its own router, so every address that a browser visits gets its one page:
 * an unknown one with status 404, lest a mistyped probe pass.
 */
export function webAppRoutes(root: string): Router {
  const page =
    (file: string): RequestHandler =>
    (request, response, next) => {
      if (!request.accepts('html')) return next();
      if (existsSync(join(root, file))) response.set('Cache-Control', 'no-cache').sendFile(file, { root });
      else response.status(503).type('text').send('The web app is not built. Run: npm run build\n');
    };
  const markUnknown: RequestHandler = (request, response, next) => {
    if (!APP_SECTIONS.includes(request.path.split('/')[1].toLowerCase())) response.status(404);
    next();
  };
  return (
    Router()
      // The names of these files hold a hash of their content.
      .use(
        '/assets',
        express.static(join(root, 'assets'), { immutable: true, maxAge: '1y', fallthrough: false }),
      )
      .use(express.static(root, { index: false }))
      .get('/graphiql', page('graphiql.html'))
      .get('/{*route}', markUnknown, page('index.html'))
  );
}
