import type { Case } from '../model/case.js';
import { forbiddenTest, matchTerms } from '../model/matches.js';
import type { DesignRules } from '../model/settings.js';
import { counterCurrentArea } from '../thermal/area.js';
import { shellParameters } from '../thermal/shells.js';
import { approachOf, type Terminals } from '../thermal/terminals.js';
import { realTemperature, SAME_TEMPERATURE, type Piece, type StraightSide } from './pieces.js';
import type { Slice } from './slices.js';
import type { HeatMatch } from './step-heat-result.js';

export type ShellRules = Pick<DesignRules, 'configuration' | 'xp' | 'allowCrossZone'>;

/** One side of a match, in real temperatures. */
interface Pass {
  side: StraightSide;
  inlet: number;
  outlet: number;
}

const NO_FIGURES = { r: null, p: null, w: null, z: null, requiredShells: null, ft: null };
const NO_AREA = { counterCurrentArea: null, area: null };

const terminalsOf = (hot: Pass, cold: Pass): Terminals => {
  return { hotIn: hot.inlet, hotOut: hot.outlet, coldIn: cold.inlet, coldOut: cold.outlet };
};

/** Step 2: turns the slices of one period into matches, each with its utility, shells and area. */
export function matchMaker(
  heatCase: Case,
  utilities: Piece[],
  rules: ShellRules,
): (slice: Slice) => HeatMatch {
  const termsOf = matchTerms(heatCase);
  const forbidden = forbiddenTest(heatCase);
  const cheapestFirst = utilities
    .map(({ side }): Pass => ({ side, inlet: side.supply, outlet: side.target }))
    .sort((a, b) => (a.side.cost ?? Infinity) - (b.side.cost ?? Infinity) || 0);

  const passOf = ({ side, low, high }: Piece): Pass => {
    const [inlet, outlet] = (side.kind === 'hot' ? [high, low] : [low, high]).map((shifted) =>
      realTemperature(side, shifted),
    );
    return { side, inlet, outlet };
  };
  const canServe = (hot: Pass, cold: Pass) =>
    hot.side.kind === 'hot' &&
    cold.side.kind === 'cold' &&
    !forbidden(hot.side.name, cold.side.name) &&
    approachOf(terminalsOf(hot, cold)) >= cold.side.shift - hot.side.shift - 4 * SAME_TEMPERATURE;

  const figuresOf = (hot: Pass, cold: Pass, duty: number) => {
    const terminals = terminalsOf(hot, cold);
    // With an approach of 0 the curves touch, and no area is enough.
    if (approachOf(terminals) <= SAME_TEMPERATURE) return { ...NO_FIGURES, ...NO_AREA };
    const parameters = shellParameters(terminals, rules);
    const { overallCoefficient } = termsOf(hot.side.name, cold.side.name);
    const u = overallCoefficient ?? 1 / (hot.side.resistance + cold.side.resistance);
    if (Number.isNaN(u)) return { ...parameters, ...NO_AREA };
    const area = counterCurrentArea(duty, u, terminals, heatCase.temperatureUnit);
    return { ...parameters, counterCurrentArea: area, area: area / parameters.ft };
  };

  return (slice) => {
    const [hotStream, coldStream] = [slice.hot && passOf(slice.hot), slice.cold && passOf(slice.cold)];
    const hot = hotStream ?? cheapestFirst.find((utility) => coldStream && canServe(utility, coldStream));
    const cold = coldStream ?? cheapestFirst.find((utility) => hotStream && canServe(hotStream, utility));
    return {
      hot: hot?.side.name ?? null,
      cold: cold?.side.name ?? null,
      role: !hotStream ? 'heater' : coldStream ? 'process' : 'cooler',
      duty: slice.duty,
      hotIn: hot?.inlet ?? null,
      hotOut: hot?.outlet ?? null,
      coldIn: cold?.inlet ?? null,
      coldOut: cold?.outlet ?? null,
      ...(hot && cold ? figuresOf(hot, cold, slice.duty) : { ...NO_FIGURES, ...NO_AREA }),
    };
  };
}
