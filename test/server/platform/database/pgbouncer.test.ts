import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { ACCOUNT } from '../../../../src/server/platform/database/embedded/account.js';
import { freePort, isListening } from '../../../../src/server/platform/database/embedded/sockets.js';
import { companyDatabase, serverAt, setUpAt } from '../../../support/company-database.js';
import { Designer } from '../../../support/designer.js';
import { describeWith, findProgram } from '../../../support/outside-program.js';
import { work } from '../../../support/processes.js';
import { openSocket, RUN_PROGRESS } from '../../../support/socket.js';
import { temporaryFolder } from '../../../support/temporary-folder.js';
import { until } from '../../../support/until.js';

const [pgbouncer, openssl] = [findProgram('pgbouncer'), findProgram('openssl')];

/** Gives the URL of the same database through PgBouncer. */
async function pooled(url: string, settings: string[], folder = temporaryFolder()) {
  const { hostname, port, username, password } = new URL(url);
  const listen = { host: '127.0.0.1', port: await freePort() };
  chmodSync(folder, 0o755);
  writeFileSync(join(folder, 'users'), `"${username}" "${decodeURIComponent(password)}"\n`);
  const lines = [
    ...['[databases]', `* = host=${hostname} port=${port}`, '[pgbouncer]', 'unix_socket_dir ='],
    ...[`listen_addr = ${listen.host}`, `listen_port = ${listen.port}`],
    ...['auth_type = scram-sha-256', 'auth_file = users', ...settings],
  ];
  writeFileSync(join(folder, 'pgbouncer.ini'), `${lines.join('\n')}\n`);
  const child = spawn(pgbouncer, ['pgbouncer.ini'], { cwd: folder, stdio: 'ignore', ...ACCOUNT });
  const closed = once(child, 'close');
  onTestFinished(async () => void (child.kill('SIGKILL'), await closed));
  await until(async () => child.exitCode !== null || (await isListening(listen)));
  return Object.assign(new URL(url), { host: `${listen.host}:${listen.port}` }).href;
}

describeWith(pgbouncer && openssl, 'pgbouncer or openssl was not found', 'behind PgBouncer', () => {
  it('migrates, solves, sends events and keeps the time in session mode', async () => {
    const { url, sql, setDefaults } = await companyDatabase({ migrated: false });
    await setDefaults({ TimeZone: "'Asia/Tokyo'" });
    const server = await serverAt(await pooled(url, ['pool_mode = session']), { worker: true });
    const designer = await Designer.joinWithTinyCase(server.url);
    const heard = await openSocket(designer).listen(RUN_PROGRESS, { id: await designer.startRun() }).ended;

    expect(heard.at(-1).data.runProgress.status).toBe('SUCCEEDED');
    const [{ finishedAt, now }] = await sql('SELECT "finishedAt", now() FROM "Run"');
    expect(Math.abs(finishedAt - now)).toBeLessThan(3600_000);
  });

  it('refuses transaction mode, and says what to take out of the URL', async () => {
    const url = await pooled((await companyDatabase()).url, ['pool_mode = transaction']);
    await expect(setUpAt(url)).rejects.toThrow('pool_mode = session');
    await expect(setUpAt(`${url}&lock_timeout=5`)).rejects.toThrow(/lock_timeout.*out of DATABASE_URL/);
    await expect(setUpAt(`${url}&sslmode=prefer`)).rejects.toThrow('set sslmode=disable');
  });

  it('says what to set for a certificate that it cannot verify, and logs only JSON', async () => {
    const folder = temporaryFolder();
    const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout key -out cert';
    const names = ['-subj', '/CN=localhost', '-addext', 'subjectAltName=IP:127.0.0.1,DNS:localhost'];
    execFileSync(openssl, [...request.split(' '), ...names], { cwd: folder, stdio: 'ignore' });
    chmodSync(join(folder, 'key'), 0o644);
    const tls = ['client_tls_sslmode = require', 'client_tls_key_file = key', 'client_tls_cert_file = cert'];
    const url = await pooled((await companyDatabase()).url, tls, folder);

    await expect(setUpAt(`${url}&sslmode=require`)).rejects.toThrow(/sslrootcert=FILE.*sslmode=no-verify/);
    await setUpAt(`${url}&sslmode=no-verify`);
    const worker = await work({ DATABASE_URL: `${url}&sslmode=require&sslrootcert=${join(folder, 'cert')}` });
    expect((await fetch(`${worker.url}/health/ready`)).status).toBe(200);
    expect(worker.logs().filter(({ level }) => level !== 'info')).toEqual([]);
  });
});
