import { straightCurve } from '../curve.js';
import { lawOf } from '../plant.js';
import { counterCurrentJet, exchanger } from './mean-difference.js';
import type { SizingModel } from './model.js';
import { BENT, COORDINATE, JET_PART, PLACE } from './offsets.js';

const { HOT_END, COLD_END, CHANGES, COORDINATES } = COORDINATE;
const { VALUE, BY_1, BY_2, BY_11, BY_12, BY_22, JET } = JET_PART;
const { HOT_IN, HOT_OUT, COLD_IN, COLD_OUT, PLACES } = PLACE;
const { AREA, HOT_ROW, COLD_ROW, HESSIAN, SLOPES, IS_ISOTHERMAL, BENT_SIZE } = BENT;

// A bent cell has a side whose segments differ. It is described by the four places at which its sides enter
// and leave their curves. Along the exchanger, s runs from 0 at the hot end to 1 at the cold end, and
//   area = duty × G / FT, with G = ∫ ds / (U · ΔT)
// Gradients are exact. Hessians keep only what is convex.

/** The cell being worked on */
const cell = {
  hot: straightCurve(1),
  cold: straightCurve(1),
  /** Between the two supplies */
  difference: 0.5,
};
const places = new Float64Array(PLACES);
const pieceJet = new Float64Array(JET);
const [first, second, moving] = [0, 1, 2].map(() => new Float64Array(PLACES));

/** The gradient of a sum of the two sides' places at s, with these weights. */
function weighPlaces(into: Float64Array, s: number, hot: number, cold: number): void {
  into[HOT_IN] = hot * (1 - s);
  into[HOT_OUT] = hot * s;
  into[COLD_IN] = cold * s;
  into[COLD_OUT] = cold * (1 - s);
}

function addSquare(jets: Float64Array, at: number, weight: number, a: Float64Array, b: Float64Array): void {
  for (let row = 0; row < PLACES; row++) {
    const factor = weight * a[row];
    for (let column = 0; column < PLACES; column++)
      jets[at + HESSIAN + row * PLACES + column] += factor * b[column];
  }
}

/** Writes the jet of ln G, and returns G. `fixedResistance` is the match's own 1/U, or 0. */
function integrate(jets: Float64Array, at: number, fixedResistance: number): number {
  const { hot, cold, difference } = cell;
  const hotLength = places[HOT_OUT] - places[HOT_IN];
  const coldLength = places[COLD_OUT] - places[COLD_IN];
  let hotPiece = hot.change.pieceAt(places[HOT_IN]);
  let coldPiece = cold.change.pieceAt(places[COLD_OUT]);
  const resistance = () => fixedResistance || hot.resistances[hotPiece] + cold.resistances[coldPiece];
  const differenceAt = (s: number) =>
    difference -
    hot.change.valueIn(hotPiece, places[HOT_IN] + s * hotLength) -
    cold.change.valueIn(coldPiece, places[COLD_OUT] - s * coldLength);
  moving.fill(0);
  let integral = 0;
  for (let from = 0; ;) {
    const hotKnot = hotPiece < hot.resistances.length - 1 ? hot.change.knots[hotPiece + 1] : Infinity;
    const hotCut = hotKnot < places[HOT_OUT] ? (hotKnot - places[HOT_IN]) / hotLength : 1;
    const coldKnot = coldPiece > 0 ? cold.change.knots[coldPiece] : -Infinity;
    const coldCut = coldKnot > places[COLD_IN] ? (places[COLD_OUT] - coldKnot) / coldLength : 1;
    const to = Math.min(hotCut, coldCut);
    const hotSlope = hot.change.slopes[hotPiece];
    const coldSlope = cold.change.slopes[coldPiece];
    const before = resistance();
    const atCut = differenceAt(to);
    exchanger.d1 = differenceAt(from);
    exchanger.d2 = atCut;
    counterCurrentJet(pieceJet, 0);
    const term = (to - from) * before * pieceJet[VALUE];
    const [by1, by2] = [pieceJet[BY_1], pieceJet[BY_2]];
    weighPlaces(first, from, -hotSlope, -coldSlope);
    weighPlaces(second, to, -hotSlope, -coldSlope);
    integral += term;
    for (let place = 0; place < PLACES; place++)
      jets[at + place] += term * (by1 * first[place] + by2 * second[place]);
    addSquare(jets, at, term * (pieceJet[BY_11] + by1 * by1), first, first);
    addSquare(jets, at, term * (pieceJet[BY_12] + by1 * by2), first, second);
    addSquare(jets, at, term * (pieceJet[BY_12] + by1 * by2), second, first);
    addSquare(jets, at, term * (pieceJet[BY_22] + by2 * by2), second, second);
    if (!(to < 1)) break;

    // The cut moves with the places, and trades one piece's resistance for the next one's.
    const isHotCut = hotCut <= coldCut;
    const length = isHotCut ? hotLength : coldLength;
    const bend = isHotCut
      ? hot.change.slopes[++hotPiece] - hotSlope
      : coldSlope - cold.change.slopes[--coldPiece];
    weighPlaces(first, to, +isHotCut, +!isHotCut);
    const traded = ((isHotCut ? -1 : 1) * (before - resistance())) / (atCut * length);
    for (let place = 0; place < PLACES; place++) moving[place] += traded * first[place];
    if (bend > 0) addSquare(jets, at, (before * bend) / (atCut * atCut * length), first, first);
    from = to;
  }
  for (let part = 0; part < HESSIAN + PLACES * PLACES; part++) jets[at + part] /= integral;
  for (let place = 0; place < PLACES; place++) first[place] = jets[at + place];
  addSquare(jets, at, -1, first, first);
  for (let place = 0; place < PLACES; place++) jets[at + place] += moving[place] / integral;
  return integral;
}

