import { randomUUID } from 'node:crypto';
import { GraphQLError, type GraphQLFormattedError } from 'graphql';
import { asUserError } from '../graphql/user-error.js';
import { isDatabaseUnavailable, writeRefusal } from '../platform/database/unavailable.js';
import type { Log } from '../platform/log.js';

const UNAVAILABLE = 'The database is not available at the moment. Try again shortly.';

/** What a client may see of an error. One that is ours goes to the log, under a reference. */
export function toPublicError(error: unknown, log: Log): GraphQLFormattedError {
  const outer = error instanceof GraphQLError ? error : null;
  const { locations, path } = outer?.toJSON() ?? {};
  const place = { ...(locations && { locations }), ...(path && { path }) };
  const cause = rootCause(error);

  const known = asUserError(cause);
  if (known) return { message: known.message, ...place, extensions: known.extensions };
  // Without a path no resolver has run: it is a fault of the request, such as a scalar that does not parse.
  if (outer && (cause instanceof GraphQLError || (!path && locations))) {
    const extensions = {
      ...outer.extensions,
      code: outer.extensions.code ?? 'BAD_USER_INPUT',
      http: undefined,
    };
    return { message: withoutValues(outer.message, (cause as Error).message), ...place, extensions };
  }
  if (isDatabaseUnavailable(cause)) {
    const refusal = writeRefusal(cause);
    const message = refusal
      ? `The database is ${refusal} at the moment, so this was not saved. Try again later.`
      : UNAVAILABLE;
    return { message, ...place, extensions: { code: 'SERVICE_UNAVAILABLE' } };
  }
  const reference = randomUUID();
  log.error({ err: cause, reference, path }, 'A request failed');
  return {
    message: `Something went wrong on the server. Its log has the details under ${reference}.`,
    ...place,
    extensions: { code: 'INTERNAL_SERVER_ERROR', reference },
  };
}

function rootCause(error: unknown): unknown {
  return error instanceof GraphQLError && error.originalError ? rootCause(error.originalError) : error;
}

/** graphql-js quotes the input that it refuses, and a password may be part of that. */
function withoutValues(message: string, reason: string): string {
  const variable = /^Variable "\$\w+" got invalid value/.exec(message)?.[0];
  if (variable && message.endsWith(`; ${reason}`)) {
    const at = / at "[\w.[\]]+"$/.exec(message.slice(0, -reason.length - 2))?.[0] ?? '';
    return `${variable}${at}; ${withoutValues(reason, '')}`;
  }
  return message
    .replace(/^(String cannot represent a non string value): .*/s, '$1.')
    .replace(/^(\w+ cannot represent [\w -]+): [[{].*/s, '$1.')
    .replace(/^(Expected value of type "[^"]+"), found (?!null).*/s, '$1.')
    .replace(/^(Syntax Error: .*?String) ".*/s, '$1.');
}
