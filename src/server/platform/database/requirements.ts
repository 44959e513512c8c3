import type pg from 'pg';
import { OperatorError } from '../operator-error.js';
import { connect } from './connection.js';

const OLDEST_POSTGRES = 15;
const BAD_CERTIFICATE = /CERT|SELF_SIGNED|UNABLE_TO_(GET_ISSUER|VERIFY_LEAF)/;

/** With the database's own settings. The message leaves out the URL, which holds a password. */
export async function firstConnection(url: string): Promise<pg.Client> {
  try {
    return await connect(url, { bare: true });
  } catch (error) {
    const { message, code = '' } = error as NodeJS.ErrnoException;
    throw new OperatorError(`Cannot connect to PostgreSQL: ${message || code}.${remedy(message, code)}`);
  }
}

function remedy(message: string, code: string): string {
  if (BAD_CERTIFICATE.test(code)) {
    return (
      ' Unlike psql, Heatloom verifies the certificate under sslmode=require too. In DATABASE_URL, add' +
      " sslrootcert=FILE with the authority's certificate, or set sslmode=no-verify to encrypt without verifying."
    );
  }
  if (message.includes('does not support SSL')) return ' To do without, set sslmode=disable in DATABASE_URL.';
  if (message.includes('unsupported startup parameter')) return ' Take that out of DATABASE_URL.';
  if (message.includes('URI malformed')) return ' In the password in DATABASE_URL, write % as %25.';
  return '';
}

/** Refuses what no setting of a session can mend. */
export async function checkRequirements(client: pg.Client, url: string, anyEncoding: boolean): Promise<void> {
  const { version, encoding, pid } = await describe(client);
  if (parseInt(version) < OLDEST_POSTGRES) {
    throw new OperatorError(`Heatloom needs PostgreSQL ${OLDEST_POSTGRES} or later, and found ${version}.`);
  }
  if (encoding !== 'UTF8' && !anyEncoding) {
    throw new OperatorError(
      `The database's encoding is ${encoding}, and names such as "ΔT 10" need UTF8. Make one by ` +
        "CREATE DATABASE heatloom ENCODING 'UTF8' TEMPLATE template0, " +
        'and move any data there by heatloom backup and heatloom restore.',
    );
  }
  const second = await firstConnection(url);
  const other = await describe(second).finally(() => second.end());
  if (other.pid === pid || (await describe(client)).pid !== pid) {
    throw new OperatorError(
      'DATABASE_URL leads to a pooler that shares sessions between clients, which loses settings and events. ' +
        'Connect directly, or in session mode (pool_mode = session in PgBouncer).',
    );
  }
}

async function describe(client: pg.Client) {
  const { rows } = await client.query<{ version: string; encoding: string; pid: number }>(
    `SELECT current_setting('server_version') AS version, current_setting('server_encoding') AS encoding,
       pg_backend_pid() AS pid`,
  );
  return rows[0];
}