/** Σ weight/margin of the two approach rows; infinite once a margin is used up. */
const inverses = new Float64Array(2);

/** Adds a margin, with its gradient in `first`, to one of the two rows. */
function addMargin(jets: Float64Array, at: number, row: number, weight: number, margin: number): void {
  const offset = at + (row === 0 ? HOT_ROW : COLD_ROW);
  inverses[row] += margin > 0 ? weight / margin : Infinity;
  const factor = weight / (margin * margin);
  for (let place = 0; place < PLACES; place++) jets[offset + place] += factor * first[place];
  addSquare(jets, offset, factor / margin, first, first);
}

/** A kink's weight grows from 0 at either end, where that end's own margin takes over. */
const KINK_FADE = 20;

/** The margins at those kinks of one side where the two sides can come closest. */
function addKinkMargins(jets: Float64Array, at: number, room: number, isHot: boolean): void {
  const own = (isHot ? cell.hot : cell.cold).claim;
  const other = (isHot ? cell.cold : cell.hot).claim;
  const [inlet, outlet] = isHot ? [places[HOT_IN], places[HOT_OUT]] : [places[COLD_IN], places[COLD_OUT]];
  const otherOutlet = places[isHot ? COLD_OUT : HOT_OUT];
  const otherLength = otherOutlet - places[isHot ? COLD_IN : HOT_IN];
  for (let knot = own.pieceAt(inlet) + 1; knot < own.slopes.length && own.knots[knot] < outlet; knot++) {
    if (own.slopes[knot] >= own.slopes[knot - 1]) continue;
    const share = (own.knots[knot] - inlet) / (outlet - inlet);
    const opposite = otherOutlet - share * otherLength;
    const piece = other.pieceAt(opposite);
    const margin = room - own.values[knot] - other.valueIn(piece, opposite);
    const direct = -other.slopes[piece];
    const sliding = (direct * otherLength) / (outlet - inlet);
    const s = isHot ? share : 1 - share;
    weighPlaces(first, s, isHot ? sliding : direct, isHot ? direct : sliding);
    const fade = Math.min(1, KINK_FADE * Math.min(s, 1 - s));
    addMargin(jets, at, 0, fade * (1 - s), margin);
    addMargin(jets, at, 1, fade * s, margin);
  }
}

/**
 * Each end's row is the harmonic sum of its own margin and those of the kinks near it: positive only while
 * all are, and smooth where two bind at once. Its Hessian is written with the sign reversed.
 */
