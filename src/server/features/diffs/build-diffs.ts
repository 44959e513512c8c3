import type { PairedLabels } from '../../../engine/compare/compare-pairs.js';
import { formatDataValue, type DataChange } from '../../../engine/compare/data-change.js';
import { diffCases } from '../../../engine/compare/diff-cases.js';
import { diffIterations } from '../../../engine/compare/diff-iterations.js';
import { diffNetworks } from '../../../engine/compare/diff-networks.js';
import { diffSettings } from '../../../engine/compare/diff-settings.js';
import { findRenames, inNamesOf, renameExchangers } from '../../../engine/compare/renames.js';
import {
  summariseDataChanges,
  summariseIterationDiff,
  summariseNetworkDiff,
} from '../../../engine/compare/summarise.js';
import { mapInSlices } from '../../graphql/in-slices.js';
import { perRequest, type Reader } from '../../graphql/loader.js';
import type { CaseVersion, ShellCheckIteration } from '../../platform/database/generated/client.js';
import { loadCase, loadCaseView, type CaseView } from '../cases/load-case.js';
import { loadRevision } from '../revisions/load-revision.js';
import { iterationsOf, networkOf, withPeriods } from '../revisions/network-view.js';
import { rulesOf } from '../revisions/rules.js';
import { loadRun } from '../runs/load-run.js';
import { settingsOf } from '../runs/settings.js';
import type { DataChangeType } from './delta-types.js';
import type { CaseVersionDiffType, RevisionDiffType } from './diff-types.js';
import type { ShellCheckIterationDiffType } from './iteration-types.js';

function dataChangeView(change: DataChange): DataChangeType {
  const { from, to } = change;
  return {
    ...change,
    from: from === null ? null : formatDataValue(from),
    to: to === null ? null : formatDataValue(to),
    delta: typeof from === 'number' && typeof to === 'number' ? to - from : null,
  };
}

/** Replaces the names of periods by the periods: those of `to`, where it has them. */
function periodLinker(from: CaseView, to: CaseView) {
  const both = { ...to, periods: new Map([...from.periods, ...to.periods]) };
  return <Row extends { period: string }>(rows: Row[]) => withPeriods(both, rows);
}

function linkExchangers<Row extends PairedLabels & { periods: { period: string }[] }, Item>(
  rows: Row[],
  from: { exchangers: Item[] },
  to: { exchangers: Item[] },
  link: ReturnType<typeof periodLinker>,
) {
  return mapInSlices(rows, (row) => ({
    ...row,
    from: row.from && from.exchangers[row.from.index],
    to: row.to && to.exchangers[row.to.index],
    periods: link<Row['periods'][number]>(row.periods),
  }));
}

async function loadRevisionSide(reader: Reader, id: string) {
  const revision = await loadRevision(reader, id);
  const [network, run] = await Promise.all([
    networkOf(reader, revision),
    loadRun.orNull(reader, revision.runId),
  ]);
  return { revision, ...network, settings: { ...(run && settingsOf(run)), ...rulesOf(revision) } };
}

async function buildRevisionDiff(reader: Reader, fromId: string, toId: string): Promise<RevisionDiffType> {
  const [from, to] = await Promise.all([loadRevisionSide(reader, fromId), loadRevisionSide(reader, toId)]);
  const [fromCase, toCase] = [from.caseView.heatCase, to.caseView.heatCase];
  const diff = diffNetworks(inNamesOf(from.rated, fromCase, toCase), to.rated);
  const caseChanges = await mapInSlices(
    fromCase === toCase ? [] : diffCases(fromCase, toCase),
    dataChangeView,
  );
  const settingsChanges = diffSettings(from.settings, to.settings).map(dataChangeView);
  const link = periodLinker(from.caseView, to.caseView);
  return {
    ...diff,
    from: from.revision,
    to: to.revision,
    summary: summariseNetworkDiff(diff, [...caseChanges, ...settingsChanges]),
    periodEmissions: link(diff.periodEmissions),
    utilities: diff.utilities.map((row) => ({ ...row, periods: link(row.periods) })),
    exchangers: await linkExchangers(diff.exchangers, from, to, link),
    caseChanges,
    settingsChanges,
  };
}

/** The caller has checked that the viewer may see both revisions. */
export function diffRevisions(reader: Reader, fromId: string, toId: string): Promise<RevisionDiffType> {
  return perRequest(reader, `diff ${fromId} ${toId}`, () => buildRevisionDiff(reader, fromId, toId));
}

export async function diffCaseVersions(
  reader: Reader,
  from: CaseVersion,
  to: CaseVersion,
): Promise<CaseVersionDiffType> {
  const cases = await Promise.all([loadCase(reader, from.id), loadCase(reader, to.id)]);
  const changes = await mapInSlices(diffCases(...cases), dataChangeView);
  return { from, to, summary: summariseDataChanges(changes), changes };
}

export async function loadIterationView(reader: Reader, { revisionId, number }: ShellCheckIteration) {
  const iterations = await iterationsOf(reader, await loadRevision(reader, revisionId));
  return iterations[number - 1];
}

async function loadIterationSide(reader: Reader, row: ShellCheckIteration) {
  const { caseVersionId } = await loadRevision(reader, row.revisionId);
  return Promise.all([loadIterationView(reader, row), loadCaseView(reader, caseVersionId)]);
}

export async function diffStoredIterations(
  reader: Reader,
  fromRow: ShellCheckIteration,
  toRow: ShellCheckIteration,
): Promise<ShellCheckIterationDiffType> {
  const [[from, fromCase], [to, toCase]] = await Promise.all([
    loadIterationSide(reader, fromRow),
    loadIterationSide(reader, toRow),
  ]);
  const utilities = [...fromCase.sides.values(), ...toCase.sides.values()].filter((side) => side.isUtility);
  const renames = findRenames(fromCase.heatCase, toCase.heatCase);
  const diff = diffIterations(renameExchangers(from.rated, renames), to.rated, utilities);
  const link = periodLinker(fromCase, toCase);
  return {
    ...diff,
    from,
    to,
    summary: summariseIterationDiff(diff),
    exchangers: await linkExchangers(diff.exchangers, from, to, link),
  };
}
