import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { startScratchPostgres } from '../../scripts/scratch-postgres.js';
import { createDatabase } from '../../src/server/platform/database/client.js';
import { withConnection } from '../../src/server/platform/database/connection.js';
import { embeddedUrl, readCredentials } from '../../src/server/platform/database/embedded/credentials.js';
import { isListening } from '../../src/server/platform/database/embedded/sockets.js';
import { serverAt } from '../support/company-database.js';
import { Designer } from '../support/designer.js';
import { temporaryFolder } from '../support/temporary-folder.js';
import { until } from '../support/until.js';
import { command, ENDLESS, serve, sharedDatabase, SHORTEN } from '../support/processes.js';
import { openSocket, RUN_PROGRESS } from '../support/socket.js';

async function embeddedServer(flags?: string[]) {
  const env = { HEATLOOM_DATA_DIR: temporaryFolder(), HEATLOOM_CONCURRENT_RUNS: '1' };
  const server = await serve(env, flags);
  const credentials = await until(() => readCredentials(env.HEATLOOM_DATA_DIR));
  const db = createDatabase(embeddedUrl(credentials));
  onTestFinished(() => db.$disconnect());
  return { env, server, db, postgresRuns: () => isListening({ host: '127.0.0.1', port: credentials.port }) };
}

it('starts from nothing: embedded PostgreSQL, the example solved, a link that works once', async () => {
  const { env, server, db, postgresRuns } = await embeddedServer([]);
  // Only the first of its two runs is looked at.
  await until(
    async () => (await db.run.updateMany({ where: { method: 'simultaneous' }, data: { work: 1 } })).count,
  );
  const [, cost] = await server.printed(/hybrid method:[^]*?Total annual cost ([\d,]+)/);
  // Within 0.5 % of the paper's 210,379
  expect(Number(cost.replaceAll(',', ''))).toBeLessThanOrEqual(211_431);
  const [, invitationCode] = await server.printed(/\/invitations\/(\S+)/);
  const owner = await Designer.joinWithTinyCase(server.url, { invitationCode });
  await expect(Designer.joinWithTinyCase(server.url, { invitationCode })).rejects.toThrow(/invitation/i);

  const second = await command(['serve'], env);
  expect(second.code).toBe(1);
  expect(second.stderr).toMatch(/^error: Another Heatloom process is using the data folder .*\n$/);

  const { stdout } = await command(['reset-password', owner.email], env);
  expect((await owner.query('{ viewer { id } }')).viewer).toBeNull();
  const { token } = await owner.mutate('signIn', { email: owner.email, password: stdout.trim() }, 'token');
  expect(token).toBeTruthy();

  expect(await server.kill('SIGTERM')).toBe(0);
  expect(await postgresRuns()).toBe(false);
  for (const secret of [invitationCode, owner.password, owner.token, token]) {
    expect(server.output.stderr).not.toContain(secret);
  }
  const restarted = await serve(env, []);
  expect(restarted.output.stdout).not.toContain('/invitations/');
});

it('takes a run up again after kill -9 of the whole server, and starts the embedded PostgreSQL again when that is killed', async () => {
  const { env, server, db, postgresRuns } = await embeddedServer();
  const designer = await Designer.joinWithTinyCase(server.url);
  const id = await designer.startRun(ENDLESS);
  await until(async () => (await designer.run(id)).progress);
  await db.run.updateMany(SHORTEN);
  await server.kill('SIGKILL');
  await until(async () => !(await postgresRuns()));

  const restarted = await serve(env);
  expect(await designer.at(restarted.url).finished(id)).toMatchObject({ status: 'SUCCEEDED', attempt: 2 });
  const { case: stored } = await designer
    .at(restarted.url)
    .query('query ($id: ID!) { case(id: $id) { revisions { totalCount } } }', { id: designer.caseId });
  expect(stored.revisions.totalCount).toBe(1);

  const pidFile = join(env.HEATLOOM_DATA_DIR, 'postgres', 'postmaster.pid');
  process.kill(parseInt(readFileSync(pidFile, 'utf8')), 'SIGKILL');
  await until(() => restarted.output.stderr.includes('Restarted the embedded PostgreSQL'));
  await until(async () => (await fetch(`${restarted.url}/health/ready`)).ok);
  const again = designer.at(restarted.url);
  expect((await again.finished(await again.startRun())).status).toBe('SUCCEEDED');
});

