-- AlterTable
ALTER TABLE "Case" ADD COLUMN     "resultCount" INTEGER NOT NULL DEFAULT 0;

-- AlterTable
ALTER TABLE "Revision" ADD COLUMN     "teamId" UUID;
UPDATE "Revision" SET "teamId" = c."teamId" FROM "Case" c WHERE c.id = "caseId";
ALTER TABLE "Revision" ALTER COLUMN "teamId" SET NOT NULL;

-- AlterTable
ALTER TABLE "Thread" ADD COLUMN     "teamId" UUID;
UPDATE "Thread" SET "teamId" = c."teamId" FROM "Case" c WHERE c.id = "caseId";
ALTER TABLE "Thread" ALTER COLUMN "teamId" SET NOT NULL;

-- AlterTable
ALTER TABLE "Token" ADD COLUMN     "teamId" UUID;

-- CreateTable
CREATE TABLE "ExchangerTag" (
    "caseId" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "revisionId" UUID NOT NULL,

    CONSTRAINT "ExchangerTag_pkey" PRIMARY KEY ("caseId","name")
);

-- CreateIndex
CREATE INDEX "ExchangerTag_revisionId_idx" ON "ExchangerTag"("revisionId");

-- CreateIndex
CREATE INDEX "Activity_caseVersionId_idx" ON "Activity"("caseVersionId");

-- CreateIndex
CREATE INDEX "Activity_runId_idx" ON "Activity"("runId");

-- CreateIndex
CREATE INDEX "Activity_revisionId_idx" ON "Activity"("revisionId");

-- CreateIndex
CREATE INDEX "Activity_threadId_idx" ON "Activity"("threadId");

-- CreateIndex
CREATE INDEX "PeriodResult_periodId_idx" ON "PeriodResult"("periodId");

-- CreateIndex
CREATE INDEX "Review_baselineRevisionId_idx" ON "Review"("baselineRevisionId");

-- CreateIndex
CREATE INDEX "ReviewSubmission_revisionId_idx" ON "ReviewSubmission"("revisionId");

-- CreateIndex
CREATE INDEX "Reviewer_lastSeenRevisionId_idx" ON "Reviewer"("lastSeenRevisionId");

-- CreateIndex
CREATE INDEX "Revision_teamId_createdAt_idx" ON "Revision"("teamId", "createdAt");

-- CreateIndex
CREATE INDEX "Run_caseVersionId_idx" ON "Run"("caseVersionId");

-- CreateIndex
CREATE INDEX "Run_startRevisionId_idx" ON "Run"("startRevisionId");

-- CreateIndex
CREATE INDEX "ShellCheckPeriod_periodId_idx" ON "ShellCheckPeriod"("periodId");

-- CreateIndex
CREATE INDEX "Thread_iterationId_idx" ON "Thread"("iterationId");

-- CreateIndex
CREATE INDEX "Thread_teamId_createdAt_idx" ON "Thread"("teamId", "createdAt");

-- CreateIndex
CREATE INDEX "Thread_teamId_resolvedAt_idx" ON "Thread"("teamId", "resolvedAt");

-- CreateIndex
CREATE INDEX "UtilityPeriodUse_periodId_idx" ON "UtilityPeriodUse"("periodId");

-- AddForeignKey
ALTER TABLE "Token" ADD CONSTRAINT "Token_teamId_fkey" FOREIGN KEY ("teamId") REFERENCES "Team"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ExchangerTag" ADD CONSTRAINT "ExchangerTag_caseId_fkey" FOREIGN KEY ("caseId") REFERENCES "Case"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ExchangerTag" ADD CONSTRAINT "ExchangerTag_revisionId_fkey" FOREIGN KEY ("revisionId") REFERENCES "Revision"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- What each new revision notes, for those that are there already
UPDATE "Case" SET "resultCount" = counted.results FROM (
  SELECT r."caseId", count(*) AS results FROM "Revision" r
  JOIN "Exchanger" e ON e."revisionId" = r.id JOIN "PeriodResult" p ON p."exchangerId" = e.id
  GROUP BY r."caseId"
) counted WHERE counted."caseId" = id;

INSERT INTO "ExchangerTag" ("caseId", name, "revisionId")
SELECT DISTINCT ON (r."caseId", e.name) r."caseId", e.name, r.id
FROM "Revision" r JOIN "Exchanger" e ON e."revisionId" = r.id
ORDER BY r."caseId", e.name, r.number DESC;

-- The words of comments, for the search. Punctuation parts words, so that "E-101" is not read as a negative number.
CREATE INDEX "Comment_words_idx" ON "Comment"
  USING gin (to_tsvector('simple', regexp_replace(body, '[[:punct:]]', ' ', 'g'))) WITH (fastupdate = off);
