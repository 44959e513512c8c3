import { inNamesOf, inUnitOf } from '../../engine/compare/renames.js';
import type { Network } from '../../engine/model/network.js';
import type {
  RatedExchanger,
  RatedNetwork,
  ShellCheckIteration,
  UtilityUse,
} from '../../engine/model/rated-network.js';
import { loadCase, loadCaseView } from '../cases/load-case.js';
import { listLoader, type Reader } from '../graphql/loader.js';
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

/** Gives rows the names of their periods, and the case's order. */
async function periodNamer(reader: Reader, revisionId: string) {
  const { caseVersionId } = await loadRevision(reader, revisionId);
  const periods = [...(await loadCaseView(reader, caseVersionId)).periods.values()];
  return <Row extends { periodId: string }>(rows: Row[]) => {
    const byPeriod = new Map(rows.map(({ periodId, ...figures }) => [periodId, figures]));
    return periods.flatMap(({ id, name }) => {
      const figures = byPeriod.get(id);
      return figures ? [{ period: name, ...figures }] : [];
    });
  };
}

/** An engine value with the keys of its row, which are null in a draft network. */
export interface Stored<Rated> {
  id: string | null;
  revisionId: string | null;
  identity?: string;
  rated: Rated;
}

export async function loadExchangers(reader: Reader, id: string): Promise<Stored<RatedExchanger>[]> {
  const [rows, name] = await Promise.all([loadExchangerRows(reader, id), periodNamer(reader, id)]);
  return rows.map(({ id, revisionId, identity, ...exchanger }) => {
    const periods = name(exchanger.periods).map(
      ({ bypassSide: side, bypassFraction: fraction, ...figures }) => {
        return { ...figures, bypass: side && fraction !== null ? { side, fraction } : null };
      },
    );
    return { id, revisionId, identity, rated: { ...exchanger, periods } };
  });
}

async function loadUtilityUses(reader: Reader, id: string): Promise<UtilityUse[]> {
  const [rows, name] = await Promise.all([loadUtilityRows(reader, id), periodNamer(reader, id)]);
  return rows.map((row) => ({ name: row.name, kind: row.kind, cost: row.cost, periods: name(row.periods) }));
}

export async function loadIterations(reader: Reader, id: string): Promise<Stored<ShellCheckIteration>[]> {
  const [rows, name] = await Promise.all([loadIterationRows(reader, id), periodNamer(reader, id)]);
  return rows.map(({ id, revisionId, ...iteration }) => {
    const exchangers = iteration.exchangers.map((each) => ({ ...each, periods: name(each.periods) }));
    return { id, revisionId, rated: { ...iteration, exchangers } };
  });
}

/** A revision's network without its shell-check iterations, which diffs and drawings do not need. */
export async function loadBuiltNetwork(reader: Reader, revisionId: string): Promise<RatedNetwork> {
  const revision = await loadRevision(reader, revisionId);
  const [{ temperatureUnit }, exchangers, utilities] = await Promise.all([
    loadCase(reader, revision.caseVersionId),
    loadExchangers(reader, revisionId),
    loadUtilityUses(reader, revisionId),
  ]);
  const { totalAnnualCost, operatingCost, capitalCost, totalArea, totalShells, shellCheckOutcome } = revision;
  return {
    configuration: configurationOf(revision),
    temperatureUnit,
    totalAnnualCost,
    operatingCost,
    capitalCost,
    totalArea,
    totalShells,
    exchangers: exchangers.map(({ rated }) => rated),
    utilities,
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
