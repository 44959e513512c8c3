-- CreateEnum
CREATE TYPE "TokenKind" AS ENUM ('SESSION', 'API');

-- CreateEnum
CREATE TYPE "ActivityKind" AS ENUM ('TEAM_CREATED', 'TEAM_UPDATED', 'INVITATION_CREATED', 'INVITATION_REVOKED', 'MEMBER_JOINED', 'MEMBER_ROLE_CHANGED', 'MEMBER_REMOVED', 'CASE_CREATED', 'CASE_EDITED', 'CASE_COPIED', 'CASE_ARCHIVED', 'CASE_RESTORED', 'RUN_STARTED', 'RUN_FINISHED', 'RUN_CANCELLED', 'REVISION_CREATED', 'REVISION_LABELLED', 'BASELINE_SET', 'REVIEW_REQUESTED', 'REVIEW_UPDATED', 'REVIEW_MOVED', 'REVIEW_APPROVED', 'REVIEW_CHANGES_REQUESTED', 'REVIEW_COMMENTED', 'REVIEW_CLOSED', 'REVIEW_REOPENED', 'THREAD_STARTED', 'THREAD_REPLIED', 'THREAD_RESOLVED', 'THREAD_REOPENED', 'COMMENT_EDITED');

-- CreateEnum
CREATE TYPE "TemperatureUnit" AS ENUM ('K', 'degC', 'degF');

-- CreateEnum
CREATE TYPE "Kind" AS ENUM ('hot', 'cold');

-- CreateEnum
CREATE TYPE "CostBasis" AS ENUM ('shell', 'exchanger');

-- CreateEnum
CREATE TYPE "ReviewStatus" AS ENUM ('PENDING', 'CHANGES_REQUESTED', 'APPROVED', 'CLOSED');

-- CreateEnum
CREATE TYPE "Verdict" AS ENUM ('APPROVE', 'REQUEST_CHANGES', 'COMMENT');

-- CreateEnum
CREATE TYPE "ReviewerState" AS ENUM ('PENDING', 'APPROVED', 'STALE', 'CHANGES_REQUESTED', 'INELIGIBLE');

-- CreateEnum
CREATE TYPE "ThreadAnchor" AS ENUM ('REVISION', 'EXCHANGER', 'EXCHANGER_PERIOD', 'STREAM', 'ITERATION');

-- CreateEnum
CREATE TYPE "Origin" AS ENUM ('RUN', 'EDIT', 'IMPORT');

-- CreateEnum
CREATE TYPE "Configuration" AS ENUM ('ONE_TWO', 'ONE_ONE');

-- CreateEnum
CREATE TYPE "ShellCheckOutcome" AS ENUM ('passed', 'xpExhausted', 'shellLimit', 'iterationLimit', 'stopped');

-- CreateEnum
CREATE TYPE "ExchangerRole" AS ENUM ('process', 'heater', 'cooler');

-- CreateEnum
CREATE TYPE "RunStatus" AS ENUM ('QUEUED', 'RUNNING', 'SUCCEEDED', 'INFEASIBLE', 'FAILED', 'CANCELLED');

-- CreateEnum
CREATE TYPE "Method" AS ENUM ('simultaneous', 'hybrid');

-- CreateEnum
CREATE TYPE "StopReason" AS ENUM ('converged', 'timeLimit', 'workLimit', 'cancelled');

-- CreateEnum
CREATE TYPE "AlternativeReason" AS ENUM ('best', 'fewerExchangers', 'fewerShells', 'otherStructure');

-- CreateEnum
CREATE TYPE "Role" AS ENUM ('OWNER', 'DESIGNER', 'REVIEWER', 'VIEWER');

