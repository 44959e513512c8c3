import { listArgs, refersTo, type ListArgs } from '../../graphql/list-args.js';
import type { Reader } from '../../graphql/loader.js';
import {
  BY_CREATION,
  contains,
  during,
  given,
  isOneOf,
  paginate,
  sql,
  type Sql,
} from '../../graphql/paginate.js';
import { BY_FIGURES, resultConditions, RESULTS } from '../dashboards/list-exchanger-results.js';
import { threadConditions } from '../threads/list-threads.js';
import {
  TeamExchangerResultFilter,
  TeamRevisionFilter,
  TeamThreadFilter,
  type ResultFilter,
  type RevisionScope,
  type Scope,
} from './report-inputs.js';

/** `column` is, or is not, one of what `select` gives for the team's cases. Those are few, and read first. */
const amongCases = (teamId: string, column: Sql, select: Sql, isAmong: boolean): Sql =>
  sql`${isAmong ? sql`` : sql`NOT`} ${column} = ANY(ARRAY(${select} AND c."teamId" = ${teamId}::uuid))`;

const ARCHIVED = sql`SELECT id FROM "Case" c WHERE "archivedAt" IS NOT NULL`;
const BASELINES = sql`SELECT "baselineRevisionId" FROM "Case" c WHERE "baselineRevisionId" IS NOT NULL`;
const LATEST = sql`SELECT latest.id FROM "Case" c JOIN "Revision" latest ON latest."caseId" = c.id
  WHERE latest.number = c."revisionCount"`;

/** `row` is the alias of a revision, or of a thread where the scope has no more than `Scope`. */
const inScope = (teamId: string, row: Sql, scope: RevisionScope) => [
  refersTo(sql`${row}."caseId"`, 'Case', scope.caseId),
  given(scope.isArchived, (is) => amongCases(teamId, sql`${row}."caseId"`, ARCHIVED, is)),
  given(scope.isBaseline, (is) => amongCases(teamId, sql`${row}.id`, BASELINES, is)),
  given(scope.isLatest, (is) => amongCases(teamId, sql`${row}.id`, LATEST, is)),
  ...during(sql`${row}."createdAt"`, scope),
];

const sumOverCases = (column: Sql): Sql =>
  sql`SELECT coalesce(sum(${column}), 0)::int AS count FROM "Case" WHERE "teamId" = p.id`;

export const teamRevisionList = listArgs('TeamRevision', TeamRevisionFilter, {
  CREATED_AT: [BY_CREATION, 'When it was saved.'],
  TOTAL_ANNUAL_COST: [{ column: sql`t."totalAnnualCost"`, type: 'float8' }, 'Operating plus capital cost.'],
});

export type TeamRevisionArgs = ListArgs<TeamRevisionFilter & RevisionScope>;

export function listTeamRevisions(reader: Reader, teamId: string, args: TeamRevisionArgs) {
  const filter = args.filter ?? {};
  return paginate(reader, args, {
    from: sql`"Revision" t`,
    parent: [sql`t."teamId"`, teamId],
    where: [
      ...inScope(teamId, sql`t`, filter),
      given(filter.origins, (any) => isOneOf(sql`t.origin`, any)),
      refersTo(sql`t."authorId"`, 'User', filter.authorId),
      given(filter.label, (label) => sql`t.labels @> ARRAY[${label}::text]`),
      given(filter.search, (text) => contains(sql`t.message`, text)),
      given(filter.maxTotalAnnualCost, (most) => sql`t."totalAnnualCost" <= ${most}::float8`),
    ],
    ...teamRevisionList.order(args),
    unfilteredCount: sumOverCases(sql`"revisionCount"`),
  });
}

export const teamThreadList = listArgs('TeamThread', TeamThreadFilter, {
  CREATED_AT: [BY_CREATION, 'When it was started.'],
});

export type TeamThreadArgs = ListArgs<TeamThreadFilter & Scope>;

export function listTeamThreads(reader: Reader, teamId: string, args: TeamThreadArgs) {
  const filter = args.filter ?? {};
  return paginate(reader, args, {
    from: sql`"Thread" t`,
    parent: [sql`t."teamId"`, teamId],
    where: [
      ...inScope(teamId, sql`t`, filter),
      ...threadConditions(filter),
      refersTo(sql`t."authorId"`, 'User', filter.authorId),
    ],
    ...teamThreadList.order(args),
  });
}

export const teamResultList = listArgs('TeamExchangerResult', TeamExchangerResultFilter, {
  CREATED_AT: [{ column: sql`r."createdAt"`, type: 'timestamptz' }, 'When its revision was saved.'],
  ...BY_FIGURES,
});

export const teamResultConditions = (teamId: string, filter: ResultFilter) => [
  ...inScope(teamId, sql`r`, filter),
  ...resultConditions(filter),
];

export function listTeamResults(reader: Reader, teamId: string, args: ListArgs<ResultFilter>) {
  return paginate(reader, args, {
    from: RESULTS,
    parent: [sql`r."teamId"`, teamId],
    where: teamResultConditions(teamId, args.filter ?? {}),
    ...teamResultList.order(args),
    unfilteredCount: sumOverCases(sql`"resultCount"`),
  });
}