it('answers clearly while PostgreSQL is down, and then goes on with queries, runs and subscriptions', async () => {
  const { postgres, url, remove } = await startScratchPostgres();
  onTestFinished(remove);
  const server = await serve({ DATABASE_URL: url, HEATLOOM_WORKER_TIMEOUT_SECONDS: '60' });
  const status = async (path: string) => (await fetch(`${server.url}/health/${path}`)).status;
  const designer = await Designer.joinWithTinyCase(server.url);
  const [endless, brief] = [await designer.startRun(ENDLESS), await designer.startRun()];
  const socket = openSocket(designer);
  const heard = socket.listen(RUN_PROGRESS, { id: endless });
  await until(async () => (await designer.run(brief)).status !== 'QUEUED');
  await until(() => heard.results.some(({ data }) => data.runProgress.status === 'RUNNING'));

  await postgres.stop();
  const unavailable = [
    expect.objectContaining({
      message: expect.stringContaining('database is not available'),
      extensions: { code: 'SERVICE_UNAVAILABLE' },
    }),
  ];
  expect(await designer.send('{ viewer { id } }')).toEqual({ errors: unavailable });
  expect(await socket.send('{ viewer { id } }')).toEqual({ errors: unavailable });
  const signIn =
    'mutation { signIn(input: { email: "a@example.com", password: "some password" }) { token } }';
  expect((await new Designer(server.url).send(signIn)).errors).toEqual(unavailable);
  expect([await status('live'), await status('ready')]).toEqual([200, 503]);

  await postgres.start();
  await until(async () => (await status('ready')) === 200);
  expect(await designer.finished(brief)).toMatchObject({ status: 'SUCCEEDED', attempt: 1 });
  expect((await designer.finished(await designer.startRun())).status).toBe('SUCCEEDED');
  await designer.mutate('runCancel', { runId: endless });
  expect((await heard.ended).at(-1)).toEqual({ data: { runProgress: { status: 'CANCELLED' } } });
  expect(server.logs().filter(({ level }) => level === 'error')).toEqual([]);
});

it.each(['SIGTERM', 'SIGHUP'] as const)(
  'on %s answers the requests under way and hands its runs back',
  async (signal) => {
    const { db, env } = await sharedDatabase();
    const server = await serve(env);
    const designer = await Designer.joinWithTinyCase(server.url);
    const id = await designer.startRun(ENDLESS);
    await until(async () => (await designer.run(id)).progress);
    const heard = openSocket(designer).listen(RUN_PROGRESS, { id });
    await until(() => heard.results.length);

    await withConnection(env.DATABASE_URL, async (holder) => {
      await holder.query('BEGIN; LOCK TABLE "Membership"');
      const request = designer.mutate('teamCreate', { name: 'Last' }, 'team { name }');
      await until(async () => {
        const waiting = await db.$queryRaw<unknown[]>`
        SELECT FROM pg_stat_activity
        WHERE datname = current_database() AND wait_event_type = 'Lock' AND query LIKE 'INSERT%Membership%'`;
        return waiting.length;
      });
      // The whole group gets it.
      process.kill(server.logs().find(({ solverPid }) => solverPid).solverPid, signal);
      server.child.kill(signal);
      await until(
        async () => !(await isListening({ host: '127.0.0.1', port: Number(new URL(server.url).port) })),
      );
      await holder.query('COMMIT');
      expect((await request).team.name).toBe('Last');
    });
    expect(await server.exited).toBe(0);
    expect((await heard.ended).at(-1).closed.code).toBe(1001);
    expect(await db.run.findFirst()).toMatchObject({ status: 'QUEUED', crashes: 0, workerId: null });

    await db.run.updateMany(SHORTEN);
    const successor = designer.at((await serverAt(env.DATABASE_URL, { worker: true })).url);
    expect(await successor.finished(id)).toMatchObject({ status: 'SUCCEEDED', attempt: 2 });
  },
);

it('says in one line what keeps it from starting', async () => {
  const { env } = await sharedDatabase();
  const { port } = new URL((await serverAt(env.DATABASE_URL)).url);
  const wrongPassword = Object.assign(new URL(env.DATABASE_URL), {
    username: 'nobody',
    password: 'hunter2',
  }).href;
  const outcomes = await Promise.all([
    command(['serve'], { ...env, PORT: port }),
    command(['serve'], { DATABASE_URL: wrongPassword }),
    command(['worker'], {}),
    command(['reset-password', 'nobody@example.com'], env),
    command(['backup', 'unused.gz'], { HEATLOOM_DATA_DIR: temporaryFolder() }),
  ]);
  expect(outcomes).toEqual(
    [
      /another program is using that port/,
      /Cannot connect to PostgreSQL(?!.*hunter2)/,
      /needs DATABASE_URL/,
      /No account/,
      /no database in/,
    ].map(({ source }) => ({
      code: 1,
      stdout: '',
      stderr: expect.stringMatching(new RegExp(`^error: .*${source}.*\n$`)),
    })),
  );
});
