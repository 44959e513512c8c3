import { inNamesOf, inUnitOf } from '../../../engine/compare/renames.js';
import type { Network } from '../../../engine/model/network.js';
import type {
  PeriodResult,
  RatedExchanger,
  RatedNetwork,
  RatedPiece,
  ShellCheckIteration,
} from '../../../engine/model/rated-network.js';
import { emissionsOf } from '../../../engine/thermal/emissions.js';
import { listLoader, perRequest, type Reader } from '../../graphql/loader.js';
import type { PeriodResult as PeriodRow } from '../../platform/database/generated/client.js';
import { fromJson } from '../../platform/database/json.js';
import { loadCase, loadCaseView } from '../cases/load-case.js';
import { loadRevision } from './load-revision.js';
import { configurationOf } from './rules.js';

const ofRevisions = (ids: string[]) => ({ revisionId: { in: ids } });
const byRevision = (row: { revisionId: string }) => row.revisionId;
const byPosition = { position: 'asc' } as const;

const loadExchangerRows = listLoader(
  (db, ids) =>
    db.exchanger.findMany({
      where: ofRevisions(ids),
      orderBy: byPosition,
      omit: { position: true },
      include: { periods: { omit: { id: true, exchangerId: true } } },
    }),
  byRevision,
);

const loadUtilityRows = listLoader(
  (db, ids) =>
    db.utilityUse.findMany({
      where: ofRevisions(ids),
      orderBy: byPosition,
      include: { periods: { omit: { utilityUseId: true } } },
    }),
  byRevision,
);

const loadIterationRows = listLoader(
  (db, ids) =>
    db.shellCheckIteration.findMany({
      where: ofRevisions(ids),
      orderBy: { number: 'asc' },
      include: {
        exchangers: {
          orderBy: byPosition,
          omit: { id: true, iterationId: true, position: true },
          include: { periods: { omit: { exchangerId: true } } },
        },
      },
    }),
  byRevision,
);

async function loadCaseOf(reader: Reader, revisionId: string) {
  return loadCase(reader, (await loadRevision(reader, revisionId)).caseVersionId);
}

/** Gives rows the names of their periods, and the case's order. */
async function periodNamer(reader: Reader, revisionId: string) {
  const { caseVersionId } = await loadRevision(reader, revisionId);
  const periods = [...(await loadCaseView(reader, caseVersionId)).periods.values()];
  return <Row extends { periodId: string }, Named>(
    rows: Row[],
    withName: (row: Row, period: string) => Named,
  ) => {
    const byPeriod = new Map(rows.map((row) => [row.periodId, row]));
    return periods.flatMap(({ id, name }) => {
      const row = byPeriod.get(id);
      return row ? [withName(row, name)] : [];
    });
  };
}

function sameFigures<Row extends { periodId: string }>({ periodId, ...figures }: Row, period: string) {
  return { period, ...figures };
}

/** Field by field, which is several times as fast as a spread for the rows that are read most. */
function periodResult(
  row: Omit<PeriodRow, 'id' | 'exchangerId'>,
  period: string,
  caseApproach: number,
): PeriodResult {
  const { bypassSide: side, bypassFraction: fraction } = row;
  return {
    period,
    duty: row.duty,
    hotIn: row.hotIn,
    hotOut: row.hotOut,
    coldIn: row.coldIn,
    coldOut: row.coldOut,
    hotFraction: row.hotFraction,
    coldFraction: row.coldFraction,
    minApproach: row.minApproach ?? (row.duty > 0 ? caseApproach : null),
    u: row.u,
    lmtd: row.lmtd,
    lmtdKelvin: row.lmtdKelvin,
    r: row.r,
    p: row.p,
    ft: row.ft,
    requiredShells: row.requiredShells,
    requiredArea: row.requiredArea,
    spareArea: row.spareArea,
    bypass: side && fraction !== null ? { side, fraction } : null,
    pieces: row.pieces === null ? [] : fromJson<RatedPiece[]>(row.pieces),
    operatingCost: row.operatingCost,
  };
}

