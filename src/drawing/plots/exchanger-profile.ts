import { sumOf } from '../../engine/model/lists.js';
import type { PeriodResult, RatedExchanger, RatedPiece } from '../../engine/model/rated-network.js';
import { differenceSymbol, type TemperatureUnit } from '../../engine/model/units.js';
import { findPeriod } from '../find-period.js';
import { svgDocument, type Block } from '../svg/document.js';
import { formatDuty, formatNumber, formatTemperature } from '../svg/figures.js';
import { legend } from '../svg/legend.js';
import { polyline } from '../svg/markup.js';
import { COLOURS } from '../svg/palette.js';
import { label } from '../svg/text.js';
import type { PlotSize } from './frame.js';
import type { Direction } from './label-placer.js';
import { KIND_PENS, lineSymbol, pen, RULE_PEN } from './pens.js';
import { temperatureFrame } from './temperature-frame.js';

type Stretch = Pick<RatedPiece, 'duty' | 'hotIn' | 'hotOut' | 'coldIn' | 'coldOut' | 'requiredArea'>;

type Work = Pick<PeriodResult, 'period' | 'duty' | 'hotIn' | 'hotOut' | 'coldIn' | 'coldOut'> & {
  pieces?: readonly Stretch[];
};

export interface ProfileExchanger extends Pick<RatedExchanger, 'name' | 'hot' | 'cold' | 'shells'> {
  periods: readonly Work[];
}

/** Both sides' temperatures, once `heat` kW have passed from the cold end. */
interface Cut {
  heat: number;
  hot: number;
  cold: number;
}

const differenceAt = ({ hot, cold }: Cut): number => hot - cold;

/** The two ends, and every change of segment between them. `pieces` start at the cold end. */
function cutsOf(pieces: readonly Stretch[]): Cut[] {
  const cuts = [{ heat: 0, hot: pieces[0].hotOut, cold: pieces[0].coldIn }];
  for (const [at, { duty, hotIn, coldOut }] of pieces.entries())
    cuts.push({ heat: cuts[at].heat + duty, hot: hotIn, cold: coldOut });
  return cuts;
}

/**
 * Where each shell but the last ends, as shells have equal areas. Within a piece the temperature difference
 * changes geometrically along the area, and evenly along the duty.
 */
export function shellBoundaries(pieces: readonly Stretch[], shells: number): Cut[] {
  const cuts = cutsOf(pieces);
  const shellArea = sumOf(pieces, ({ requiredArea }) => requiredArea) / shells;
  return Array.from({ length: shells - 1 }, (_, index) => {
    let [at, area] = [0, (index + 1) * shellArea];
    while (at < pieces.length - 1 && area > pieces[at].requiredArea) area -= pieces[at++].requiredArea;
    const [from, to, along] = [cuts[at], cuts[at + 1], area / pieces[at].requiredArea];
    const growth = Math.log(differenceAt(to) / differenceAt(from));
    const share =
      growth === 0 || !Number.isFinite(growth) ? along : Math.expm1(growth * along) / Math.expm1(growth);
    const between = (figure: keyof Cut) => from[figure] + (to[figure] - from[figure]) * share;
    return { heat: between('heat'), hot: between('hot'), cold: between('cold') };
  });
}

/** Where the sides come closer than at either end, by more than would be rounded away. */
function innerPinch(cuts: Cut[]): Cut | undefined {
  const atEnds = Math.min(differenceAt(cuts[0]), differenceAt(cuts[cuts.length - 1]));
  const [closest] = cuts.toSorted((a, b) => differenceAt(a) - differenceAt(b));
  return differenceAt(closest) < atEnds - 0.05 ? closest : undefined;
}

const KINDS = ['hot', 'cold'] as const;
const PINCH_PEN = pen(COLOURS.ink, undefined, 1.5);

const IDLE: Block = {
  width: 300,
  height: 24,
  content: label(0, 16, 'Idle in this period', { fill: COLOURS.muted }),
};

