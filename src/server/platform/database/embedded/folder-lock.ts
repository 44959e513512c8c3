import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { realpathSync } from 'node:fs';
import { unlink } from 'node:fs/promises';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { isListening } from './sockets.js';

const LONGEST_SOCKET_PATH = 100;

/**
 * Returns the function that frees the folder, or null where a live process holds it.
 * The lock is a listening socket: unlike a file with a process id, it dies with its owner.
 */
export async function lockFolder(folder: string): Promise<(() => Promise<void>) | null> {
  const path = socketPath(realpathSync(folder));
  for (;;) {
    const server = createServer((socket) => socket.destroy()).unref();
    try {
      await once(server.listen(path), 'listening');
      return async () => void (await once(server.close(), 'close'));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error;
    }
    if (await isListening({ path })) return null;
    // Not `rm`: after a `stat` of a socket, Node.js stops following symbolic links as it resolves modules.
    await unlink(path).catch((error: unknown) => {
      if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
    });
  }
}

function socketPath(folder: string): string {
  const name = `heatloom-${createHash('sha256').update(folder).digest('hex').slice(0, 16)}`;
  if (process.platform === 'win32') return `\\\\.\\pipe\\${name}`;
  const inside = join(folder, 'lock');
  return Buffer.byteLength(inside) <= LONGEST_SOCKET_PATH ? inside : join(tmpdir(), name);
}
