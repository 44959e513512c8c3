import { figure, infeasible, type Fault } from '../model/fault.js';
import type { DesignRules } from '../model/settings.js';
import { configuredFt } from './area.js';
import { placeOf, working, type OperatedExchanger, type Operation } from './operation.js';
import { requiredShells } from './shells.js';
import { TOLERANCE } from './tolerances.js';

/** What is bought for one exchanger. */
export interface Hardware {
  xp: number;
  shells: number;
  /** m², all shells together */
  area: number;
}

export function shellsNeeded(operation: Operation, { configuration }: DesignRules, xp: number): number {
  return configuration === '1-1' ? 1 : requiredShells(operation, xp);
}

export function mostShellsNeeded(unit: OperatedExchanger, rules: DesignRules, xp: number): number {
  return Math.max(1, ...working(unit).map((operation) => shellsNeeded(operation, rules, xp)));
}

export function areaNeeded(operation: Operation, { configuration }: DesignRules, shells: number): number {
  return operation.counterCurrentArea / configuredFt(operation, configuration, shells);
}

function* periodFaults(unit: OperatedExchanger, built: Hardware, rules: DesignRules): Iterable<Fault> {
  for (const operation of working(unit)) {
    const fault = (text: string) =>
      infeasible(`${placeOf(unit.exchanger, operation.period)} ${text}.`, operation.path);
    const shells = shellsNeeded(operation, rules, built.xp);
    if (shells > built.shells) {
      const cap = typeof unit.exchanger.shells === 'number' ? 'has' : 'may have at most';
      yield fault(`needs ${shells} shells at XP ${built.xp}, but ${cap} ${built.shells}`);
      continue;
    }
    const area = areaNeeded(operation, rules, built.shells);
    if (built.area < area * (1 - TOLERANCE.size))
      yield fault(`needs ${figure(area)} m², but has ${figure(built.area)} m²`);
    const ft = configuredFt(operation, rules.configuration, built.shells);
    if (rules.minFt !== undefined && ft < rules.minFt * (1 - TOLERANCE.size)) {
      yield fault(`has an FT of ${figure(ft)}, under the least allowed of ${rules.minFt}`);
    }
  }
}

/** Where the hardware falls short of a period or breaks a design rule. */
export function hardwareFaults(unit: OperatedExchanger, built: Hardware, rules: DesignRules): Fault[] {
  const faults = [...periodFaults(unit, built, rules)];
  const shellArea = built.area / built.shells;
  if (rules.maxShellArea !== undefined && shellArea > rules.maxShellArea * (1 + TOLERANCE.size)) {
    const message = `has ${figure(shellArea)} m² in each shell, over the limit of ${rules.maxShellArea} m²`;
    faults.push(infeasible(`Exchanger "${unit.exchanger.name}" ${message}.`, unit.path));
  }
  return faults;
}

/** Keeps the shells and area that the exchanger gives, and supplies the least that serve every period. */
export function sizeHardware(unit: OperatedExchanger, xp: number, rules: DesignRules): Hardware {
  const withShells = (shells: number): Hardware => {
    // A period that so few shells cannot serve has no area; its fault is the shell count.
    const areas = working(unit).map((operation) => areaNeeded(operation, rules, shells) || 0);
    return { xp, shells, area: unit.exchanger.area ?? Math.max(0, ...areas) };
  };
  if (typeof unit.exchanger.shells === 'number') return withShells(unit.exchanger.shells);
  let built = withShells(Math.min(mostShellsNeeded(unit, rules, xp), rules.maxShells));
  while (built.shells < rules.maxShells && hardwareFaults(unit, built, rules).length)
    built = withShells(built.shells + 1);
  return built;
}
