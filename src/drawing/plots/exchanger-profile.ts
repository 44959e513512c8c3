import type { PeriodResult, RatedExchanger } from '../../engine/model/rated-network.js';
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
import { KIND_PENS, lineSymbol, RULE_PEN } from './pens.js';
import { temperatureFrame } from './temperature-frame.js';

type Work = Pick<PeriodResult, 'period' | 'duty' | 'hotIn' | 'hotOut' | 'coldIn' | 'coldOut'>;

export interface ProfileExchanger extends Pick<RatedExchanger, 'name' | 'hot' | 'cold' | 'shells'> {
  periods: readonly Work[];
}

/**
 * The share of the duty that is done after each shell but the last. Equal shells in series have equal P,
 * so the temperature differences between them form a geometric series from one end to the other.
 */
export function shellBoundaries(firstDifference: number, lastDifference: number, shells: number): number[] {
  const growth = Math.log(lastDifference / firstDifference);
  return Array.from({ length: shells - 1 }, (_, index) => {
    const share = (index + 1) / shells;
    return growth === 0 || !Number.isFinite(growth) ? share : Math.expm1(growth * share) / Math.expm1(growth);
  });
}

const IDLE: Block = {
  width: 300,
  height: 24,
  content: label(0, 16, 'Idle in this period', { fill: COLOURS.muted }),
};

/** Both sides' temperatures from the cold end to the hot end, with the division into shells. */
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
  const [hot, cold] = [ends.slice(0, 2), ends.slice(2)];
  frame.labels.avoid(hot);
  frame.labels.avoid(cold);

  const boundaries = shellBoundaries(hotOut - coldIn, hotIn - coldOut, exchanger.shells).map((share) => {
    const cut = [hot, cold].map(([from, to]) => ({
      x: from.x + (to.x - from.x) * share,
      y: from.y + (to.y - from.y) * share,
    }));
    frame.labels.avoid(cut);
    return polyline(cut, RULE_PEN);
  });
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
  ];
  const body = frame.around(
    boundaries,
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