/** Both sides' temperatures from the cold end to the hot end, with their kinks and the division into shells. */
export function drawExchangerProfile(
  exchanger: ProfileExchanger,
  period: string | undefined,
  unit: TemperatureUnit,
  options: PlotSize = {},
): string {
  const work = findPeriod(exchanger.periods, (result) => result.period, period);
  const title = options.title ?? `Temperature profile of ${exchanger.name}, period ${work.period}`;
  const { duty, hotIn, hotOut, coldIn, coldOut } = work;
  if (hotIn === null || hotOut === null || coldIn === null || coldOut === null) {
    return svgDocument([IDLE], { ...options, title, description: 'Idle in this period.' });
  }

  const corners = [
    { x: 0, y: hotOut },
    { x: duty, y: hotIn },
    { x: 0, y: coldIn },
    { x: duty, y: coldOut },
  ];
  const room = (hotIn - coldIn) * 0.08;
  const reach = [...corners, { x: 0, y: coldIn - room }, { x: 0, y: hotIn + room }];
  const frame = temperatureFrame(
    reach,
    unit,
    { width: 460, height: 260, ...options },
    { x: 'Heat transferred' },
  );
  const ends = corners.map(({ x, y }) => frame.at(x, y));
  const pieces = work.pieces?.length
    ? work.pieces.toReversed()
    : [{ duty, hotIn, hotOut, coldIn, coldOut, requiredArea: 1 }];
  const cuts = cutsOf(pieces);
  const [hot, cold] = KINDS.map((kind) => cuts.map((cut) => frame.at(cut.heat, cut[kind])));
  frame.labels.avoid(hot);
  frame.labels.avoid(cold);

  const across = (cut: Cut, attributes: typeof RULE_PEN) => {
    const points = KINDS.map((kind) => frame.at(cut.heat, cut[kind]));
    frame.labels.avoid(points);
    return polyline(points, attributes);
  };
  const boundaries = shellBoundaries(pieces, exchanger.shells).map((cut) => across(cut, RULE_PEN));
  const pinch = innerPinch(cuts);
  const pinchLine = pinch && across(pinch, PINCH_PEN);
  const directions: Direction[][] = [
    ['aboveRight', 'belowRight'],
    ['aboveLeft', 'above'],
    ['belowRight', 'aboveRight'],
    ['belowRight', 'below', 'belowLeft'],
  ];
  const temperatures = ends.map((end, index) => {
    const fill = index < 2 ? COLOURS.hot : COLOURS.cold;
    return frame.labels.place(end, formatTemperature(corners[index].y, unit), directions[index], { fill });
  });

  const side = (name: string, from: number, to: number) =>
    `${name}: ${formatTemperature(from, unit)} to ${formatTemperature(to, unit)}`;
  const difference = (value: number) => `${formatNumber(value, 1)} ${differenceSymbol(unit)}`;
  const entries = [
    { symbol: lineSymbol(KIND_PENS.hot), text: side(exchanger.hot, hotIn, hotOut) },
    { symbol: lineSymbol(KIND_PENS.cold), text: side(exchanger.cold, coldIn, coldOut) },
    ...(boundaries.length
      ? [{ symbol: lineSymbol(RULE_PEN), text: `Between the ${exchanger.shells} shells` }]
      : []),
    { text: `Approach: cold end ${difference(hotOut - coldIn)}, hot end ${difference(hotIn - coldOut)}` },
    ...(pinch
      ? [
          {
            symbol: lineSymbol(PINCH_PEN),
            text: `Closest inside: ${difference(differenceAt(pinch))}, at ${formatDuty(pinch.heat)}`,
          },
        ]
      : []),
  ];
  const body = frame.around(
    boundaries,
    pinchLine,
    polyline(hot, KIND_PENS.hot),
    polyline(cold, KIND_PENS.cold),
    temperatures,
  );
  return svgDocument([body, legend(entries, body.width)], {
    ...options,
    title,
    description: [formatDuty(duty), ...entries.map(({ text }) => text)].join('. '),
  });
}
