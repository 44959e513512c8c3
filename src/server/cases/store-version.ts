import { randomUUID } from 'node:crypto';
import type { Case, Costs } from '../../engine/model/case.js';
import { periodShares } from '../../engine/model/sides.js';
import type { Transaction } from '../database/client.js';
import type { CaseVersion } from '../database/generated/client.js';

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
  const { name, source, temperatureUnit, minApproach, costs } = heatCase;
  const { versionCount: number } = await tx.case.update({
    where: { id: header.caseId },
    data: { name, versionCount: { increment: 1 }, updatedAt: new Date() },
  });
  const version = await tx.caseVersion.create({
    data: { ...header, number, name, source, temperatureUnit, minApproach },
  });
  const parent = { caseVersionId: version.id };
  const shares = periodShares(heatCase);
  const periods = heatCase.periods.map(({ name, duration }, at) => {
    return { id: randomUUID(), name, duration, share: shares[at] };
  });
  await tx.period.createMany({ data: positioned(periods, parent) });
  await tx.stream.createMany({
    data: heatCase.periods.flatMap(({ streams }, at) => positioned(streams, { periodId: periods[at].id })),
  });
  await tx.utility.createMany({
    data: heatCase.periods.flatMap(({ utilities }, at) =>
      positioned(utilities, { periodId: periods[at].id }),
    ),
  });
  await tx.forbiddenMatch.createMany({ data: positioned(heatCase.forbiddenMatches, parent) });
  if (costs) await tx.costs.create({ data: { ...parent, ...costColumns(costs) } });
  return version;
}
