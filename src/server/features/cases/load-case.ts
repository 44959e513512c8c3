import { LRUCache } from 'lru-cache';
import type { Case, Costs, MatchData, Period } from '../../../engine/model/case.js';
import { sumOf } from '../../../engine/model/lists.js';
import { withoutNulls } from '../../../engine/model/shape.js';
import { sideIdentities, type SideIdentity } from '../../../engine/model/sides.js';
import { keyedLoader, rowLoader, type Reader } from '../../graphql/loader.js';
import { nodeLookup } from '../../graphql/node.js';
import { userError } from '../../graphql/user-error.js';
import type {
  Case as CaseRow,
  CaseVersion,
  Costs as CostsRow,
  Prisma,
} from '../../platform/database/generated/client.js';
import { COSTS_DATA } from './optional-data.js';
import type { PeriodType } from './period-types.js';
import { periodViews } from './period-views.js';

export const loadCaseRow = rowLoader((db, ids) => db.case.findMany({ where: { id: { in: ids } } }));

export const loadVersionRow = rowLoader((db, ids) => db.caseVersion.findMany({ where: { id: { in: ids } } }));

/** For anything that belongs to a case */
export async function teamIdOfCase({ caseId }: { caseId: string }, reader: Reader): Promise<string> {
  return (await loadCaseRow(reader, caseId)).teamId;
}

export const caseNode = nodeLookup('Case', loadCaseRow, (row) => row.teamId);
export const caseVersionNode = nodeLookup<CaseVersion>('CaseVersion', loadVersionRow, teamIdOfCase);

/** The key of a version, a run or a revision by its number */
export const numberKey = ({ caseId, number }: { caseId: string; number: number }) => `${caseId}:${number}`;

export function whereNumbered(keys: string[]) {
  const parts = keys.map((key) => key.split(':'));
  return { where: { OR: parts.map(([caseId, number]) => ({ caseId, number: Number(number) })) } };
}

export const loadNumberedVersion = keyedLoader(
  (db, keys) => db.caseVersion.findMany(whereNumbered(keys)),
  numberKey,
);

export function loadCurrentVersion(reader: Reader, row: CaseRow): Promise<CaseVersion> {
  return loadNumberedVersion(reader, numberKey({ caseId: row.id, number: row.versionCount }));
}

/** The version whose number a caller gave as `version`; by default the current one. */
export async function requireVersion(
  reader: Reader,
  row: CaseRow,
  given?: number | null,
): Promise<CaseVersion> {
  const number = given ?? row.versionCount;
  const version = await loadNumberedVersion.orNull(reader, numberKey({ caseId: row.id, number }));
  if (!version) throw userError('NOT_FOUND', `"${row.name}" has no version ${number}.`, ['version']);
  return version;
}

/** A case version as the engine takes it, with the roots of its GraphQL objects. */
export interface CaseView {
  /** Of the version */
  id: string;
  heatCase: Case;
  /** By name, in the case's order */
  periods: Map<string, PeriodType>;
  sides: Map<string, SideIdentity>;
}

const inOrder = { orderBy: { position: 'asc' } } as const;
const ownColumns = { ...inOrder, omit: { periodId: true, position: true } } as const;
const WHOLE = {
  costs: true,
  forbiddenMatches: { ...inOrder, select: { hot: true, cold: true } },
  matches: { ...inOrder, omit: { caseVersionId: true, position: true } },
  periods: { ...inOrder, include: { streams: ownColumns, utilities: ownColumns } },
} as const;

function costsOf(row: CostsRow): Costs {
  const { annualisationFactor, basis, fixed, areaCoefficient, areaExponent } = row;
  const override = (role: 'heater' | 'cooler') => {
    const law = {
      fixed: row[`${role}Fixed`],
      areaCoefficient: row[`${role}AreaCoefficient`],
      areaExponent: row[`${role}AreaExponent`],
    };
    return Object.values(law).some((value) => value !== null) ? { [role]: withoutNulls(law) } : {};
  };
  const law = { fixed, areaCoefficient, areaExponent };
  const stated = Object.fromEntries(
    Object.entries(row).filter(([key, value]) => key in COSTS_DATA && value !== null),
  );
  return { annualisationFactor, ...law, basis, ...override('heater'), ...override('cooler'), ...stated };
}

function freeze(value: unknown): void {
  if (typeof value === 'object' && value !== null) Object.values(Object.freeze(value)).forEach(freeze);
}

function viewOf(row: Prisma.CaseVersionGetPayload<{ include: typeof WHOLE }>): CaseView {
  const { name, source, temperatureUnit, minApproach, currency, forbiddenMatches, matches } = row;
  const periods = row.periods.map(
    ({ name, duration, streams, utilities }) =>
      withoutNulls({ name, duration, streams, utilities }) as Period,
  );
  const heatCase: Case = {
    name,
    ...(source !== null && { source }),
    temperatureUnit,
    minApproach,
    periods,
    ...(row.costs && { costs: costsOf(row.costs) }),
    ...(currency !== null && { currency }),
    forbiddenMatches,
    ...(matches.length > 0 && { matches: withoutNulls(matches) as MatchData[] }),
  };
  const views = periodViews(heatCase).map((period, at): PeriodType => ({
    ...period,
    id: row.periods[at].id,
  }));
  const byName = new Map(views.map((period) => [period.name, period]));
  freeze([heatCase, views]);
  return { id: row.id, heatCase, periods: byName, sides: sideIdentities(heatCase) };
}

/** Streams, segments and utilities, counted in each period, and matches. The largest plain case has 55,000. */
const REMEMBERED_SIDES = 150_000;

/** A version never changes, and nearly every request needs one, so a process remembers those last used. */
const remembered = new LRUCache<string, CaseView>({
  maxSize: REMEMBERED_SIDES,
  sizeCalculation: ({ heatCase: { periods, matches = [] }, sides }) => {
    const segments = sumOf(
      periods.flatMap(({ streams }) => streams),
      (stream) => stream.segments?.length ?? 0,
    );
    // Larger than the cache, a version would not be remembered at all.
    return Math.min(periods.length * sides.size + segments + matches.length + 20, REMEMBERED_SIDES);
  },
});

/** Requests share what this gives, which is why it is frozen. */
export const loadCaseView = rowLoader(async (db, ids) => {
  const known = ids.flatMap((id) => remembered.get(id) ?? []);
  const missing = ids.filter((id) => !remembered.has(id));
  if (!missing.length) return known;
  const rows = await db.caseVersion.findMany({ where: { id: { in: missing } }, include: WHOLE });
  const fresh = rows.map(viewOf);
  for (const view of fresh) remembered.set(view.id, view);
  return [...known, ...fresh];
});

export async function loadCase(reader: Reader, versionId: string): Promise<Case> {
  return (await loadCaseView(reader, versionId)).heatCase;
}

/** For names that stored results guarantee. */
export function named<Item>(items: Map<string, Item>, name: string): Item {
  const item = items.get(name);
  if (!item) throw new Error(`The case version has nothing named "${name}".`);
  return item;
}
