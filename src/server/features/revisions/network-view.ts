import type {
  RatedExchanger,
  RatedNetwork,
  ShellCheckExchanger,
  ShellCheckIteration,
} from '../../../engine/model/rated-network.js';
import { toGlobalId } from '../../graphql/global-id.js';
import { mapInSlices } from '../../graphql/in-slices.js';
import { perRequest, type Reader } from '../../graphql/loader.js';
import { loadCaseView, named, type CaseView } from '../cases/load-case.js';
import type { ExchangerType, UtilityUseType } from './exchanger-types.js';
import { loadBuiltNetwork, loadExchangers, loadIterations, type Stored } from './load-network.js';
import { loadRevision } from './load-revision.js';
import type { NetworkRoot } from './network-types.js';
import type { ShellCheckIterationType } from './shell-check-types.js';

// The engine names periods and sides; the API links them.

/** A network with the roots of its GraphQL objects. */
export interface NetworkView {
  /** Of a revision, without its shell-check iterations */
  rated: RatedNetwork;
  caseView: CaseView;
  /** In the order of `rated.exchangers` */
  exchangers: ExchangerType[];
  utilities: UtilityUseType[];
}

export function withPeriods<Row extends { period: string }>(view: CaseView, rows: Row[]) {
  return rows.map((row) => {
    const period = named(view.periods, row.period);
    return { ...row, period } as Omit<Row, 'period'> & { period: typeof period };
  });
}

function links(view: CaseView, exchanger: RatedExchanger | ShellCheckExchanger) {
  const period = (name: string | null) => (name === null ? null : named(view.periods, name));
  return {
    hot: named(view.sides, exchanger.hot),
    cold: named(view.sides, exchanger.cold),
    areaPeriod: period(exchanger.areaPeriod),
    shellsPeriod: period(exchanger.shellsPeriod),
  };
}

function exchangerView(view: CaseView, stored: Stored<RatedExchanger>): ExchangerType {
  const { id, revisionId, identity = null, rated } = stored;
  return {
    ...rated,
    ...links(view, rated),
    id: id && toGlobalId('Exchanger', id),
    rowId: id,
    identity,
    revisionId,
    caseVersionId: view.id,
    rated,
    periods: withPeriods(view, rated.periods).map((each) => Object.assign(each, { isIdle: each.duty === 0 })),
  };
}

function iterationView(view: CaseView, stored: Stored<ShellCheckIteration>): ShellCheckIterationType {
  const { id, revisionId, rated } = stored;
  const exchangers = rated.exchangers.map((each) => {
    return { ...each, ...links(view, each), periods: withPeriods(view, each.periods) };
  });
  return { ...rated, id: id && toGlobalId('ShellCheckIteration', id), revisionId, rated, exchangers };
}

const unstored = <Rated>(rated: Rated): Stored<Rated> => ({ id: null, revisionId: null, rated });

async function viewOf(reader: Reader, root: NetworkRoot): Promise<NetworkView> {
  const [caseView, rated, exchangers] = await Promise.all([
    loadCaseView(reader, root.caseVersionId),
    'rated' in root ? root.rated : loadBuiltNetwork(reader, root.id),
    'rated' in root ? root.rated.exchangers.map(unstored) : loadExchangers(reader, root.id),
  ]);
  return {
    rated,
    caseView,
    exchangers: await mapInSlices(exchangers, (each) => exchangerView(caseView, each)),
    utilities: rated.utilities.map((use) => ({ ...use, periods: withPeriods(caseView, use.periods) })),
  };
}

export function networkOf(reader: Reader, root: NetworkRoot): Promise<NetworkView> {
  return perRequest(reader, 'rated' in root ? root : `network ${root.id}`, () => viewOf(reader, root));
}

export async function loadNetworkView(reader: Reader, revisionId: string): Promise<NetworkView> {
  return networkOf(reader, await loadRevision(reader, revisionId));
}

export async function iterationsOf(reader: Reader, root: NetworkRoot): Promise<ShellCheckIterationType[]> {
  const [caseView, iterations] = await Promise.all([
    loadCaseView(reader, root.caseVersionId),
    'rated' in root ? root.rated.shellCheckIterations.map(unstored) : loadIterations(reader, root.id),
  ]);
  return iterations.map((each) => iterationView(caseView, each));
}
