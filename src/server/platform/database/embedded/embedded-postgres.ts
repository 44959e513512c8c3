import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { OperatorError } from '../../operator-error.js';
import { type Binaries, installedBinaries } from './binaries.js';
import { Cluster } from './cluster.js';
import { credentialsFile, embeddedUrl, readCredentials, writeCredentials } from './credentials.js';
import { lockFolder } from './folder-lock.js';
import { guardPostgres } from './guard.js';
import { packagedBinaries } from './packaged-binaries.js';
import { freePort, isListening, LOOPBACK } from './sockets.js';

const START_ATTEMPTS = 10;

export class FolderInUseError extends OperatorError {}

/** A PostgreSQL that belongs to this process, on loopback only and with a random password. */
export class EmbeddedPostgres {
  private dismissGuard?: () => void;

  private constructor(
    readonly url: string,
    private readonly port: number,
    private readonly cluster: Cluster,
    readonly binaries: Binaries,
    private readonly release: () => Promise<void>,
  ) {}

  /** `durable: false` gives up crash safety for speed, for scratch databases. */
  static async open(folder: string, { durable = true } = {}): Promise<EmbeddedPostgres> {
    const dataDir = resolve(folder);
    mkdirSync(dataDir, { recursive: true });
    const unlock = await lockFolder(dataDir);
    if (!unlock) {
      throw new FolderInUseError(
        `Another Heatloom process is using the data folder ${dataDir}. ` +
          'Stop it, or set HEATLOOM_DATA_DIR to another folder.',
      );
    }
    let binaries: Binaries | undefined;
    const release = async () => {
      if (binaries?.copy) rmSync(binaries.copy, { recursive: true, force: true });
      await unlock();
    };
    try {
      binaries = installedBinaries() ?? packagedBinaries();
      const clusterDir = join(dataDir, 'postgres');
      const cluster = new Cluster(binaries.bin, clusterDir, durable);
      const stored = readCredentials(dataDir);
      const exists = existsSync(clusterDir);
      if (exists && !stored) {
        throw new OperatorError(`${credentialsFile(dataDir)} is missing. It holds the database's password.`);
      }
      // We hold the lock, so a PostgreSQL that still runs here has lost its owner.
      if (await isRunning(cluster)) await cluster.stop();
      const credentials = {
        password: stored?.password ?? randomBytes(24).toString('hex'),
        port: await freePort(stored?.port),
      };
      writeCredentials(dataDir, credentials);
      if (!exists) await cluster.create(credentials.password);
      const postgres = new EmbeddedPostgres(
        embeddedUrl(credentials),
        credentials.port,
        cluster,
        binaries,
        release,
      );
      await postgres.start();
      return postgres;
    } catch (error) {
      await release();
      throw error;
    }
  }

  /** Starts it on the same port as before, unless it is running. Returns whether it had to. */
  async start(): Promise<boolean> {
    if (this.isAlive() && this.dismissGuard) return false;
    for (let attempt = 1; ; attempt++) {
      try {
        await this.cluster.start(this.port);
        break;
      } catch (error) {
        // The processes of a killed predecessor need a moment to let go of the folder.
        if (attempt === START_ATTEMPTS || !this.cluster.postmaster()) throw error;
        await sleep(500);
      }
    }
    this.dismissGuard?.();
    this.dismissGuard = guardPostgres(this.binaries, this.cluster.pidFile, this.pid ?? 0);
    return true;
  }

  get pid(): number | undefined {
    return this.cluster.postmaster()?.pid;
  }

  async stop(): Promise<void> {
    if (this.isAlive()) await this.cluster.stop();
    this.dismissGuard?.();
  }

  /** Stops it and frees the folder. */
  async close(): Promise<void> {
    await this.stop();
    await this.release();
  }

  private isAlive(): boolean {
    const { pid } = this;
    try {
      return pid !== undefined && process.kill(pid, 0);
    } catch {
      return false;
    }
  }
}

async function isRunning(cluster: Cluster): Promise<boolean> {
  const port = cluster.postmaster()?.port;
  return port !== undefined && isListening({ host: LOOPBACK, port });
}