/** An engine value with the keys of its row, which are null in a draft network. */
export interface Stored<Rated> {
  id: string | null;
  revisionId: string | null;
  identity?: string;
  rated: Rated;
}

export function loadExchangers(reader: Reader, id: string): Promise<Stored<RatedExchanger>[]> {
  return perRequest(reader, `exchangers ${id}`, async () => {
    const [rows, name, { minApproach }] = await Promise.all([
      loadExchangerRows(reader, id),
      periodNamer(reader, id),
      loadCaseOf(reader, id),
    ]);
    return rows.map(({ id, revisionId, identity, ...exchanger }) => {
      return {
        id,
        revisionId,
        identity,
        rated: {
          ...exchanger,
          periods: name(exchanger.periods, (row, period) => periodResult(row, period, minApproach)),
        },
      };
    });
  });
}

/** What a revision takes of each utility, and the CO₂ of that. */
export async function loadUtilityResults(reader: Reader, id: string) {
  const [rows, name, heatCase] = await Promise.all([
    loadUtilityRows(reader, id),
    periodNamer(reader, id),
    loadCaseOf(reader, id),
  ]);
  const uses = rows.map((row) => ({
    name: row.name,
    kind: row.kind,
    cost: row.cost,
    periods: name(row.periods, sameFigures),
  }));
  return emissionsOf(heatCase, uses);
}

export async function loadIterations(reader: Reader, id: string): Promise<Stored<ShellCheckIteration>[]> {
  const [rows, name] = await Promise.all([loadIterationRows(reader, id), periodNamer(reader, id)]);
  return rows.map(({ id, revisionId, ...iteration }) => {
    const exchangers = iteration.exchangers.map((each) => ({
      ...each,
      periods: name(each.periods, sameFigures),
    }));
    return { id, revisionId, rated: { ...iteration, exchangers } };
  });
}

/** A revision's network without its shell-check iterations, which diffs and drawings do not need. */
export async function loadBuiltNetwork(reader: Reader, revisionId: string): Promise<RatedNetwork> {
  const revision = await loadRevision(reader, revisionId);
  const [{ temperatureUnit, currency = null }, exchangers, utilityResults] = await Promise.all([
    loadCase(reader, revision.caseVersionId),
    loadExchangers(reader, revisionId),
    loadUtilityResults(reader, revisionId),
  ]);
  const { totalAnnualCost, operatingCost, capitalCost, totalArea, totalShells, shellCheckOutcome } = revision;
  return {
    configuration: configurationOf(revision),
    temperatureUnit,
    currency,
    totalAnnualCost,
    operatingCost,
    capitalCost,
    totalArea,
    totalShells,
    exchangers: exchangers.map(({ rated }) => rated),
    ...utilityResults,
    shellCheckIterations: [],
    shellCheckOutcome,
  };
}

/** A revision's network in the names that another version of its case gives to periods, streams and utilities. */
export async function loadRenamedNetwork(reader: Reader, revisionId: string, versionId: string) {
  const { caseVersionId } = await loadRevision(reader, revisionId);
  const network = await loadBuiltNetwork(reader, revisionId);
  if (caseVersionId === versionId) return network;
  const [from, to] = await Promise.all([loadCase(reader, caseVersionId), loadCase(reader, versionId)]);
  return inNamesOf(network, from, to);
}

/** A revision's network as the engine's input for a version of its case. */
export async function loadNetworkFor(
  reader: Reader,
  revisionId: string,
  versionId: string,
): Promise<Network> {
  const { temperatureUnit } = await loadCase(reader, versionId);
  return inUnitOf(await loadRenamedNetwork(reader, revisionId, versionId), temperatureUnit);
}

/** The network exactly as it was given to `storeRevision`. */
export async function loadNetwork(reader: Reader, revisionId: string): Promise<RatedNetwork> {
  const [built, iterations] = await Promise.all([
    loadBuiltNetwork(reader, revisionId),
    loadIterations(reader, revisionId),
  ]);
  return { ...built, shellCheckIterations: iterations.map(({ rated }) => rated) };
}
