import { DESIGNERS, mutation, SIGNED_IN, type Table } from './table.js';

const TABLE = 'Name,Ts (K),Tt (K),CP (kW/K)\nH1,400,300,2\nC1,290,380,3\nΔTmin,10\n';
const files = [{ name: 'streams.csv', base64: Buffer.from(TABLE).toString('base64') }];

export default {
  caseImportPreview: { allowed: SIGNED_IN, args: () => ({ input: { files } }) },
  caseImport: mutation(DESIGNERS, ({ teamId }) => ({ teamId, files })),
  templateUrl: { allowed: SIGNED_IN },
} satisfies Table;
