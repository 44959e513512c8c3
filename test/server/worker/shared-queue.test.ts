import { Logger, runMigrations } from 'graphile-worker';
import { expect, it } from 'vitest';
import { companyDatabase, serverAt } from '../../support/company-database.js';
import { until } from '../../support/until.js';

it("solves the runs that 0.1.0 had queued in graphile-worker, and leaves others' jobs there alone", async () => {
  const { url, db, sql, fillAsFirstRelease } = await companyDatabase({ migrated: false });
  await fillAsFirstRelease();
  await runMigrations({ connectionString: url, logger: new Logger(() => () => undefined) });
  await sql(`
    INSERT INTO "Run" (id, "teamId", "caseId", "caseVersionId", number, method, configuration, xp, "maxShells", "allowSplits", seed)
    SELECT gen_random_uuid(), "teamId", "caseId", "caseVersionId", 3, method, configuration, xp, "maxShells", "allowSplits", seed
    FROM "Run" WHERE number = 1;
    SELECT graphile_worker.add_job('run', '{"runId": "payroll"}'), graphile_worker.add_job('send_mail')`);
  const jobs = () => sql('SELECT * FROM graphile_worker.jobs ORDER BY id');
  const theirs = await jobs();
  await sql(`SELECT graphile_worker.add_job('run', json_build_object('runId', id), job_key := id::text)
    FROM "Run" WHERE status = 'QUEUED'`);

  await serverAt(url, { worker: true });
  await until(() => db.run.findFirst({ where: { number: 3, status: 'SUCCEEDED', attempt: 1 } }));
  expect(theirs).toHaveLength(2);
  expect(await jobs()).toEqual(theirs);
});
