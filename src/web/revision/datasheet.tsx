import { tightestIn } from '../../engine/thermal/margins.js';
import type { DrawnCaseFragment } from '../generated/graphql.js';
import { amount, fixed, inWords, NONE, percent } from '../ui/format.js';
import { degrees, difference, FILM_UNIT } from '../units.js';
import { FigureSheet, terminalLines, type Line } from './figure-sheet.js';
import { isBranch, type Exchanger, type PeriodResult } from './network-data.js';
import { Governing } from './period-table.js';

/** A smaller bypass would read as 0.0%. */
const LEAST_BYPASS = 0.0005;

const bypassedSide = ({ bypass }: PeriodResult): string =>
  bypass && bypass.fraction >= LEAST_BYPASS ? inWords(bypass.side) : NONE;

/** With duty, U, LMTD in K and FT all shown, a check of the area by hand closes. */
function linesOf(exchanger: Exchanger, version: DrawnCaseFragment): (Line<PeriodResult> | false)[] {
  const [temperature, interval] = [degrees(version.temperatureUnit), difference(version.temperatureUnit)];
  const { periods, areaPeriod, shellsPeriod } = exchanger;
  return [
    ['Duty', 'kW', (result) => (result.isIdle ? 'Idle' : amount(result.duty))],
    ...terminalLines(temperature),
    periods.some((result) => isBranch(result.hotFraction)) && [
      'Share of hot flow',
      '',
      (result) => percent(result.hotFraction),
    ],
    periods.some((result) => isBranch(result.coldFraction)) && [
      'Share of cold flow',
      '',
      (result) => percent(result.coldFraction),
    ],
    ['Approach', interval, (result) => fixed(tightestIn(result)?.approach, 1)],
    periods.some(({ minApproach }) => minApproach !== null && minApproach !== version.minApproach) && [
      'Minimum approach',
      interval,
      (result) => fixed(result.minApproach, 1),
    ],
    interval !== 'K' && ['LMTD', interval, (result) => fixed(result.lmtd, 2)],
    ['LMTD', 'K', (result) => fixed(result.lmtdKelvin, 2)],
    ['U', FILM_UNIT, (result) => fixed(result.u, 4)],
    ['R', '', (result) => fixed(result.r, 3)],
    ['P', '', (result) => fixed(result.p, 3)],
    ['FT', '', (result) => fixed(result.ft, 3)],
    [
      'Shells required',
      '',
      (result) => (
        <Governing sets="shells" is={shellsPeriod?.name === result.period.name}>
          {fixed(result.requiredShells, 0)}
        </Governing>
      ),
    ],
    [
      'Area required',
      'm²',
      (result) => (
        <Governing sets="area" is={areaPeriod?.name === result.period.name}>
          {amount(result.requiredArea)}
        </Governing>
      ),
    ],
    ['Spare area', 'm²', (result) => fixed(result.spareArea, 1)],
    ['Control bypass', '', (result) => percent(result.bypass?.fraction)],
    ['Bypassed side', '', bypassedSide],
  ];
}

export function Datasheet({ exchanger, version }: { exchanger: Exchanger; version: DrawnCaseFragment }) {
  const lines = linesOf(exchanger, version).filter((line) => line !== false);
  return (
    <FigureSheet
      label={`Datasheet of ${exchanger.name}`}
      noun="Period"
      columns={exchanger.periods}
      nameOf={({ period }) => period.name}
      lines={lines}
    />
  );
}
