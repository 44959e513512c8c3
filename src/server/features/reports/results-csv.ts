import { stringify } from 'csv-stringify/sync';
import { writeText } from '../../../files/sheets/cell-text.js';
import { refreshContext, type Context } from '../../graphql/context.js';
import { toGlobalId } from '../../graphql/global-id.js';
import { allOf, sql, type Sql } from '../../graphql/paginate.js';
import { authorize } from '../../graphql/permissions.js';
import { Prisma } from '../../platform/database/generated/client.js';
import { RESULTS } from '../dashboards/list-exchanger-results.js';
import { teamNode } from '../teams/load-team.js';
import { readFilter } from './csv-address.js';
import { teamResultConditions } from './list-across-cases.js';

export interface StreamedDownload {
  name: string;
  chunks: AsyncIterable<string>;
}

/** Few enough that writing them holds up no other request */
const BATCH_ROWS = 1000;

/** A public format: add columns at the end. docs/reports.md has their units. */
const COLUMNS = {
  caseId: 'c.id',
  case: 'c.name',
  isArchived: 'c."archivedAt" IS NOT NULL',
  caseVersion: 'v.number',
  revisionId: 'r.id',
  revision: 'r.number',
  createdAt: 'r."createdAt"',
  isBaseline: 'r.id IS NOT DISTINCT FROM c."baselineRevisionId"',
  exchanger: 'e.name',
  identity: 'e.identity',
  role: 'e.role::text',
  hot: 'e.hot',
  cold: 'e.cold',
  stage: 'e.stage',
  shells: 'e.shells',
  area: 'e.area',
  capitalCost: 'e."capitalCost"',
  period: 'd.name',
  periodShare: 'd.share',
  duty: 't.duty',
  temperatureUnit: 'v."temperatureUnit"::text',
  hotIn: 't."hotIn"',
  hotOut: 't."hotOut"',
  coldIn: 't."coldIn"',
  coldOut: 't."coldOut"',
  u: 't.u',
  lmtdKelvin: 't."lmtdKelvin"',
  ft: 't.ft',
  requiredShells: 't."requiredShells"',
  requiredArea: 't."requiredArea"',
  operatingCost: 't."operatingCost"',
  currency: 'v.currency',
};

const SELECTED = Prisma.raw(
  Object.entries(COLUMNS)
    .map(([name, column]) => `${column} AS "${name}"`)
    .join(', '),
);

interface Row {
  caseId: string;
  revisionId: string;
  createdAt: Date;
  exchangerPosition: number;
  periodPosition: number;
}

const ORDER = sql`r."createdAt", r.id, e.position, d.position`;

function following({ createdAt, revisionId, exchangerPosition, periodPosition }: Row): Sql {
  const time = sql`${createdAt.toISOString()}::timestamptz`;
  return sql`r."createdAt" >= ${time}
    AND (${ORDER}) > (${time}, ${revisionId}::uuid, ${exchangerPosition}::int, ${periodPosition}::int)`;
}

function writeRows(rows: Row[], header: boolean): string {
  const records = rows.map((row) => ({
    ...row,
    caseId: toGlobalId('Case', row.caseId),
    revisionId: toGlobalId('Revision', row.revisionId),
  }));
  return stringify(records, {
    header,
    // The byte-order mark tells Excel the encoding, and in other languages it also splits at these marks.
    bom: header,
    quoted_match: /[;\t|]/,
    record_delimiter: 'windows',
    columns: Object.keys(COLUMNS),
    cast: {
      string: (text) => writeText(text, { guardFormulas: true }),
      boolean: String,
      date: (time) => time.toISOString(),
    },
  });
}

/** Revisions never change, so batches need no transaction, and a slow reader holds no connection. */
async function* chunksOf(context: Context, teamId: string, conditions: Sql): AsyncGenerator<string> {
  let last: Row | undefined;
  do {
    await refreshContext(context);
    await authorize(context, teamId, 'view');
    const rows: Row[] = await context.db.$queryRaw`
      SELECT ${SELECTED}, e.position AS "exchangerPosition", d.position AS "periodPosition"
      FROM ${RESULTS} JOIN "Period" d ON d.id = t."periodId"
      JOIN "CaseVersion" v ON v.id = r."caseVersionId" JOIN "Case" c ON c.id = r."caseId"
      WHERE r."teamId" = ${teamId}::uuid AND ${allOf([conditions, last && following(last)])}
      ORDER BY ${ORDER} LIMIT ${BATCH_ROWS}`;
    yield writeRows(rows, !last);
    last = rows.at(BATCH_ROWS - 1);
  } while (last);
}

/** One row for each exchanger and period, oldest revision first. */
export async function resultsCsv(
  context: Context,
  id: string,
  query: Record<string, unknown>,
): Promise<StreamedDownload> {
  const team = await teamNode.require(context, id, 'view', []);
  const conditions = allOf(teamResultConditions(team.id, readFilter(query)));
  return { name: 'exchanger-results.csv', chunks: chunksOf(context, team.id, conditions) };
}
