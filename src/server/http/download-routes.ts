import { pipeline } from 'node:stream/promises';
import { Router, type Request, type RequestHandler } from 'express';
import { FILE_FORMATS } from '../../files/export/file-formats.js';
import { FOLDERS, TEMPLATE_PATH } from '../features/downloads/addresses.js';
import { caseVersionFile, revisionFile, templateFile, type Download } from '../features/downloads/files.js';
import { resultsCsvPath } from '../features/reports/csv-address.js';
import { resultsCsv, type StreamedDownload } from '../features/reports/results-csv.js';
import { createContext, type Context } from '../graphql/context.js';
import { asUserError, type UserErrorCode } from '../graphql/user-error.js';
import type { Platform } from '../platform/platform.js';
import { identify } from './identify.js';
import { refusal } from './limits/refusal.js';
import { notFound } from './middleware.js';

const STATUSES: Partial<Record<UserErrorCode, number>> = {
  UNAUTHENTICATED: 401,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  LIMIT_EXCEEDED: 503,
};

function withStatus(error: unknown): never {
  const [fault] = asUserError(error)?.faults ?? [];
  throw fault ? refusal(fault.code, fault.message, STATUSES[fault.code]) : error;
}

/** Files for those who may see their content, known by the same token or cookie as at /graphql. */
export function downloadRoutes(platform: Platform): Router {
  const serve =
    (make: (context: Context, request: Request) => Promise<Download | StreamedDownload>): RequestHandler =>
    async (request, response) => {
      response.set('Cache-Control', 'no-store');
      const context = await createContext(platform, identify(platform.config, request, response));
      response.locals.userId = context.viewer?.user.id;
      const file = await make(context, request).catch(withStatus);
      response.attachment(file.name);
      if ('bytes' in file) return void response.send(Buffer.from(file.bytes));
      // A failure breaks the connection, so that no client takes a part for the whole.
      await pipeline(file.chunks, response).catch((err: NodeJS.ErrnoException) => {
        if (err.code !== 'ERR_STREAM_PREMATURE_CLOSE') platform.log.warn({ err }, 'A download broke off');
      });
    };

  const router = Router().get(
    TEMPLATE_PATH,
    serve((context, { query }) => templateFile(context, query.temperatureUnit)),
  );
  router.get(
    resultsCsvPath(':id'),
    serve((context, { params, query }) => resultsCsv(context, String(params.id), query)),
  );
  const makers = { [FOLDERS.CaseVersion]: caseVersionFile, [FOLDERS.Revision]: revisionFile };
  for (const [folder, make] of Object.entries(makers)) {
    for (const format of FILE_FORMATS) {
      router.get(
        `${folder}/:id.${format}`,
        serve((context, { params }) => make(context, String(params.id), format)),
      );
    }
  }
  // The web app would otherwise answer a mistyped address with its page.
  return router.use('/downloads', notFound);
}
