import { closingDuties } from '../../../engine/thermal/stream-balance.js';
import type { Fault } from '../../api/faults.js';
import type { DrawnCaseFragment, ExchangerInput } from '../../generated/graphql.js';
import { readNumber } from '../../ui/read-number.js';
import { isBranch, toGridCase, type Exchanger, type PeriodResult } from '../network-data.js';

/** A number as it stands in a field. Until it is typed over, it keeps the digits that are not shown. */
export interface Cell {
  text: string;
  exact?: number;
}

/** What fixes a branch of a split stream */
export const BRANCH_FIELDS = ['hotFraction', 'coldFraction', 'hotOut', 'coldOut'] as const;

export type DraftPeriod = { duty: Cell } & Partial<Record<(typeof BRANCH_FIELDS)[number], Cell>>;

export interface DraftExchanger extends Record<'stage' | 'shells' | 'area' | 'xp', Cell> {
  key: number;
  name: string;
  hot: string;
  cold: string;
  /** In the order of the case's periods */
  periods: DraftPeriod[];
}

export const BLANK: Cell = { text: '' };

/** Less than this share of the area is rounding. */
const NOISE = 1e-6;

function cellOf(value: number | null): Cell {
  if (value === null) return BLANK;
  return {
    text: String(Number(Math.abs(value) < 10 ? value.toPrecision(4) : value.toFixed(2))),
    exact: value,
  };
}

const valueOf = ({ text, exact }: Cell = BLANK): number | null => exact ?? readNumber(text);

/** An outlet cannot fix a branch that leaves while it condenses or boils, so on segments the share does. */
function branchCell(result: PeriodResult, kind: 'hot' | 'cold', isSegmented: boolean) {
  if (!isBranch(result[`${kind}Fraction`])) return {};
  const field = `${kind}${isSegmented ? 'Fraction' : 'Out'}` as const;
  return { [field]: cellOf(result[field]) };
}

/** An area that is just what the duties need is left blank, so that it follows them. */
export function draftOf(exchangers: readonly Exchanger[], version: DrawnCaseFragment): DraftExchanger[] {
  const isSegmented = (side: string, period: string) =>
    version.periods.some(
      ({ name, streams }) =>
        name === period && streams.some((stream) => stream.name === side && stream.segments),
    );
  return exchangers.map(({ name, hot, cold, stage, shells, area, xp, periods }, key) => ({
    key,
    name,
    hot: hot.name,
    cold: cold.name,
    stage: cellOf(stage),
    shells: cellOf(shells),
    area: periods.some(({ spareArea }) => spareArea !== null && Math.abs(spareArea) <= area * NOISE)
      ? BLANK
      : cellOf(area),
    xp: cellOf(xp),
    periods: periods.map((result) => ({
      duty: cellOf(result.duty),
      ...branchCell(result, 'hot', isSegmented(hot.name, result.period.name)),
      ...branchCell(result, 'cold', isSegmented(cold.name, result.period.name)),
    })),
  }));
}

/** Between the first hot and cold streams, in a stage of its own before the last. */
export function withNewExchanger(
  rows: readonly DraftExchanger[],
  { sides, periods }: DrawnCaseFragment,
): DraftExchanger[] {
  let number = rows.length + 1;
  while (rows.some(({ name }) => name === `E${number}`)) number++;
  const first = (kind: string) => sides.find((side) => side.kind === kind)?.name ?? '';
  const last = Math.max(1, ...rows.map((row) => valueOf(row.stage) || 1));
  const added = {
    key: Math.max(-1, ...rows.map(({ key }) => key)) + 1,
    name: `E${number}`,
    hot: first('HOT'),
    cold: first('COLD'),
    stage: cellOf(last),
    shells: BLANK,
    area: BLANK,
    xp: BLANK,
    periods: periods.map(() => ({ duty: cellOf(0) })),
  };
  return [
    ...rows.map((row) => (valueOf(row.stage) === last ? { ...row, stage: cellOf(last + 1) } : row)),
    added,
  ];
}

export function withBalancesClosed(
  rows: readonly DraftExchanger[],
  version: DrawnCaseFragment,
): DraftExchanger[] {
  const closed = structuredClone([...rows]);
  const exchangers = rows.map(({ hot, cold, stage, periods }) => ({
    hot,
    cold,
    stage: valueOf(stage) ?? 0,
    periods: periods.map(({ duty }) => ({ duty: valueOf(duty) || 0 })),
  }));
  for (const { position, periodIndex, duty } of closingDuties(toGridCase(version), exchangers)) {
    closed[position].periods[periodIndex].duty = cellOf(duty);
  }
  return closed;
}

const LARGEST_WHOLE = 1e6;

/** The API's input, and what stops it being sent. These faults have the paths that the API would give. */
export function readDraft(rows: readonly DraftExchanger[], version: DrawnCaseFragment) {
  const faults: Fault[] = [];
  const exchangers = rows.map((row, at): ExchangerInput => {
    const refuse = (message: string, ...path: (string | number)[]) => {
      faults.push({
        message: `${row.name || `Row ${at + 1}`}: ${message}`,
        path: ['exchangers', at, ...path].map(String),
      });
      return null;
    };
    const read = (cell: Cell | undefined, words: string, ...path: (string | number)[]) =>
      Number.isNaN(valueOf(cell))
        ? refuse(`the ${words} must be a number, such as 1250.5.`, ...path)
        : valueOf(cell);
    const readWhole = (field: 'stage' | 'shells') => {
      const value = valueOf(row[field]);
      if (value === null && field === 'shells') return null;
      const isWhole = value !== null && Number.isInteger(value) && value >= 1 && value <= LARGEST_WHOLE;
      return isWhole ? value : refuse(`the ${field} must be a whole number from 1.`, field);
    };
    return {
      name: row.name,
      hot: row.hot,
      cold: row.cold,
      stage: readWhole('stage') ?? 0,
      shells: readWhole('shells'),
      area: read(row.area, 'area', 'area'),
      xp: read(row.xp, 'XP', 'xp'),
      periods: version.periods.map(({ name: period }, index) => {
        const { duty, hotOut, coldOut, hotFraction, coldFraction } = row.periods[index];
        return {
          period,
          duty: read(duty, `duty in ${period}`, 'periods', index, 'duty') ?? 0,
          hotOut: read(hotOut, `hot outlet in ${period}`, 'periods', index, 'hotOut'),
          coldOut: read(coldOut, `cold outlet in ${period}`, 'periods', index, 'coldOut'),
          hotFraction: read(hotFraction, `hot share in ${period}`, 'periods', index, 'hotFraction'),
          coldFraction: read(coldFraction, `cold share in ${period}`, 'periods', index, 'coldFraction'),
        };
      }),
    };
  });
  return { exchangers, faults };
}