-- CreateTable
CREATE TABLE "User" (
    "id" UUID NOT NULL,
    "email" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "passwordHash" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "User_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Token" (
    "id" UUID NOT NULL,
    "userId" UUID NOT NULL,
    "kind" "TokenKind" NOT NULL,
    "hash" TEXT NOT NULL,
    "name" TEXT NOT NULL DEFAULT '',
    "readOnly" BOOLEAN NOT NULL DEFAULT false,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "expiresAt" TIMESTAMPTZ(3),
    "lastUsedAt" TIMESTAMPTZ(3),
    "revokedAt" TIMESTAMPTZ(3),

    CONSTRAINT "Token_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "RateLimit" (
    "key" VARCHAR(255) NOT NULL,
    "points" INTEGER NOT NULL DEFAULT 0,
    "expire" BIGINT,

    CONSTRAINT "RateLimit_pkey" PRIMARY KEY ("key")
);

-- CreateTable
CREATE TABLE "Activity" (
    "id" UUID NOT NULL,
    "teamId" UUID NOT NULL,
    "actorId" UUID,
    "kind" "ActivityKind" NOT NULL,
    "summary" TEXT NOT NULL,
    "caseId" UUID,
    "caseVersionId" UUID,
    "runId" UUID,
    "revisionId" UUID,
    "reviewId" UUID,
    "threadId" UUID,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Activity_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Case" (
    "id" UUID NOT NULL,
    "teamId" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "versionCount" INTEGER NOT NULL DEFAULT 0,
    "runCount" INTEGER NOT NULL DEFAULT 0,
    "revisionCount" INTEGER NOT NULL DEFAULT 0,
    "baselineRevisionId" UUID,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "archivedAt" TIMESTAMPTZ(3),

    CONSTRAINT "Case_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "CaseVersion" (
    "id" UUID NOT NULL,
    "caseId" UUID NOT NULL,
    "number" INTEGER NOT NULL,
    "authorId" UUID,
    "message" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "source" TEXT,
    "temperatureUnit" "TemperatureUnit" NOT NULL,
    "minApproach" DOUBLE PRECISION NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "CaseVersion_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Period" (
    "id" UUID NOT NULL,
    "caseVersionId" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "duration" DOUBLE PRECISION NOT NULL,
    "share" DOUBLE PRECISION NOT NULL,

    CONSTRAINT "Period_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Stream" (
    "periodId" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "supply" DOUBLE PRECISION NOT NULL,
    "target" DOUBLE PRECISION NOT NULL,
    "heatCapacityFlow" DOUBLE PRECISION,
    "duty" DOUBLE PRECISION,
    "kind" "Kind",
    "h" DOUBLE PRECISION,

    CONSTRAINT "Stream_pkey" PRIMARY KEY ("periodId","name")
);

-- CreateTable
CREATE TABLE "Utility" (
    "periodId" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "kind" "Kind" NOT NULL,
    "supply" DOUBLE PRECISION NOT NULL,
    "target" DOUBLE PRECISION NOT NULL,
    "h" DOUBLE PRECISION,
    "cost" DOUBLE PRECISION,

    CONSTRAINT "Utility_pkey" PRIMARY KEY ("periodId","name")
);

-- CreateTable
CREATE TABLE "Costs" (
    "caseVersionId" UUID NOT NULL,
    "annualisationFactor" DOUBLE PRECISION NOT NULL,
    "basis" "CostBasis" NOT NULL,
    "fixed" DOUBLE PRECISION NOT NULL,
    "areaCoefficient" DOUBLE PRECISION NOT NULL,
    "areaExponent" DOUBLE PRECISION NOT NULL,
    "heaterFixed" DOUBLE PRECISION,
    "heaterAreaCoefficient" DOUBLE PRECISION,
    "heaterAreaExponent" DOUBLE PRECISION,
    "coolerFixed" DOUBLE PRECISION,
    "coolerAreaCoefficient" DOUBLE PRECISION,
    "coolerAreaExponent" DOUBLE PRECISION,

    CONSTRAINT "Costs_pkey" PRIMARY KEY ("caseVersionId")
);

-- CreateTable
CREATE TABLE "ForbiddenMatch" (
    "caseVersionId" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "hot" TEXT NOT NULL,
    "cold" TEXT NOT NULL,

    CONSTRAINT "ForbiddenMatch_pkey" PRIMARY KEY ("caseVersionId","position")
);

-- CreateTable
CREATE TABLE "Review" (
    "id" UUID NOT NULL,
    "teamId" UUID NOT NULL,
    "caseId" UUID NOT NULL,
    "number" INTEGER NOT NULL,
    "revisionId" UUID NOT NULL,
    "authorId" UUID NOT NULL,
    "title" TEXT NOT NULL,
    "description" TEXT NOT NULL DEFAULT '',
    "status" "ReviewStatus" NOT NULL DEFAULT 'PENDING',
    "approvalCount" INTEGER NOT NULL DEFAULT 0,
    "requiredApprovals" INTEGER NOT NULL,
    "baselineRevisionId" UUID,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "closedAt" TIMESTAMPTZ(3),

    CONSTRAINT "Review_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ReviewRound" (
    "reviewId" UUID NOT NULL,
    "revisionId" UUID NOT NULL,

    CONSTRAINT "ReviewRound_pkey" PRIMARY KEY ("reviewId","revisionId")
);

-- CreateTable
CREATE TABLE "Reviewer" (
    "id" UUID NOT NULL,
    "reviewId" UUID NOT NULL,
    "userId" UUID NOT NULL,
    "decisionId" UUID,
    "lastSeenRevisionId" UUID,
    "state" "ReviewerState" NOT NULL DEFAULT 'PENDING',
    "isAwaited" BOOLEAN NOT NULL DEFAULT true,

    CONSTRAINT "Reviewer_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ReviewSubmission" (
    "id" UUID NOT NULL,
    "reviewId" UUID NOT NULL,
    "revisionId" UUID NOT NULL,
    "authorId" UUID NOT NULL,
    "verdict" "Verdict" NOT NULL,
    "body" TEXT NOT NULL DEFAULT '',
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "ReviewSubmission_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Thread" (
    "id" UUID NOT NULL,
    "caseId" UUID NOT NULL,
    "revisionId" UUID NOT NULL,
    "anchor" "ThreadAnchor" NOT NULL,
    "exchangerId" UUID,
    "periodName" TEXT,
    "streamName" TEXT,
    "iterationId" UUID,
    "authorId" UUID NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "resolvedAt" TIMESTAMPTZ(3),
    "resolvedById" UUID,

    CONSTRAINT "Thread_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Comment" (
    "id" UUID NOT NULL,
    "threadId" UUID NOT NULL,
    "authorId" UUID NOT NULL,
    "body" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "editedAt" TIMESTAMPTZ(3),

    CONSTRAINT "Comment_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Revision" (
    "id" UUID NOT NULL,
    "caseId" UUID NOT NULL,
    "caseVersionId" UUID NOT NULL,
    "number" INTEGER NOT NULL,
    "parentId" UUID,
    "runId" UUID,
    "authorId" UUID,
    "origin" "Origin" NOT NULL,
    "message" TEXT NOT NULL,
    "labels" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "configuration" "Configuration" NOT NULL,
    "xp" DOUBLE PRECISION NOT NULL,
    "maxShells" INTEGER NOT NULL,
    "minFt" DOUBLE PRECISION,
    "maxShellArea" DOUBLE PRECISION,
    "totalAnnualCost" DOUBLE PRECISION NOT NULL,
    "operatingCost" DOUBLE PRECISION NOT NULL,
    "capitalCost" DOUBLE PRECISION NOT NULL,
    "totalArea" DOUBLE PRECISION NOT NULL,
    "totalShells" INTEGER NOT NULL,
    "exchangerCount" INTEGER NOT NULL,
    "shellCheckOutcome" "ShellCheckOutcome" NOT NULL,

    CONSTRAINT "Revision_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Exchanger" (
    "id" UUID NOT NULL,
    "revisionId" UUID NOT NULL,
    "identity" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "hot" TEXT NOT NULL,
    "cold" TEXT NOT NULL,
    "role" "ExchangerRole" NOT NULL,
    "stage" INTEGER NOT NULL,
    "xp" DOUBLE PRECISION NOT NULL,
    "shells" INTEGER NOT NULL,
    "area" DOUBLE PRECISION NOT NULL,
    "capitalCost" DOUBLE PRECISION NOT NULL,
    "operatingCost" DOUBLE PRECISION NOT NULL,
    "areaPeriod" TEXT,
    "shellsPeriod" TEXT,

    CONSTRAINT "Exchanger_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "PeriodResult" (
    "id" UUID NOT NULL,
    "exchangerId" UUID NOT NULL,
    "periodId" UUID NOT NULL,
    "duty" DOUBLE PRECISION NOT NULL,
    "hotIn" DOUBLE PRECISION,
    "hotOut" DOUBLE PRECISION,
    "coldIn" DOUBLE PRECISION,
    "coldOut" DOUBLE PRECISION,
    "hotFraction" DOUBLE PRECISION,
    "coldFraction" DOUBLE PRECISION,
    "u" DOUBLE PRECISION,
    "lmtd" DOUBLE PRECISION,
    "lmtdKelvin" DOUBLE PRECISION,
    "r" DOUBLE PRECISION,
    "p" DOUBLE PRECISION,
    "ft" DOUBLE PRECISION,
    "requiredShells" INTEGER,
    "requiredArea" DOUBLE PRECISION,
    "spareArea" DOUBLE PRECISION,
    "bypassSide" "Kind",
    "bypassFraction" DOUBLE PRECISION,
    "operatingCost" DOUBLE PRECISION NOT NULL,

    CONSTRAINT "PeriodResult_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "UtilityUse" (
    "id" UUID NOT NULL,
    "revisionId" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "kind" "Kind" NOT NULL,
    "cost" DOUBLE PRECISION NOT NULL,

    CONSTRAINT "UtilityUse_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "UtilityPeriodUse" (
    "utilityUseId" UUID NOT NULL,
    "periodId" UUID NOT NULL,
    "duty" DOUBLE PRECISION NOT NULL,
    "cost" DOUBLE PRECISION NOT NULL,

    CONSTRAINT "UtilityPeriodUse_pkey" PRIMARY KEY ("utilityUseId","periodId")
);

-- CreateTable
CREATE TABLE "ShellCheckIteration" (
    "id" UUID NOT NULL,
    "revisionId" UUID NOT NULL,
    "number" INTEGER NOT NULL,
    "passed" BOOLEAN NOT NULL,
    "totalAnnualCost" DOUBLE PRECISION NOT NULL,

    CONSTRAINT "ShellCheckIteration_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ShellCheckExchanger" (
    "id" UUID NOT NULL,
    "iterationId" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "hot" TEXT NOT NULL,
    "cold" TEXT NOT NULL,
    "stage" INTEGER NOT NULL,
    "xp" DOUBLE PRECISION NOT NULL,
    "shells" INTEGER NOT NULL,
    "area" DOUBLE PRECISION NOT NULL,
    "passed" BOOLEAN NOT NULL,
    "reason" TEXT NOT NULL,
    "areaPeriod" TEXT,
    "shellsPeriod" TEXT,

    CONSTRAINT "ShellCheckExchanger_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ShellCheckPeriod" (
    "exchangerId" UUID NOT NULL,
    "periodId" UUID NOT NULL,
    "duty" DOUBLE PRECISION NOT NULL,
    "r" DOUBLE PRECISION,
    "p" DOUBLE PRECISION,
    "w" DOUBLE PRECISION,
    "z" DOUBLE PRECISION,
    "requiredShells" INTEGER,
    "ft" DOUBLE PRECISION,
    "area" DOUBLE PRECISION,

    CONSTRAINT "ShellCheckPeriod_pkey" PRIMARY KEY ("exchangerId","periodId")
);

-- CreateTable
CREATE TABLE "Run" (
    "id" UUID NOT NULL,
    "teamId" UUID NOT NULL,
    "caseId" UUID NOT NULL,
    "caseVersionId" UUID NOT NULL,
    "number" INTEGER NOT NULL,
    "authorId" UUID,
    "message" TEXT NOT NULL DEFAULT '',
    "idempotencyKey" TEXT,
    "requestHash" TEXT,
    "startRevisionId" UUID,
    "status" "RunStatus" NOT NULL DEFAULT 'QUEUED',
    "method" "Method" NOT NULL,
    "configuration" "Configuration" NOT NULL,
    "xp" DOUBLE PRECISION NOT NULL,
    "maxShells" INTEGER NOT NULL,
    "minFt" DOUBLE PRECISION,
    "maxShellArea" DOUBLE PRECISION,
    "maxExchangers" INTEGER,
    "allowSplits" BOOLEAN NOT NULL,
    "seed" INTEGER NOT NULL,
    "timeLimitSeconds" DOUBLE PRECISION,
    "work" INTEGER,
    "threads" INTEGER,
    "attempt" INTEGER NOT NULL DEFAULT 0,
    "crashes" INTEGER NOT NULL DEFAULT 0,
    "workerId" TEXT,
    "heartbeatAt" TIMESTAMPTZ(3),
    "cancelRequestedAt" TIMESTAMPTZ(3),
    "progress" JSONB,
    "history" JSONB NOT NULL DEFAULT '[]',
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "startedAt" TIMESTAMPTZ(3),
    "finishedAt" TIMESTAMPTZ(3),
    "failureReason" TEXT,
    "faults" JSONB NOT NULL DEFAULT '[]',
    "stopReason" "StopReason",
    "engineVersion" TEXT,
    "workDone" INTEGER,
    "structuresSized" DOUBLE PRECISION,
    "elapsedSeconds" DOUBLE PRECISION,
    "lowerBound" DOUBLE PRECISION,
    "revisionId" UUID,

    CONSTRAINT "Run_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "HybridSteps" (
    "runId" UUID NOT NULL,
    "periods" JSONB NOT NULL,
    "superstructure" JSONB NOT NULL,
    "counterCurrent" JSONB NOT NULL,

    CONSTRAINT "HybridSteps_pkey" PRIMARY KEY ("runId")
);

-- CreateTable
CREATE TABLE "Alternative" (
    "id" UUID NOT NULL,
    "runId" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "reason" "AlternativeReason" NOT NULL,
    "network" JSONB NOT NULL,
    "revisionId" UUID,

    CONSTRAINT "Alternative_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "EnergyGap" (
    "runId" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "period" TEXT NOT NULL,
    "hotUtility" DOUBLE PRECISION NOT NULL,
    "hotUtilityTarget" DOUBLE PRECISION NOT NULL,
    "coldUtility" DOUBLE PRECISION NOT NULL,
    "coldUtilityTarget" DOUBLE PRECISION NOT NULL,

    CONSTRAINT "EnergyGap_pkey" PRIMARY KEY ("runId","position")
);

-- CreateTable
CREATE TABLE "Team" (
    "id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "requiredApprovals" INTEGER NOT NULL DEFAULT 1,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Team_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Membership" (
    "id" UUID NOT NULL,
    "teamId" UUID NOT NULL,
    "userId" UUID NOT NULL,
    "role" "Role" NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Membership_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Invitation" (
    "id" UUID NOT NULL,
    "teamId" UUID NOT NULL,
    "role" "Role" NOT NULL,
    "hash" TEXT NOT NULL,
    "authorId" UUID,
    "acceptedById" UUID,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,
    "acceptedAt" TIMESTAMPTZ(3),
    "revokedAt" TIMESTAMPTZ(3),

    CONSTRAINT "Invitation_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "User_email_key" ON "User"("email");

-- CreateIndex
CREATE UNIQUE INDEX "Token_hash_key" ON "Token"("hash");

-- CreateIndex
CREATE INDEX "Token_userId_createdAt_idx" ON "Token"("userId", "createdAt");

-- CreateIndex
CREATE INDEX "Activity_teamId_createdAt_idx" ON "Activity"("teamId", "createdAt");

-- CreateIndex
CREATE INDEX "Activity_caseId_createdAt_idx" ON "Activity"("caseId", "createdAt");

-- CreateIndex
CREATE INDEX "Activity_reviewId_idx" ON "Activity"("reviewId");

-- CreateIndex
CREATE UNIQUE INDEX "Case_baselineRevisionId_key" ON "Case"("baselineRevisionId");

-- CreateIndex
CREATE INDEX "Case_teamId_updatedAt_idx" ON "Case"("teamId", "updatedAt");

-- CreateIndex
CREATE UNIQUE INDEX "CaseVersion_caseId_number_key" ON "CaseVersion"("caseId", "number");

-- CreateIndex
CREATE UNIQUE INDEX "Period_caseVersionId_name_key" ON "Period"("caseVersionId", "name");

-- CreateIndex
CREATE INDEX "Review_teamId_updatedAt_idx" ON "Review"("teamId", "updatedAt");

-- CreateIndex
CREATE INDEX "Review_revisionId_idx" ON "Review"("revisionId");

-- CreateIndex
CREATE UNIQUE INDEX "Review_caseId_number_key" ON "Review"("caseId", "number");

-- CreateIndex
CREATE INDEX "ReviewRound_revisionId_idx" ON "ReviewRound"("revisionId");

-- CreateIndex
CREATE UNIQUE INDEX "Reviewer_decisionId_key" ON "Reviewer"("decisionId");

-- CreateIndex
CREATE INDEX "Reviewer_userId_isAwaited_idx" ON "Reviewer"("userId", "isAwaited");

-- CreateIndex
CREATE UNIQUE INDEX "Reviewer_reviewId_userId_key" ON "Reviewer"("reviewId", "userId");

-- CreateIndex
CREATE INDEX "ReviewSubmission_reviewId_createdAt_idx" ON "ReviewSubmission"("reviewId", "createdAt");

-- CreateIndex
CREATE INDEX "Thread_caseId_createdAt_idx" ON "Thread"("caseId", "createdAt");

-- CreateIndex
CREATE INDEX "Thread_revisionId_idx" ON "Thread"("revisionId");

-- CreateIndex
CREATE INDEX "Thread_exchangerId_idx" ON "Thread"("exchangerId");

-- CreateIndex
CREATE INDEX "Comment_threadId_createdAt_idx" ON "Comment"("threadId", "createdAt");

-- CreateIndex
CREATE INDEX "Revision_caseId_totalAnnualCost_idx" ON "Revision"("caseId", "totalAnnualCost");

-- CreateIndex
CREATE INDEX "Revision_caseVersionId_totalAnnualCost_idx" ON "Revision"("caseVersionId", "totalAnnualCost");

-- CreateIndex
CREATE INDEX "Revision_parentId_idx" ON "Revision"("parentId");

-- CreateIndex
CREATE INDEX "Revision_runId_idx" ON "Revision"("runId");

-- CreateIndex
CREATE UNIQUE INDEX "Revision_caseId_number_key" ON "Revision"("caseId", "number");

-- CreateIndex
CREATE INDEX "Exchanger_identity_idx" ON "Exchanger"("identity");

-- CreateIndex
CREATE UNIQUE INDEX "Exchanger_revisionId_identity_key" ON "Exchanger"("revisionId", "identity");

-- CreateIndex
CREATE UNIQUE INDEX "PeriodResult_exchangerId_periodId_key" ON "PeriodResult"("exchangerId", "periodId");

-- CreateIndex
CREATE UNIQUE INDEX "UtilityUse_revisionId_name_key" ON "UtilityUse"("revisionId", "name");

-- CreateIndex
CREATE UNIQUE INDEX "ShellCheckIteration_revisionId_number_key" ON "ShellCheckIteration"("revisionId", "number");

-- CreateIndex
CREATE UNIQUE INDEX "ShellCheckExchanger_iterationId_position_key" ON "ShellCheckExchanger"("iterationId", "position");

-- CreateIndex
CREATE UNIQUE INDEX "Run_revisionId_key" ON "Run"("revisionId");

-- CreateIndex
CREATE INDEX "Run_teamId_createdAt_idx" ON "Run"("teamId", "createdAt");

-- CreateIndex
CREATE INDEX "Run_status_teamId_idx" ON "Run"("status", "teamId");

-- CreateIndex
CREATE UNIQUE INDEX "Run_caseId_number_key" ON "Run"("caseId", "number");

-- CreateIndex
CREATE UNIQUE INDEX "Run_caseId_idempotencyKey_key" ON "Run"("caseId", "idempotencyKey");

-- CreateIndex
CREATE UNIQUE INDEX "Alternative_revisionId_key" ON "Alternative"("revisionId");

-- CreateIndex
CREATE UNIQUE INDEX "Alternative_runId_position_key" ON "Alternative"("runId", "position");

-- CreateIndex
CREATE INDEX "Membership_userId_idx" ON "Membership"("userId");

-- CreateIndex
CREATE UNIQUE INDEX "Membership_teamId_userId_key" ON "Membership"("teamId", "userId");

-- CreateIndex
CREATE UNIQUE INDEX "Invitation_hash_key" ON "Invitation"("hash");

-- CreateIndex
CREATE INDEX "Invitation_teamId_createdAt_idx" ON "Invitation"("teamId", "createdAt");

-- AddForeignKey
ALTER TABLE "Token" ADD CONSTRAINT "Token_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Activity" ADD CONSTRAINT "Activity_teamId_fkey" FOREIGN KEY ("teamId") REFERENCES "Team"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Activity" ADD CONSTRAINT "Activity_actorId_fkey" FOREIGN KEY ("actorId") REFERENCES "User"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Activity" ADD CONSTRAINT "Activity_caseId_fkey" FOREIGN KEY ("caseId") REFERENCES "Case"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Activity" ADD CONSTRAINT "Activity_caseVersionId_fkey" FOREIGN KEY ("caseVersionId") REFERENCES "CaseVersion"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Activity" ADD CONSTRAINT "Activity_runId_fkey" FOREIGN KEY ("runId") REFERENCES "Run"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Activity" ADD CONSTRAINT "Activity_revisionId_fkey" FOREIGN KEY ("revisionId") REFERENCES "Revision"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Activity" ADD CONSTRAINT "Activity_reviewId_fkey" FOREIGN KEY ("reviewId") REFERENCES "Review"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Activity" ADD CONSTRAINT "Activity_threadId_fkey" FOREIGN KEY ("threadId") REFERENCES "Thread"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Case" ADD CONSTRAINT "Case_teamId_fkey" FOREIGN KEY ("teamId") REFERENCES "Team"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Case" ADD CONSTRAINT "Case_baselineRevisionId_fkey" FOREIGN KEY ("baselineRevisionId") REFERENCES "Revision"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CaseVersion" ADD CONSTRAINT "CaseVersion_caseId_fkey" FOREIGN KEY ("caseId") REFERENCES "Case"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CaseVersion" ADD CONSTRAINT "CaseVersion_authorId_fkey" FOREIGN KEY ("authorId") REFERENCES "User"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Period" ADD CONSTRAINT "Period_caseVersionId_fkey" FOREIGN KEY ("caseVersionId") REFERENCES "CaseVersion"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Stream" ADD CONSTRAINT "Stream_periodId_fkey" FOREIGN KEY ("periodId") REFERENCES "Period"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Utility" ADD CONSTRAINT "Utility_periodId_fkey" FOREIGN KEY ("periodId") REFERENCES "Period"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Costs" ADD CONSTRAINT "Costs_caseVersionId_fkey" FOREIGN KEY ("caseVersionId") REFERENCES "CaseVersion"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ForbiddenMatch" ADD CONSTRAINT "ForbiddenMatch_caseVersionId_fkey" FOREIGN KEY ("caseVersionId") REFERENCES "CaseVersion"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Review" ADD CONSTRAINT "Review_teamId_fkey" FOREIGN KEY ("teamId") REFERENCES "Team"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Review" ADD CONSTRAINT "Review_caseId_fkey" FOREIGN KEY ("caseId") REFERENCES "Case"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Review" ADD CONSTRAINT "Review_revisionId_fkey" FOREIGN KEY ("revisionId") REFERENCES "Revision"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Review" ADD CONSTRAINT "Review_baselineRevisionId_fkey" FOREIGN KEY ("baselineRevisionId") REFERENCES "Revision"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Review" ADD CONSTRAINT "Review_authorId_fkey" FOREIGN KEY ("authorId") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ReviewRound" ADD CONSTRAINT "ReviewRound_reviewId_fkey" FOREIGN KEY ("reviewId") REFERENCES "Review"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ReviewRound" ADD CONSTRAINT "ReviewRound_revisionId_fkey" FOREIGN KEY ("revisionId") REFERENCES "Revision"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Reviewer" ADD CONSTRAINT "Reviewer_reviewId_fkey" FOREIGN KEY ("reviewId") REFERENCES "Review"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Reviewer" ADD CONSTRAINT "Reviewer_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Reviewer" ADD CONSTRAINT "Reviewer_decisionId_fkey" FOREIGN KEY ("decisionId") REFERENCES "ReviewSubmission"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Reviewer" ADD CONSTRAINT "Reviewer_lastSeenRevisionId_fkey" FOREIGN KEY ("lastSeenRevisionId") REFERENCES "Revision"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ReviewSubmission" ADD CONSTRAINT "ReviewSubmission_reviewId_fkey" FOREIGN KEY ("reviewId") REFERENCES "Review"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ReviewSubmission" ADD CONSTRAINT "ReviewSubmission_revisionId_fkey" FOREIGN KEY ("revisionId") REFERENCES "Revision"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ReviewSubmission" ADD CONSTRAINT "ReviewSubmission_authorId_fkey" FOREIGN KEY ("authorId") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Thread" ADD CONSTRAINT "Thread_caseId_fkey" FOREIGN KEY ("caseId") REFERENCES "Case"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Thread" ADD CONSTRAINT "Thread_revisionId_fkey" FOREIGN KEY ("revisionId") REFERENCES "Revision"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Thread" ADD CONSTRAINT "Thread_exchangerId_fkey" FOREIGN KEY ("exchangerId") REFERENCES "Exchanger"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Thread" ADD CONSTRAINT "Thread_iterationId_fkey" FOREIGN KEY ("iterationId") REFERENCES "ShellCheckIteration"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Thread" ADD CONSTRAINT "Thread_authorId_fkey" FOREIGN KEY ("authorId") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Thread" ADD CONSTRAINT "Thread_resolvedById_fkey" FOREIGN KEY ("resolvedById") REFERENCES "User"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Comment" ADD CONSTRAINT "Comment_threadId_fkey" FOREIGN KEY ("threadId") REFERENCES "Thread"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Comment" ADD CONSTRAINT "Comment_authorId_fkey" FOREIGN KEY ("authorId") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Revision" ADD CONSTRAINT "Revision_caseId_fkey" FOREIGN KEY ("caseId") REFERENCES "Case"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Revision" ADD CONSTRAINT "Revision_caseVersionId_fkey" FOREIGN KEY ("caseVersionId") REFERENCES "CaseVersion"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Revision" ADD CONSTRAINT "Revision_parentId_fkey" FOREIGN KEY ("parentId") REFERENCES "Revision"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Revision" ADD CONSTRAINT "Revision_runId_fkey" FOREIGN KEY ("runId") REFERENCES "Run"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Revision" ADD CONSTRAINT "Revision_authorId_fkey" FOREIGN KEY ("authorId") REFERENCES "User"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Exchanger" ADD CONSTRAINT "Exchanger_revisionId_fkey" FOREIGN KEY ("revisionId") REFERENCES "Revision"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PeriodResult" ADD CONSTRAINT "PeriodResult_exchangerId_fkey" FOREIGN KEY ("exchangerId") REFERENCES "Exchanger"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PeriodResult" ADD CONSTRAINT "PeriodResult_periodId_fkey" FOREIGN KEY ("periodId") REFERENCES "Period"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "UtilityUse" ADD CONSTRAINT "UtilityUse_revisionId_fkey" FOREIGN KEY ("revisionId") REFERENCES "Revision"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "UtilityPeriodUse" ADD CONSTRAINT "UtilityPeriodUse_utilityUseId_fkey" FOREIGN KEY ("utilityUseId") REFERENCES "UtilityUse"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "UtilityPeriodUse" ADD CONSTRAINT "UtilityPeriodUse_periodId_fkey" FOREIGN KEY ("periodId") REFERENCES "Period"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ShellCheckIteration" ADD CONSTRAINT "ShellCheckIteration_revisionId_fkey" FOREIGN KEY ("revisionId") REFERENCES "Revision"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ShellCheckExchanger" ADD CONSTRAINT "ShellCheckExchanger_iterationId_fkey" FOREIGN KEY ("iterationId") REFERENCES "ShellCheckIteration"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ShellCheckPeriod" ADD CONSTRAINT "ShellCheckPeriod_exchangerId_fkey" FOREIGN KEY ("exchangerId") REFERENCES "ShellCheckExchanger"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ShellCheckPeriod" ADD CONSTRAINT "ShellCheckPeriod_periodId_fkey" FOREIGN KEY ("periodId") REFERENCES "Period"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Run" ADD CONSTRAINT "Run_teamId_fkey" FOREIGN KEY ("teamId") REFERENCES "Team"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Run" ADD CONSTRAINT "Run_caseId_fkey" FOREIGN KEY ("caseId") REFERENCES "Case"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Run" ADD CONSTRAINT "Run_caseVersionId_fkey" FOREIGN KEY ("caseVersionId") REFERENCES "CaseVersion"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Run" ADD CONSTRAINT "Run_authorId_fkey" FOREIGN KEY ("authorId") REFERENCES "User"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Run" ADD CONSTRAINT "Run_startRevisionId_fkey" FOREIGN KEY ("startRevisionId") REFERENCES "Revision"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Run" ADD CONSTRAINT "Run_revisionId_fkey" FOREIGN KEY ("revisionId") REFERENCES "Revision"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "HybridSteps" ADD CONSTRAINT "HybridSteps_runId_fkey" FOREIGN KEY ("runId") REFERENCES "Run"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Alternative" ADD CONSTRAINT "Alternative_runId_fkey" FOREIGN KEY ("runId") REFERENCES "Run"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Alternative" ADD CONSTRAINT "Alternative_revisionId_fkey" FOREIGN KEY ("revisionId") REFERENCES "Revision"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "EnergyGap" ADD CONSTRAINT "EnergyGap_runId_fkey" FOREIGN KEY ("runId") REFERENCES "Run"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Membership" ADD CONSTRAINT "Membership_teamId_fkey" FOREIGN KEY ("teamId") REFERENCES "Team"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Membership" ADD CONSTRAINT "Membership_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Invitation" ADD CONSTRAINT "Invitation_teamId_fkey" FOREIGN KEY ("teamId") REFERENCES "Team"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Invitation" ADD CONSTRAINT "Invitation_authorId_fkey" FOREIGN KEY ("authorId") REFERENCES "User"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Invitation" ADD CONSTRAINT "Invitation_acceptedById_fkey" FOREIGN KEY ("acceptedById") REFERENCES "User"("id") ON DELETE SET NULL ON UPDATE CASCADE;
