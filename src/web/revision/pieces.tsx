import type { DrawnCaseFragment } from '../generated/graphql.js';
import { amount, fixed } from '../ui/format.js';
import { degrees, difference, FILM_UNIT } from '../units.js';
import { FigureSheet, terminalLines, type Line } from './figure-sheet.js';
import type { Exchanger, PeriodResult } from './network-data.js';

interface PiecesProps {
  exchanger: Exchanger;
  version: DrawnCaseFragment;
  period: string;
}

/** Shown only where a side changes segment inside the exchanger. */
export function Pieces({ exchanger, version, period }: PiecesProps) {
  const pieces = exchanger.periods.find((result) => result.period.name === period)?.pieces ?? [];
  if (!pieces.length) return null;
  const [temperature, interval] = [degrees(version.temperatureUnit), difference(version.temperatureUnit)];
  const lines: Line<PeriodResult['pieces'][number]>[] = [
    ['Duty', 'kW', (piece) => amount(piece.duty)],
    ...terminalLines(temperature),
    ['Minimum approach', interval, (piece) => fixed(piece.minApproach, 1)],
    ['LMTD', 'K', (piece) => fixed(piece.lmtdKelvin, 2)],
    ['U', FILM_UNIT, (piece) => fixed(piece.u, 4)],
    ['Area required', 'm²', (piece) => amount(piece.requiredArea)],
  ];
  return (
    <>
      <div className="part">
        <h3>Pieces from the hot end, period {period}</h3>
      </div>
      <FigureSheet
        label={`Pieces of ${exchanger.name}`}
        noun="Piece"
        columns={pieces}
        nameOf={(_, at) => String(at + 1)}
        lines={lines}
      />
    </>
  );
}
