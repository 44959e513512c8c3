import { randomUUID } from 'node:crypto';
import { pairExchangers } from '../../../engine/compare/pair-exchangers.js';
import type { RatedNetwork } from '../../../engine/model/rated-network.js';
import type { DesignRules } from '../../../engine/model/settings.js';
import { readerOf } from '../../graphql/loader.js';
import type { Transaction } from '../../platform/database/client.js';
import type { Origin, Revision } from '../../platform/database/generated/client.js';
import { insertRows } from '../../platform/database/insert-rows.js';
import { toJson } from '../../platform/database/json.js';
import { recordActivity } from '../../platform/record-activity.js';
import { named, numberKey } from '../cases/load-case.js';
import { positioned } from '../cases/store-version.js';
import { indexRevision } from './index-revision.js';
import { loadExchangers, loadRenamedNetwork } from './load-network.js';
import { loadNumberedRevision } from './load-revision.js';
import { networkTotals } from './network-types.js';
import { ruleColumns } from './rules.js';

export interface NewRevision {
  caseId: string;
  caseVersionId: string;
  origin: Origin;
  authorId: string | null;
  message: string;
  parentId?: string | null;
  runId?: string;
  /** Rated and audited against the case version and `rules` */
  network: RatedNetwork;
  rules: DesignRules;
}

/** Each exchanger inherits the identity of its counterpart in the parent, or else in the revision before. */
async function identitiesOf(tx: Transaction, revision: Revision, network: RatedNetwork): Promise<string[]> {
  const reader = readerOf(tx);
  const identities: string[] = network.exchangers.map(() => randomUUID());
  const previous = numberKey({ caseId: revision.caseId, number: revision.number - 1 });
  const baseId = revision.parentId ?? (await loadNumberedRevision.orNull(reader, previous))?.id;
  if (!baseId) return identities;
  const base = await loadExchangers(reader, baseId);
  const before = await loadRenamedNetwork(reader, baseId, revision.caseVersionId);
  for (const { from, to } of pairExchangers(before, network)) {
    if (from !== null && to !== null) identities[to] = base[from].identity ?? identities[to];
  }
  return identities;
}

/** Splits items into rows of their own, with new ids, and the rows of their periods. */
function splitPeriods<Item extends { periods: { period: string }[] }>(
  items: Item[],
  periodIds: Map<string, string>,
) {
  const ids = items.map(() => randomUUID());
  const parts = items.map(({ periods, ...columns }, at) => ({
    row: { ...columns, id: ids[at] },
    periodRows: periods.map(({ period, ...figures }: Item['periods'][number]) => {
      return { parentId: ids[at], columns: { ...figures, periodId: named(periodIds, period) } };
    }),
  }));
  return { rows: parts.map(({ row }) => row), periodRows: parts.flatMap(({ periodRows }) => periodRows) };
}

async function storeNetwork(tx: Transaction, revision: Revision, network: RatedNetwork): Promise<void> {
  const parent = { revisionId: revision.id };
  const periods = await tx.period.findMany({ where: { caseVersionId: revision.caseVersionId } });
  const periodIds = new Map(periods.map(({ name, id }) => [name, id]));

  const identities = await identitiesOf(tx, revision, network);
  const built = splitPeriods(network.exchangers, periodIds);
  const exchangers = positioned(built.rows, parent).map((row, at) => ({ ...row, identity: identities[at] }));
  const results = built.periodRows.map(({ parentId, columns: { bypass, pieces, ...columns } }) => {
    return {
      ...columns,
      id: randomUUID(),
      exchangerId: parentId,
      bypassSide: bypass?.side,
      bypassFraction: bypass?.fraction,
      pieces: pieces.length ? toJson(pieces) : undefined,
    };
  });
  await insertRows(tx, 'Exchanger', exchangers);
  await insertRows(tx, 'PeriodResult', results);

  const uses = splitPeriods(network.utilities, periodIds);
  // The CO₂ follows from the case and the duties, and is worked out when it is read.
  await insertRows(
    tx,
    'UtilityUse',
    positioned(
      uses.rows.map(({ emissions, ...row }) => row),
      parent,
    ),
  );
  const usesByPeriod = uses.periodRows.map(({ parentId, columns: { emissions, ...columns } }) => ({
    ...columns,
    utilityUseId: parentId,
  }));
  await insertRows(tx, 'UtilityPeriodUse', usesByPeriod);

  await storeShellCheck(tx, revision, network, periodIds);
}

async function storeShellCheck(
  tx: Transaction,
  { id: revisionId }: Revision,
  network: RatedNetwork,
  periodIds: Map<string, string>,
) {
  const parts = network.shellCheckIterations.map(({ exchangers, ...iteration }) => ({
    iteration: { ...iteration, id: randomUUID(), revisionId },
    ...splitPeriods(exchangers, periodIds),
  }));
  const checked = parts.flatMap(({ iteration, rows }) => positioned(rows, { iterationId: iteration.id }));
  const checks = parts.flatMap(({ periodRows }) =>
    periodRows.map(({ parentId, columns }) => ({ ...columns, exchangerId: parentId })),
  );
  await insertRows(
    tx,
    'ShellCheckIteration',
    parts.map(({ iteration }) => iteration),
  );
  await insertRows(tx, 'ShellCheckExchanger', checked);
  await insertRows(tx, 'ShellCheckPeriod', checks);
}

/** Writes a network as its case's next revision. The case's row stays locked until the commit. */
export async function storeRevision(tx: Transaction, { network, rules, ...header }: NewRevision) {
  const { teamId, name, revisionCount } = await tx.case.update({
    where: { id: header.caseId },
    data: { revisionCount: { increment: 1 }, updatedAt: new Date() },
  });
  const revision = await tx.revision.create({
    data: { ...header, teamId, number: revisionCount, ...ruleColumns(rules), ...networkTotals(network) },
  });
  await storeNetwork(tx, revision, network);
  await indexRevision(tx, revision);
  await recordActivity(tx, {
    teamId,
    actorId: header.authorId,
    kind: 'REVISION_CREATED',
    summary: `${header.origin === 'IMPORT' ? 'imported' : 'saved'} revision ${revision.number} of "${name}"`,
    caseId: header.caseId,
    revisionId: revision.id,
    runId: header.runId,
  });
  return revision;
}
