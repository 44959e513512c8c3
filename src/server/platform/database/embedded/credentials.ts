import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { SUPERUSER } from './cluster.js';
import { LOOPBACK } from './sockets.js';

/** Kept in the data folder, so that other commands can reach the PostgreSQL of a running server. */
export interface Credentials {
  password: string;
  port: number;
}

export const credentialsFile = (dataDir: string) => join(dataDir, 'postgres.json');

export function readCredentials(dataDir: string): Credentials | null {
  const file = credentialsFile(dataDir);
  return existsSync(file) ? (JSON.parse(readFileSync(file, 'utf8')) as Credentials) : null;
}

export function writeCredentials(dataDir: string, credentials: Credentials): void {
  const file = credentialsFile(dataDir);
  writeFileSync(`${file}.new`, JSON.stringify(credentials), { mode: 0o600, flush: true });
  renameSync(`${file}.new`, file);
}

export const embeddedUrl = ({ password, port }: Credentials): string =>
  `postgresql://${SUPERUSER}:${password}@${LOOPBACK}:${port}/postgres?sslmode=disable`;
