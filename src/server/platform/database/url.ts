import { OperatorError } from '../operator-error.js';

/** PostgreSQL cuts a longer name short. */
const LONGEST_NAME_BYTES = 63;

// The URL is edited as text: `URL` refuses the form without a host, which `pg` reads as a Unix socket.
const parametersOf = (url: string) => new URLSearchParams(/\?([^#]*)/.exec(url)?.[1]);

/** The last `schema=`, as `withSchema` appends one. */
export const namedSchema = (url: string): string | undefined =>
  parametersOf(url).getAll('schema').at(-1) || undefined;

export const schemaOf = (url: string): string => namedSchema(url) ?? 'public';

export function withSchema(url: string, schema: string): string {
  const address = url.replace(/#.*/s, '');
  return `${address}${address.includes('?') ? '&' : '?'}schema=${encodeURIComponent(schema)}`;
}

/** `pg` verifies the certificate in these modes too, and prints a warning unless told so by name. */
export function driverUrl(url: string): string {
  if (parametersOf(url).get('uselibpqcompat') === 'true') return url;
  return url.replace(/([?&]sslmode=)(prefer|require|verify-ca)(?=[&#]|$)/g, '$1verify-full');
}

/** The messages quote nothing of the URL, which holds a password. */
export function checkUrl(url: string): void {
  const parsed = URL.parse(url) ?? URL.parse(url.replace('@/', '@socket/'));
  // A password such as 123/abc parses, with the user as the host and the rest as the database.
  const isCutShort = parsed && !parsed.username && /^[^?#]*:[^=]*@/.test(url.replace(/^\w+:/, ''));
  if (!parsed || isCutShort || parsed.hash.includes('@')) {
    throw new OperatorError(
      'DATABASE_URL is not of the form postgresql://USER:PASSWORD@HOST:PORT/DATABASE. ' +
        'In the password, write # as %23, / as %2F, ? as %3F and % as %25, or give it in PGPASSWORD.',
    );
  }
  const schema = schemaOf(url);
  if (Buffer.byteLength(schema) > LONGEST_NAME_BYTES || /["\0]/.test(schema)) {
    throw new OperatorError(
      `The schema in DATABASE_URL must have at most ${LONGEST_NAME_BYTES} bytes and no double quote.`,
    );
  }
}
