-- What the Prisma schema cannot say. NaN sorts above Infinity, so "< 'Infinity'" refuses both.

ALTER TABLE "Team" ADD CONSTRAINT "Team_requiredApprovals_check" CHECK ("requiredApprovals" >= 1);

ALTER TABLE "CaseVersion" ADD CONSTRAINT "CaseVersion_number_check" CHECK (number >= 1);

ALTER TABLE "Period" ADD CONSTRAINT "Period_share_check" CHECK (share BETWEEN 0 AND 1);

ALTER TABLE "Stream" ADD CONSTRAINT "Stream_measure_check"
  CHECK ("heatCapacityFlow" IS NOT NULL OR duty IS NOT NULL);

ALTER TABLE "Run"
  ADD CONSTRAINT "Run_number_check" CHECK (number >= 1),
  ADD CONSTRAINT "Run_revision_check" CHECK ((status = 'SUCCEEDED') = ("revisionId" IS NOT NULL));

ALTER TABLE "Revision"
  ADD CONSTRAINT "Revision_number_check" CHECK (number >= 1),
  ADD CONSTRAINT "Revision_cost_check" CHECK (abs("totalAnnualCost") < 'Infinity');

ALTER TABLE "Exchanger" ADD CONSTRAINT "Exchanger_size_check"
  CHECK (shells >= 1 AND area >= 0 AND area < 'Infinity' AND xp > 0 AND xp < 1);

ALTER TABLE "PeriodResult" ADD CONSTRAINT "PeriodResult_figures_check"
  CHECK (duty >= 0 AND duty < 'Infinity' AND (duty = 0 OR (ft > 0 AND "requiredArea" < 'Infinity')));
