import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { z } from 'zod';
import { OperatorError } from '../platform/operator-error.js';

export const FORMAT = 'heatloom-backup';
export const FORMAT_VERSION = 1;

/** A backup is gzipped JSON, one entry a line: the header, each table followed by its rows, and the end. */
const entryShape = z.union([
  z.array(z.string().nullable()),
  z.object({
    format: z.literal(FORMAT),
    version: z.int(),
    createdAt: z.string(),
    migrations: z.array(z.object({ name: z.string(), checksum: z.string() })),
  }),
  z.object({ table: z.string(), columns: z.array(z.string()) }),
  z.object({ rows: z.int(), sequences: z.record(z.string(), z.string()) }),
]);

export type Entry = z.infer<typeof entryShape>;

export const damaged = (path: string, reason: string) =>
  new OperatorError(`${path} is not a complete Heatloom backup: ${reason}. Nothing was restored.`);

export async function* readEntries(path: string): AsyncGenerator<Entry> {
  // An error of either stream surfaces in the loop.
  const text = pipeline(createReadStream(path), createGunzip(), () => undefined).setEncoding('utf8');
  let number = 0;
  let rest = '';
  try {
    for await (const chunk of text as AsyncIterable<string>) {
      const lines = chunk.split('\n');
      lines[0] = rest + lines[0];
      rest = lines.pop() ?? '';
      for (const line of lines) {
        number++;
        yield entryShape.parse(JSON.parse(line));
      }
    }
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code?.startsWith('E')) throw new OperatorError(`Cannot read ${path}: ${message}.`);
    throw damaged(path, code ? `it does not unpack as gzip (${message})` : `line ${number} is malformed`);
  }
}
