import { diffExchanger, type ExchangerFigures } from '../../../engine/compare/diff-exchanger.js';
import { findRenames, renamed, renameExchanger } from '../../../engine/compare/renames.js';
import { perRequest, type Reader } from '../../graphql/loader.js';
import { loadCase } from '../cases/load-case.js';
import { loadExchangerRow } from '../revisions/load-revision.js';
import { loadNetworkView } from '../revisions/network-view.js';
import type { PlacedThread } from './list-threads.js';

/** A thread's exchanger in the given revision; null where it has none, or that revision lacks it. */
export async function exchangerIn(reader: Reader, exchangerId: string | null, revisionId: string) {
  if (!exchangerId) return null;
  const [{ identity }, { exchangers }] = await Promise.all([
    loadExchangerRow(reader, exchangerId),
    loadNetworkView(reader, revisionId),
  ]);
  return exchangers.find((exchanger) => exchanger.identity === identity) ?? null;
}

/** New prices do not change an exchanger, and neither does another period change the one discussed. */
function outdates({ aspects, shells, area, periods }: ExchangerFigures, periodName: string | null): boolean {
  if (periodName === null) return aspects.some((aspect) => aspect !== 'cost');
  const period = periods.find((each) => each.period === periodName);
  return shells.changed || area.changed || period?.change !== 'unchanged';
}

export async function isOutdated(reader: Reader, thread: PlacedThread): Promise<boolean> {
  const { exchangerId, revisionId, seenFromId } = thread;
  if (!exchangerId || revisionId === seenFromId) return false;
  const [then, now] = await Promise.all(
    [revisionId, seenFromId].map((id) => exchangerIn(reader, exchangerId, id)),
  );
  if (!then || !now) return true;
  const [from, to] = await Promise.all([then, now].map((each) => loadCase(reader, each.caseVersionId)));
  const units = { from: from.temperatureUnit, to: to.temperatureUnit };
  const renames = perRequest(reader, `renames ${then.caseVersionId} ${now.caseVersionId}`, () =>
    findRenames(from, to),
  );
  const figures = diffExchanger(renameExchanger(then.rated, renames), now.rated, units);
  return outdates(figures, thread.periodName && renamed(renames.periods, thread.periodName));
}
