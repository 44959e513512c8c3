import { readFileSync } from 'node:fs';
import { parseCase } from '../../src/engine/model/parse-case.js';
import { parseNetwork } from '../../src/engine/model/parse-network.js';
import { parseSettings } from '../../src/engine/model/settings.js';
import { evaluateNetwork } from '../../src/engine/thermal/evaluate.js';
import { listTables, quote } from '../../src/server/backup/catalogue.js';
import { insertCase } from '../../src/server/features/cases/write-case.js';
import { storeRevision } from '../../src/server/features/revisions/store-revision.js';
import type { Database } from '../../src/server/platform/database/client.js';
import { withConnection } from '../../src/server/platform/database/connection.js';
import { packagePath } from '../../src/server/platform/package-path.js';

const CASES = 20;
const XPS = [0.9, 0.85, 0.8, 0.75, 0.7];
export const SEEDED = CASES * XPS.length;

const example = (name: string) => JSON.parse(readFileSync(packagePath(`examples/${name}.json`), 'utf8'));

/** Gives the only team 20 cases, each with the paper's network sized at five values of XP. */
export async function seed(db: Database): Promise<void> {
  const { teamId, userId: authorId } = await db.membership.findFirstOrThrow();
  const heatCase = parseCase(example('paper'));
  for (let n = await db.case.count(); n < CASES; n++) {
    await db.$transaction((tx) => insertCase(tx, { teamId, authorId, message: '' }, heatCase));
  }
  for (const xp of XPS) {
    const rules = parseSettings({ xp, maxShells: 20 });
    const network = evaluateNetwork(heatCase, parseNetwork(example('paper-network')), rules);
    for (const { id: caseVersionId, caseId } of await db.caseVersion.findMany()) {
      const header = { caseId, caseVersionId, authorId, origin: 'IMPORT', message: `XP ${xp}` } as const;
      await db.$transaction((tx) => storeRevision(tx, { ...header, network, rules }));
    }
  }
}

/** The tables of a revision, parents first, each with the column that names its parent. */
const TREE = {
  Revision: 'id',
  Exchanger: 'revisionId',
  PeriodResult: 'exchangerId',
  UtilityUse: 'revisionId',
  UtilityPeriodUse: 'utilityUseId',
  ShellCheckIteration: 'revisionId',
  ShellCheckExchanger: 'iterationId',
  ShellCheckPeriod: 'exchangerId',
};

/** Copies the seeded revisions, with all their rows, until there are `total`. SQL does it in seconds. */
export function growTo(url: string, total: number): Promise<void> {
  return withConnection(url, async (client) => {
    // The copies hold every foreign key that their originals do, and checking those takes most of the time.
    await client.query('SET session_replication_role = replica');
    const tables = await listTables(client, new Set(Object.keys(TREE)));
    const { rows } = await client.query('SELECT count(*)::int FROM "Revision"');
    await client.query(
      `CREATE TEMP TABLE originals AS SELECT id FROM "Revision" WHERE number <= ${XPS.length}`,
    );
    for (const [table, parent] of Object.entries(TREE)) {
      const columns = tables.find(({ name }) => name === table)?.columns.map(({ name }) => name) ?? [];
      const values = columns.map((name) => {
        // The copy's number replaces the first digits, so that ids stay in the order of their making.
        if (name === 'id' || name === parent)
          return `(to_hex(${2 ** 28} + copy) || substr(${quote(name)}::text, 9))::uuid`;
        return table === 'Revision' && name === 'number' ? `number + copy * ${XPS.length}` : quote(name);
      });
      const source = `FROM ${quote(table)} WHERE ${quote(parent)} IN (SELECT id FROM originals)`;
      await client.query(
        `INSERT INTO ${quote(table)} (${columns.map(quote)})
         SELECT ${values} FROM generate_series($1::int, $2::int) copy, (SELECT * ${source}) original`,
        [rows[0].count / SEEDED, total / SEEDED - 1],
      );
      if (columns.includes('id')) await client.query(`INSERT INTO originals SELECT id ${source}`);
    }
    await client.query(`UPDATE "Case" SET "revisionCount" = ${total / CASES}`);
    await client.query('VACUUM ANALYZE');
    await client.query('CHECKPOINT');
  });
}
