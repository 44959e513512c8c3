import { cascade, pinchRegions, surplusAbove } from './cascade.js';
import { Intervals } from './intervals.js';
import { joinPieces, matchLeftovers, takeColdest, takeHottest } from './leftovers.js';
import { isCold, isHot, negligibleDuty, type Piece } from './pieces.js';
import { joinSlices, sliceCurves, type Slice } from './slices.js';
import { pairSteps } from './steps.js';

const levelOf = (temperature: number) => ({ low: temperature, high: temperature });

/**
 * Where heat enters and leaves: at the hottest and the coldest utility, so that they can serve the
 * heaters and coolers, or beyond every stream where the energy targets do not allow that.
 */
function utilityLevels(streams: Piece[], utilities: Piece[], negligible: number) {
  const hottest = Math.max(...utilities.filter(isHot).map(({ high }) => high));
  const coldest = Math.min(...utilities.filter(isCold).map(({ low }) => low));
  const intervals = new Intervals([...streams, levelOf(hottest), levelOf(coldest)]);
  const surplus = surplusAbove(intervals, streams);
  const above = surplus.subarray(0, intervals.range(levelOf(hottest))[0] + 1);
  const below = surplus.subarray(intervals.range(levelOf(coldest))[1]);
  return {
    heating: above.every((value) => value >= -negligible) ? hottest : Infinity,
    cooling: below.every((value) => value >= surplus[intervals.count] - negligible) ? coldest : -Infinity,
  };
}

/** The STEP pairs of each region between pinches, each as its matches and what it leaves over. */
function slicedPairs(regions: Piece[][], negligible: number) {
  return regions
    .flatMap((region) => pairSteps(region, negligible))
    .map(({ hot, cold, heating }) => {
      const slices = sliceCurves(hot, cold, { overhang: heating, negligible });
      return {
        pieces: [...hot, ...cold],
        matches: slices.filter((slice) => slice.hot && slice.cold),
        leftovers: slices.flatMap((slice) =>
          slice.hot && slice.cold ? [] : (slice.hot ?? slice.cold ?? []),
        ),
      };
    });
}

/** The slices of the HEAT diagram: heaters, matches, coolers. The utilities equal the problem table's. */
export function allocateHeat(streams: Piece[], utilities: Piece[]): Slice[] {
  const negligible = negligibleDuty(streams);
  const table = cascade(streams);
  const levels = utilityLevels(streams, utilities, negligible);
  const pairs = slicedPairs(pinchRegions(streams, table), negligible);

  // A match uses up some of the heat that may cross each temperature. A pair is kept if enough remains.
  const [heatingLevel, coolingLevel] = [levelOf(levels.heating), levelOf(levels.cooling)];
  const cuts = pairs.flatMap((pair) => pair.leftovers);
  const intervals = new Intervals([...streams, ...cuts, heatingLevel, coolingLevel]);
  const [[heatedBelow], [cooledBelow]] = [intervals.range(heatingLevel), intervals.range(coolingLevel)];
  let crossing = surplusAbove(intervals, streams).map(
    (surplus, at) =>
      surplus + (at > heatedBelow ? table.hotUtility : 0) - (at > cooledBelow ? table.coldUtility : 0),
  );
  const kept = new Set(
    pairs.filter((pair) => {
      const [whole, unmatched] = [
        surplusAbove(intervals, pair.pieces),
        surplusAbove(intervals, pair.leftovers),
      ];
      const remaining = crossing.map((heat, at) => heat - whole[at] + unmatched[at]);
      const fits = remaining.every((heat) => heat >= -negligible);
      if (fits) crossing = remaining;
      return fits;
    }),
  );

  const leftovers = joinPieces(pairs.flatMap((pair) => (kept.has(pair) ? pair.leftovers : pair.pieces)));
  const heated = takeHottest(
    leftovers.filter(isCold),
    { duty: table.hotUtility, level: levels.heating },
    negligible,
  );
  const cooled = takeColdest(
    leftovers.filter(isHot),
    { duty: table.coldUtility, level: levels.cooling },
    negligible,
  );
  const matches = [
    ...[...kept].flatMap((pair) => pair.matches),
    ...matchLeftovers([...cooled.rest, ...heated.rest], negligible / 100),
  ];
  return [
    ...joinSlices(heated.taken.map((cold) => ({ hot: null, cold, duty: cold.duty }))),
    ...joinSlices(matches),
    ...joinSlices(cooled.taken.map((hot) => ({ hot, cold: null, duty: hot.duty }))),
  ].filter(isMoreThanRounding);
}

function isMoreThanRounding({ hot, cold, duty }: Slice): boolean {
  return duty > 1e-9 * Math.min(hot?.side.duty ?? Infinity, cold?.side.duty ?? Infinity);
}
