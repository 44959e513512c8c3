import type { Case } from '../model/case.js';
import { sumOf } from '../model/lists.js';
import type { PeriodResult, RatedExchanger, UtilityUse } from '../model/rated-network.js';
import { sideIdentities } from '../model/sides.js';
import { kelvinPerDegree, type TemperatureUnit } from '../model/units.js';
import { bypassFor } from './bypass.js';
import { capitalCost } from './cost.js';
import type { Hardware } from './hardware.js';
import { lmtd } from './lmtd.js';
import type { OperatedExchanger } from './operation.js';
import { governingPeriods, type CheckContext } from './shell-check.js';
import { shellParameters } from './shells.js';

const IDLE: Omit<PeriodResult, 'period'> = {
  duty: 0,
  hotIn: null,
  hotOut: null,
  coldIn: null,
  coldOut: null,
  hotFraction: null,
  coldFraction: null,
  u: null,
  lmtd: null,
  lmtdKelvin: null,
  r: null,
  p: null,
  ft: null,
  requiredShells: null,
  requiredArea: null,
  spareArea: null,
  bypass: null,
  operatingCost: 0,
};

export function rateExchanger(
  { exchanger, role, operations }: OperatedExchanger,
  { xp, shells, area }: Hardware,
  context: CheckContext,
  unit: TemperatureUnit,
): RatedExchanger {
  const { configuration } = context.rules;
  const periods = operations.map((operation, at): PeriodResult => {
    const period = context.periods[at];
    if (!operation) return { period, ...IDLE };
    const { duty, hotIn, hotOut, coldIn, coldOut, hotFraction, coldFraction, u, operatingCost } = operation;
    const { r, p, ft, requiredShells } = shellParameters(operation, { configuration, xp }, shells);
    const requiredArea = operation.counterCurrentArea / ft;
    return {
      period,
      duty,
      hotIn,
      hotOut,
      coldIn,
      coldOut,
      hotFraction,
      coldFraction,
      u,
      lmtd: lmtd(operation),
      lmtdKelvin: lmtd(operation) * kelvinPerDegree(unit),
      r,
      p,
      ft,
      requiredShells,
      requiredArea,
      spareArea: Math.max(0, area - requiredArea),
      bypass: bypassFor(operation, { role, configuration, shells, oversize: area / requiredArea }),
      operatingCost,
    };
  });
  const { byArea, byShells } = governingPeriods(periods.map((row) => ({ ...row, area: row.requiredArea })));
  return {
    name: exchanger.name,
    hot: exchanger.hot,
    cold: exchanger.cold,
    role,
    stage: exchanger.stage,
    xp,
    shells,
    area,
    capitalCost: capitalCost(context.costs, role, area, shells),
    operatingCost: sumOf(periods, (row) => row.operatingCost),
    areaPeriod: byArea?.period ?? null,
    shellsPeriod: byShells?.period ?? null,
    periods,
  };
}

export function utilityUse(heatCase: Case, exchangers: RatedExchanger[]): UtilityUse[] {
  const utilities = [...sideIdentities(heatCase).values()].filter((side) => side.isUtility);
  return utilities.map(({ name, kind }) => {
    const users = exchangers.filter((exchanger) => exchanger[kind] === name);
    const periods = heatCase.periods.map((period, at) => ({
      period: period.name,
      duty: sumOf(users, (user) => user.periods[at].duty),
      cost: sumOf(users, (user) => user.periods[at].operatingCost),
    }));
    return { name, kind, cost: sumOf(periods, (period) => period.cost), periods };
  });
}
