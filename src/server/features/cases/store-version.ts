import { randomUUID } from 'node:crypto';
import type { Case, Costs, Period } from '../../../engine/model/case.js';
import { periodShares } from '../../../engine/model/sides.js';
import type { Transaction } from '../../platform/database/client.js';
import type { CaseVersion } from '../../platform/database/generated/client.js';
import { insertRows } from '../../platform/database/insert-rows.js';
import { toJson } from '../../platform/database/json.js';

function costColumns({ heater, cooler, ...general }: Costs) {
  return {
    ...general,
    heaterFixed: heater?.fixed,
    heaterAreaCoefficient: heater?.areaCoefficient,
    heaterAreaExponent: heater?.areaExponent,
    coolerFixed: cooler?.fixed,
    coolerAreaCoefficient: cooler?.areaCoefficient,
    coolerAreaExponent: cooler?.areaExponent,
  };
}

export function positioned<Item, Parent>(items: Item[], parent: Parent) {
  return items.map((item, position) => ({ ...item, ...parent, position }));
}

/** Writes a validated case as the next version. The case's row stays locked until the commit. */
export async function storeVersion(
  tx: Transaction,
  header: { caseId: string; authorId: string | null; message: string },
  heatCase: Case,
): Promise<CaseVersion> {
  const { name, source, temperatureUnit, minApproach, currency, costs, matches = [] } = heatCase;
  const { versionCount: number } = await tx.case.update({
    where: { id: header.caseId },
    data: { name, versionCount: { increment: 1 }, updatedAt: new Date() },
  });
  const version = await tx.caseVersion.create({
    data: { ...header, number, name, source, temperatureUnit, minApproach, currency },
  });
  const parent = { caseVersionId: version.id };
  const shares = periodShares(heatCase);
  const periods = heatCase.periods.map(({ name, duration }, at) => {
    return { id: randomUUID(), name, duration, share: shares[at] };
  });
  await insertRows(tx, 'Period', positioned(periods, parent));
  const ofPeriods = <Side>(sidesOf: (period: Period) => Side[]) =>
    heatCase.periods.flatMap((period, at) => positioned(sidesOf(period), { periodId: periods[at].id }));
  const streams = ofPeriods((period) =>
    period.streams.map((stream) => ({ ...stream, segments: stream.segments && toJson(stream.segments) })),
  );
  const utilities = ofPeriods((period) => period.utilities);
  await insertRows(tx, 'Stream', streams);
  await insertRows(tx, 'Utility', utilities);
  await insertRows(tx, 'ForbiddenMatch', positioned(heatCase.forbiddenMatches, parent));
  await insertRows(tx, 'MatchData', positioned(matches, parent));
  if (costs) await tx.costs.create({ data: { ...parent, ...costColumns(costs) } });
  return version;
}
