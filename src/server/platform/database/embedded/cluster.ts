import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  chownSync,
  closeSync,
  openSync,
  existsSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { OperatorError } from '../../operator-error.js';
import { ACCOUNT, accountCanReach } from './account.js';
import { LOOPBACK } from './sockets.js';

export const SUPERUSER = 'heatloom';

/** One PostgreSQL data directory, driven by `initdb` and `pg_ctl`. */
export class Cluster {
  readonly pidFile: string;

  constructor(
    private readonly bin: string,
    private readonly folder: string,
    private readonly durable: boolean,
  ) {
    this.pidFile = join(folder, 'postmaster.pid');
  }

  /** Works beside the folder and then renames, so that an interruption leaves nothing half made. */
  async create(password: string): Promise<void> {
    const draft = `${this.folder}.new`;
    const passwordFile = join(draft, 'password');
    rmSync(draft, { recursive: true, force: true });
    mkdirSync(draft, { mode: 0o700 });
    writeFileSync(passwordFile, password, { mode: 0o600 });
    if (ACCOUNT) for (const path of [draft, passwordFile]) chownSync(path, ACCOUNT.uid, ACCOUNT.gid);
    await this.run('initdb', draft, (here) => [
      ...['-D', join(here, 'data'), '-U', SUPERUSER, '--pwfile', join(here, 'password')],
      ...['-A', 'scram-sha-256', '-E', 'UTF8', '--locale=C'],
      ...['--locale-provider=builtin', '--builtin-locale=C.UTF-8'],
      ...(this.durable ? [] : ['--no-sync']),
    ]);
    renameSync(join(draft, 'data'), this.folder);
    rmSync(draft, { recursive: true });
  }

  async start(port: number): Promise<void> {
    const settings = [`port=${port}`, `listen_addresses=${LOOPBACK}`, 'unix_socket_directories='];
    // The text of a failed statement, and the row that it names, may hold a user's secrets.
    settings.push('log_min_error_statement=panic', 'log_error_verbosity=terse', 'log_checkpoints=off');
    if (!this.durable) settings.push('fsync=off', 'full_page_writes=off', 'max_connections=300');
    const options = settings.map((setting) => `-c ${setting}`).join(' ');
    await this.run('pg_ctl', this.folder, (here) => [
      ...['start', '-D', here, '-t', '600'],
      ...['-l', join(here, 'server.log'), '-o', options],
    ]);
  }

  async stop(): Promise<void> {
    try {
      await this.run('pg_ctl', this.folder, (here) => ['stop', '-D', here, '-m', 'fast']);
    } catch (error) {
      if (existsSync(this.pidFile)) throw error;
    }
  }

  /** What the lock file says of the server that runs, or last ran, here. */
  postmaster(): { pid: number; port: number } | null {
    try {
      const [pid, , , port] = readFileSync(this.pidFile, 'utf8').split('\n').map(Number);
      return pid > 0 && port > 0 ? { pid, port } : null;
    } catch {
      return null;
    }
  }

  private async run(tool: string, cwd: string, args: (here: string) => string[]): Promise<void> {
    // Below a private folder such as /root, `nobody` gets to its own files only by a descriptor that we open.
    const descriptors = accountCanReach(cwd) || process.platform !== 'linux' ? [] : [openSync(cwd, 'r')];
    const here = descriptors.length ? '/proc/self/fd/3' : cwd;
    const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('PG')));
    const child = spawn(join(this.bin, tool), args(here), {
      cwd,
      env: { ...env, LC_ALL: 'C' },
      stdio: ['ignore', 'ignore', 'pipe', ...descriptors],
      windowsHide: true,
      ...ACCOUNT,
    });
    descriptors.forEach((descriptor) => closeSync(descriptor));
    let output = '';
    child.stderr?.on('data', (chunk: Buffer) => (output += chunk.toString()));
    const [code] = (await once(child, 'exit')) as [number | null];
    child.stderr?.destroy();
    if (code === 0) return;
    const log = join(this.folder, 'server.log');
    const tail = existsSync(log) ? readFileSync(log, 'utf8').split('\n').slice(-6).join('\n') : '';
    throw new OperatorError(`The embedded PostgreSQL failed in ${this.folder}:\n${output}${tail}`.trim());
  }
}