function writeApproachRows(model: SizingModel, index: number): void {
  const { hot, cold } = cell;
  const jets = model.bentJets;
  const at = index * BENT_SIZE;
  const room = cell.difference - model.approach[index];
  inverses.fill(0);
  for (let row = 0; row < 2; row++) {
    const hotPlace = places[row === 0 ? HOT_IN : HOT_OUT];
    const coldPlace = places[row === 0 ? COLD_OUT : COLD_IN];
    const [hotPiece, coldPiece] = [hot.claim.pieceAt(hotPlace), cold.claim.pieceAt(coldPlace)];
    weighPlaces(first, row, -hot.claim.slopes[hotPiece], -cold.claim.slopes[coldPiece]);
    addMargin(
      jets,
      at,
      row,
      1,
      room - hot.claim.valueIn(hotPiece, hotPlace) - cold.claim.valueIn(coldPiece, coldPlace),
    );
    const { farthest } = row === 0 ? cold : hot;
    if (farthest === Infinity || (row === 0 ? model.coldVariable : model.hotVariable)[index] < 0) continue;
    weighPlaces(first, row, -row, row - 1);
    addMargin(jets, at, row, 1, farthest - (row === 0 ? coldPlace : hotPlace));
  }
  addKinkMargins(jets, at, room, true);
  addKinkMargins(jets, at, room, false);
  for (let row = 0; row < 2; row++) {
    const offset = at + (row === 0 ? HOT_ROW : COLD_ROW);
    const value = (model.value[model.dutyRow[index] + HOT_END + row] = 1 / inverses[row]);
    for (let place = 0; place < PLACES; place++) first[place] = jets[offset + place] *= value * value;
    for (let part = 0; part < PLACES * PLACES; part++) jets[offset + HESSIAN + part] *= 2 * value * value;
    addSquare(jets, offset, -2 / value, first, first);
  }
}

/** Takes up a cell at the current point, and works out its approach rows. Returns the smaller. */
export function bentMargin(model: SizingModel, index: number): number {
  const { plant, x, entryStart, entryVariable, placeCoefficients, placeConstants } = model;
  const unit = model.units[model.cellUnit[index]];
  const period = model.cellPeriod[index];
  const [hot, cold] = [plant.sides[unit.hot], plant.sides[unit.cold]];
  cell.hot = hot.curves[period];
  cell.cold = cold.curves[period];
  cell.difference = hot.supply[period] - cold.supply[period];
  for (let place = 0; place < PLACES; place++) {
    let sum = placeConstants[index * PLACES + place];
    for (let entry = entryStart[index]; entry < entryStart[index + 1]; entry++) {
      sum += placeCoefficients[entry * PLACES + place] * x[entryVariable[entry]];
    }
    places[place] = sum;
  }
  model.bentJets.fill(0, index * BENT_SIZE, (index + 1) * BENT_SIZE);
  writeApproachRows(model, index);
  const row = model.dutyRow[index];
  return Math.min(model.value[row + HOT_END], model.value[row + COLD_END]);
}

/** Works out all of a cell that does not depend on its shells. Its resistance becomes G, or NaN past a limit. */
export function traceBentCell(model: SizingModel, index: number): void {
  const isPossible = bentMargin(model, index) > 0;
  const { bentJets: jets, coordinates } = model;
  const at = index * BENT_SIZE;
  for (let place = 0; place < PLACES; place++) {
    const { change } = place < COLD_IN ? cell.hot : cell.cold;
    const piece = change.pieceAt(places[place]);
    jets[at + SLOPES + place] = change.slopes[piece];
    second[place] = change.valueIn(piece, places[place]);
  }
  const [hotChange, coldChange] = [second[HOT_OUT] - second[HOT_IN], second[COLD_OUT] - second[COLD_IN]];
  coordinates[index * COORDINATES + HOT_END] = cell.difference - second[HOT_IN] - second[COLD_OUT];
  coordinates[index * COORDINATES + COLD_END] = cell.difference - second[HOT_OUT] - second[COLD_IN];
  coordinates[index * COORDINATES + CHANGES] = Math.max(hotChange + coldChange, 1e-9);
  jets[at + IS_ISOTHERMAL] = +(hotChange <= 0 || coldChange <= 0);
  const unit = model.units[model.cellUnit[index]];
  const heldFt = unit.held?.ft?.[model.cellPeriod[index]] ?? 1;
  model.resistance[index] = isPossible
    ? integrate(jets, at + AREA, lawOf(model.plant, unit).resistance) / heldFt
    : NaN;
}
