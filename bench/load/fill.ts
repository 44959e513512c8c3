import { listTables, quote } from '../../src/server/backup/catalogue.js';
import { toGlobalId } from '../../src/server/graphql/global-id.js';
import { withConnection } from '../../src/server/platform/database/connection.js';
import type { Designer } from '../../test/support/designer.js';
import { upload } from '../../test/support/upload.js';
import { TOPICS } from './queries.js';

const CASES = 20;
const XPS = [0.9, 0.85, 0.8, 0.75, 0.7];
export const SEEDED = CASES * XPS.length;

/**
 * Gives the designer's team 20 cases, each with the paper's network sized at five values of XP, and an open thread
 * on each revision. Through the API, so that any release can be filled.
 */
export async function seed(designer: Designer): Promise<void> {
  const caseIds = [designer.caseId];
  while (caseIds.length < CASES) {
    const input = { teamId: designer.teamId, files: [upload('paper.json')] };
    caseIds.push((await designer.mutate('caseImport', input, 'case { id }')).case.id);
  }
  for (const xp of XPS) {
    for (const [at, caseId] of caseIds.entries()) {
      const input = {
        caseId,
        file: upload('paper-network.json'),
        rules: { xp, maxShells: 20 },
        message: `XP ${xp}`,
      };
      const { revision } = await designer.mutate('revisionImport', input, 'revision { id }');
      await designer.mutate('threadStart', {
        revisionId: revision.id,
        body: `Please check the ${TOPICS[at % TOPICS.length]}.`,
      });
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
  Thread: 'revisionId',
  Comment: 'threadId',
};

/** What a case counts of its revisions. Release 0.1.0 has only the first. */
const COUNTS = ['revisionCount', 'resultCount'];

/** Copies the seeded revisions, with all their rows, until there are `total`. SQL does it in seconds. Gives their ids. */
export function growTo(url: string, total: number): Promise<string[]> {
  return withConnection(url, async (client) => {
    // The copies hold every foreign key that their originals do, and checking those takes most of the time.
    await client.query('SET session_replication_role = replica');
    const tables = await listTables(client, new Set([...Object.keys(TREE), 'Case']));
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
        if (name === 'createdAt') return `"createdAt" + copy * interval '1 hour'`;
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
    const counts =
      tables.find(({ name }) => name === 'Case')?.columns.filter(({ name }) => COUNTS.includes(name)) ?? [];
    const grown = counts.map(({ name }) => `${quote(name)} = ${quote(name)} * ${total / rows[0].count}`);
    await client.query(`UPDATE "Case" SET ${grown.join(', ')}`);
    await client.query('VACUUM ANALYZE');
    await client.query('CHECKPOINT');
    return (await client.query('SELECT id FROM "Revision"')).rows.map(({ id }) => toGlobalId('Revision', id));
  });
}
