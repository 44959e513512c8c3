import { figure } from '../model/fault.js';
import { differenceSymbol, temperatureSymbol, type TemperatureUnit } from '../model/units.js';
import { bindingPieces, type ExchangerPiece } from './pieces.js';
import { coldEndDifference, hotEndDifference } from './terminals.js';
import { TOLERANCE } from './tolerances.js';

/** What breaks the minimum approach: at either end, and at the worst place inside. */
export function approachProblems(pieces: readonly ExchangerPiece[], unit: TemperatureUnit): string[] {
  const binding = new Set(bindingPieces(pieces));
  const inside = (hot: number) =>
    `inside, where its hot side is at ${figure(hot)} ${temperatureSymbol(unit)}`;
  const broken = pieces
    .flatMap((piece, at) => {
      const least = binding.has(piece) ? piece.minApproach : 0;
      return [
        { least, difference: hotEndDifference(piece), end: at === 0 && 'hot', hot: piece.hotIn },
        {
          least,
          difference: coldEndDifference(piece),
          end: at === pieces.length - 1 && 'cold',
          hot: piece.hotOut,
        },
      ];
    })
    .filter(({ least, difference }) => !(difference > 0 && difference >= least - TOLERANCE.approach));
  const worstInside = broken
    .filter(({ end }) => !end)
    .sort((a, b) => a.difference - a.least - (b.difference - b.least))
    .slice(0, 1);
  const symbol = differenceSymbol(unit);
  return [...broken.filter(({ end }) => end), ...worstInside].map(({ least, difference, end, hot }) => {
    const verdict =
      difference > 0 ? `under the minimum of ${figure(least)} ${symbol}` : 'so heat cannot flow there';
    return `has an approach of ${figure(difference)} ${symbol} ${end ? `at its ${end} end` : inside(hot)}, ${verdict}`;
  });
}
