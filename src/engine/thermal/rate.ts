import type { Case } from '../model/case.js';
import { sumOf } from '../model/lists.js';
import type { PeriodResult, RatedExchanger, RatedPiece } from '../model/rated-network.js';
import { sideIdentities } from '../model/sides.js';
import { kelvinPerDegree, type TemperatureUnit } from '../model/units.js';
import { bypassFor } from './bypass.js';
import { capitalCost } from './cost.js';
import type { Hardware } from './hardware.js';
import { lmtd } from './lmtd.js';
import type { OperatedExchanger, Operation } from './operation.js';
import { meanDifference, tightestPiece } from './pieces.js';
import { governingPeriods, type CheckContext } from './shell-check.js';
import { shellParameters } from './shells.js';

const IDLE: Omit<PeriodResult, 'period' | 'pieces'> = {
  duty: 0,
  hotIn: null,
  hotOut: null,
  coldIn: null,
  coldOut: null,
  hotFraction: null,
  coldFraction: null,
  minApproach: null,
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

function ratedPieces({ pieces }: Operation, ft: number, unit: TemperatureUnit): RatedPiece[] {
  return (pieces.length > 1 ? pieces : []).map((piece) => {
    const lmtdKelvin = lmtd(piece) * kelvinPerDegree(unit);
    return { ...piece, lmtdKelvin, requiredArea: piece.duty / (piece.u * lmtdKelvin * ft) };
  });
}

export function rateExchanger(
  { exchanger, role, terms, operations }: OperatedExchanger,
  { xp, shells, area }: Hardware,
  context: CheckContext,
  unit: TemperatureUnit,
): RatedExchanger {
  const { configuration } = context.rules;
  const periods = operations.map((operation, at): PeriodResult => {
    const period = context.periods[at];
    if (!operation) return { period, ...IDLE, pieces: [] };
    const { duty, hotIn, hotOut, coldIn, coldOut, hotFraction, coldFraction, pieces, operatingCost } =
      operation;
    const { r, p, ft, requiredShells } = shellParameters(operation, { configuration, xp }, shells);
    const requiredArea = operation.counterCurrentArea / ft;
    const mean = meanDifference(pieces);
    const lmtdKelvin = mean * kelvinPerDegree(unit);
    return {
      period,
      duty,
      hotIn,
      hotOut,
      coldIn,
      coldOut,
      hotFraction,
      coldFraction,
      minApproach: tightestPiece(pieces).minApproach,
      u: pieces.length === 1 ? pieces[0].u : duty / (operation.counterCurrentArea * lmtdKelvin),
      lmtd: mean,
      lmtdKelvin,
      r,
      p,
      ft,
      requiredShells,
      requiredArea,
      spareArea: Math.max(0, area - requiredArea),
      bypass: bypassFor(operation, { role, terms, configuration, shells, oversize: area / requiredArea }),
      pieces: ratedPieces(operation, ft, unit),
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
    capitalCost: capitalCost(context.costs, { role, terms }, area, shells),
    operatingCost: sumOf(periods, (row) => row.operatingCost),
    areaPeriod: byArea?.period ?? null,
    shellsPeriod: byShells?.period ?? null,
    periods,
  };
}

export function utilityUse(heatCase: Case, exchangers: RatedExchanger[]) {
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
