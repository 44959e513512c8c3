-- Workers take waiting runs from "Run" itself, by the time of each team's last turn.
CREATE INDEX "Run_teamId_startedAt_idx" ON "Run"("teamId", "startedAt");

-- Release 0.1.0 kept a job for each in graphile_worker, which other applications may share. Only ours go.
DO $$
BEGIN
  IF EXISTS (SELECT FROM "Run") THEN
    DELETE FROM graphile_worker._private_jobs WHERE payload ->> 'runId' IN (SELECT id::text FROM "Run");
  END IF;
EXCEPTION WHEN undefined_table OR invalid_schema_name OR insufficient_privilege THEN
  NULL;
END $$;
