import { SMALL_CASE } from '../../../support/small-case.js';
import { DESIGNERS, MEMBERS, mutation, type Table } from './table.js';

export default {
  case: { allowed: MEMBERS, args: ({ caseId }) => ({ id: caseId }) },
  caseVersion: { allowed: MEMBERS, args: ({ caseVersionId }) => ({ id: caseVersionId }) },
  caseCreate: mutation(DESIGNERS, ({ teamId }) => ({ teamId, case: SMALL_CASE })),
  caseReplace: mutation(DESIGNERS, ({ caseId }) => ({ caseId, expectedVersion: 1, case: SMALL_CASE })),
  caseEdit: mutation(DESIGNERS, ({ caseId }) => ({
    caseId,
    expectedVersion: 1,
    changes: [{ removePeriod: 'P3' }],
  })),
  caseCopy: mutation(DESIGNERS, ({ caseId }) => ({ caseId })),
  caseArchive: mutation(DESIGNERS, ({ caseId }) => ({ caseId })),
  caseRestore: mutation(DESIGNERS, async ({ caseId, owner }) => {
    await owner.mutate('caseArchive', { caseId });
    return { caseId };
  }),
} satisfies Table;
