import { upload } from '../../../support/upload.js';
import { DESIGNERS, MEMBERS, mutation, type Table } from './table.js';

export default {
  revision: { allowed: MEMBERS, args: ({ revisionId }) => ({ id: revisionId }) },
  revisionPreview: { allowed: MEMBERS, args: ({ revisionId }) => ({ input: { revisionId } }) },
  revisionRecheck: { allowed: MEMBERS, args: ({ revisionId }) => ({ id: revisionId }) },
  revisionEdit: mutation(DESIGNERS, ({ revisionId }) => ({ revisionId })),
  revisionCarryForward: mutation(DESIGNERS, ({ revisionId }) => ({ revisionId })),
  revisionImport: mutation(DESIGNERS, ({ caseId }) => ({ caseId, file: upload('paper-network.json') })),
  revisionLabel: mutation(DESIGNERS, ({ revisionId }) => ({ revisionId, add: ['Tender'] })),
} satisfies Table;
