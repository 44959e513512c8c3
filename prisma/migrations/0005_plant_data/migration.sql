-- AlterTable
ALTER TABLE "CaseVersion" ADD COLUMN     "currency" TEXT;

-- AlterTable
ALTER TABLE "Costs" ADD COLUMN     "carbonPrice" DOUBLE PRECISION,
ADD COLUMN     "crossZone" DOUBLE PRECISION;

-- AlterTable
ALTER TABLE "PeriodResult" ADD COLUMN     "minApproach" DOUBLE PRECISION,
ADD COLUMN     "pieces" JSONB;

-- AlterTable
ALTER TABLE "Revision" ADD COLUMN     "allowCrossZone" BOOLEAN NOT NULL DEFAULT true;

-- AlterTable
ALTER TABLE "Run" ADD COLUMN     "allowCrossZone" BOOLEAN NOT NULL DEFAULT true;

-- AlterTable
ALTER TABLE "Stream" ADD COLUMN     "approachContribution" DOUBLE PRECISION,
ADD COLUMN     "costFactor" DOUBLE PRECISION,
ADD COLUMN     "fouling" DOUBLE PRECISION,
ADD COLUMN     "segments" JSONB,
ADD COLUMN     "softTarget" BOOLEAN,
ADD COLUMN     "zone" TEXT;

-- AlterTable
ALTER TABLE "Utility" ADD COLUMN     "approachContribution" DOUBLE PRECISION,
ADD COLUMN     "costFactor" DOUBLE PRECISION,
ADD COLUMN     "emissions" DOUBLE PRECISION,
ADD COLUMN     "fouling" DOUBLE PRECISION,
ADD COLUMN     "maxDuty" DOUBLE PRECISION;

-- CreateTable
CREATE TABLE "MatchData" (
    "caseVersionId" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "hot" TEXT NOT NULL,
    "cold" TEXT NOT NULL,
    "overallCoefficient" DOUBLE PRECISION,
    "pipingCost" DOUBLE PRECISION,

    CONSTRAINT "MatchData_pkey" PRIMARY KEY ("caseVersionId","position")
);

-- AddForeignKey
ALTER TABLE "MatchData" ADD CONSTRAINT "MatchData_caseVersionId_fkey" FOREIGN KEY ("caseVersionId") REFERENCES "CaseVersion"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- What the Prisma schema cannot say: segments may take the place of a stream's own flow or duty.
ALTER TABLE "Stream" DROP CONSTRAINT "Stream_measure_check",
  ADD CONSTRAINT "Stream_measure_check"
    CHECK ("heatCapacityFlow" IS NOT NULL OR duty IS NOT NULL OR segments IS NOT NULL);
