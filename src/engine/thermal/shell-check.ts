import type { Costs } from '../model/case.js';
import type {
  ShellCheckExchanger,
  ShellCheckIteration,
  ShellCheckOutcome,
  ShellCheckPeriod,
} from '../model/rated-network.js';
import type { DesignRules } from '../model/settings.js';
import { counted } from '../model/words.js';
import { capitalCost } from './cost.js';
import { mostShellsNeeded, sizeHardware } from './hardware.js';
import { working, type OperatedExchanger, type Operation } from './operation.js';
import { shellParameters } from './shells.js';

const XP_STEP = 0.1;
const LOWEST_XP = 0.5;

/** Figures that differ by less than this share are a tie. */
const TIE = 1e-6;

export interface CheckContext {
  periods: string[];
  costs: Costs;
  rules: DesignRules;
}

function checkPeriod(
  period: string,
  operation: Operation | null,
  rules: DesignRules,
  shells?: number,
): ShellCheckPeriod {
  if (!operation)
    return {
      period,
      duty: 0,
      r: null,
      p: null,
      w: null,
      z: null,
      requiredShells: null,
      ft: null,
      area: null,
    };
  const parameters = shellParameters(operation, rules, shells);
  return { period, duty: operation.duty, ...parameters, area: operation.counterCurrentArea / parameters.ft };
}

/** The period with the largest area and the one with the most shells; a tie goes to a period that has both. */
export function governingPeriods<Row extends { area: number | null; requiredShells: number | null }>(
  rows: Row[],
) {
  const ranked = rows.filter((row) => row.area !== null).sort((a, b) => (b.area ?? 0) - (a.area ?? 0));
  const mostShells = (among: Row[]) =>
    among.toSorted((a, b) => (b.requiredShells ?? 0) - (a.requiredShells ?? 0)).at(0);
  const largest = ranked.filter((row) => (row.area ?? 0) >= (ranked[0].area ?? 0) * (1 - TIE));
  return { byArea: mostShells(largest), byShells: mostShells(ranked) };
}

/** Step 4 for one exchanger. One that gives its shells is its own representative. */
function checkExchanger(unit: OperatedExchanger, xp: number, context: CheckContext): ShellCheckExchanger {
  const { name, hot, cold, stage } = unit.exchanger;
  const built = isBuilt(unit) ? sizeHardware(unit, xp, context.rules) : undefined;
  const rules = { ...context.rules, xp };
  const periods = unit.operations.map((operation, at) =>
    checkPeriod(context.periods[at], operation, rules, built?.shells),
  );
  const { byArea, byShells } = governingPeriods(periods);
  const shells = built?.shells ?? byArea?.requiredShells ?? 1;
  const needed = byShells?.requiredShells ?? 1;
  const passed = shells >= needed;
  const subject = built
    ? `It is built with ${counted(shells, 'shell')}`
    : `${byArea?.period} has the largest area and needs ${counted(shells, 'shell')}`;
  const verdict = passed ? 'and no period needs more' : `but ${byShells?.period} needs ${needed}`;
  return {
    name,
    hot,
    cold,
    stage,
    xp,
    shells,
    area: built?.area ?? byArea?.area ?? 0,
    passed,
    reason: byArea ? `${subject}, ${verdict}.` : 'It is idle in every period.',
    areaPeriod: byArea?.period ?? null,
    shellsPeriod: byShells?.period ?? null,
    periods,
  };
}

const isBuilt = ({ exchanger }: OperatedExchanger): boolean =>
  typeof exchanger.shells === 'number' || typeof exchanger.area === 'number';

export function checkShells(
  units: OperatedExchanger[],
  xps: number[],
  number: number,
  context: CheckContext,
): ShellCheckIteration {
  const exchangers = units.map((unit, at) => checkExchanger(unit, xps[at], context));
  let totalAnnualCost = 0;
  units.forEach((unit, at) => {
    totalAnnualCost += capitalCost(context.costs, unit, exchangers[at].area, exchangers[at].shells);
    for (const operation of working(unit)) totalAnnualCost += operation.operatingCost;
  });
  return { number, passed: exchangers.every((exchanger) => exchanger.passed), totalAnnualCost, exchangers };
}

/** The XP to try next after a failed check; null where it has run out. */
export function lowerXp(xp: number): number | null {
  return xp > LOWEST_XP ? Math.max(LOWEST_XP, Number((xp - XP_STEP).toFixed(9))) : null;
}

export interface ShellCheck {
  iterations: ShellCheckIteration[];
  outcome: ShellCheckOutcome;
  xps: number[];
}

/** The shell-check loop with the duties held fixed. XP only falls, so it ends. */
export function shellCheckLoop(units: OperatedExchanger[], context: CheckContext): ShellCheck {
  const { rules } = context;
  const iterations: ShellCheckIteration[] = [];
  const xps = units.map((unit) => unit.exchanger.xp ?? rules.xp);
  for (;;) {
    const iteration = checkShells(units, xps, iterations.length + 1, context);
    iterations.push(iteration);
    let outcome: ShellCheckOutcome = 'passed';
    let lowered = false;
    for (const [at, { passed }] of iteration.exchangers.entries()) {
      if (passed) continue;
      const next = lowerXp(xps[at]);
      if (next === null) outcome = 'xpExhausted';
      else if (mostShellsNeeded(units[at], rules, next) > rules.maxShells) outcome = 'shellLimit';
      else [xps[at], lowered] = [next, true];
    }
    if (!lowered) return { iterations, outcome, xps };
  }
}
