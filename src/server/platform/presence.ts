import { randomBytes } from 'node:crypto';
import { hostname } from 'node:os';
import type pg from 'pg';
import { Prisma } from './database/generated/client.js';

/** The random part tells a restarted container from its predecessor, which had the same name and number. */
export const newProcessId = (): string => `${hostname()}:${process.pid}:${randomBytes(4).toString('hex')}`;

/** The lock lasts as long as the connection, which ends with the process but outlasts a silent network. */
export async function announcePresence(connection: pg.Client, processId: string): Promise<void> {
  await connection.query('SELECT pg_advisory_lock_shared(hashtextextended($1, 0))', [processId]);
}

/** Whether PostgreSQL still has the connection of the process that an SQL expression names. */
export const isPresent = (processId: Prisma.Sql): Prisma.Sql => Prisma.sql`EXISTS (
  SELECT FROM pg_locks
  WHERE locktype = 'advisory' AND (classid::int8 << 32 | objid::int8) = hashtextextended(${processId}, 0))`;

/** Whether the id is that of a process that ran on this machine and has ended. */
export function hasEndedHere(processId: string): boolean {
  const [host, pid] = processId.split(':');
  if (host !== hostname()) return false;
  if (Number(pid) === process.pid) return true;
  try {
    return !process.kill(Number(pid), 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH';
  }
}
