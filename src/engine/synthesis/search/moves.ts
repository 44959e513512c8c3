import { sumOf } from '../../model/lists.js';
import {
  dutyCeiling,
  otherSide,
  OUT_OF_SERVICE,
  usesUtility,
  type Unit,
} from '../../sizing/structure/design.js';
import { unitOn, withClosingUtility } from '../../sizing/utilities.js';
import type { Edit } from './edit.js';
import { place } from './placement.js';

/** Changes an edit, and returns false where it cannot. */
type Move = (edit: Edit) => boolean;

const CHANCE = { offerUtility: 0.3, skipWithoutRoom: 0.8, stayNear: 0.3, anotherMove: 0.4 };

/** A stream trades places with the likest of this many. */
const LIKE_STREAM_TRIES = 8;

const canMatch = ({ plant }: Edit, hot: number, cold: number): boolean =>
  plant.sides[hot].partners.includes(cold);

function wake(unit: Unit): void {
  if (unit.duties.includes(OUT_OF_SERVICE)) unit.duties = unit.duties.map((duty) => Math.max(duty, 0));
}

/** Perhaps gives a stream that has lost a unit a utility to make up for it. */
function offerUtility(edit: Edit, side: number): void {
  if (!edit.isStream(side) || !edit.random.chance(CHANCE.offerUtility)) return;
  const last = edit.along(side).at(-1);
  if (last && usesUtility(edit.plant, last)) return;
  edit.units = withClosingUtility(edit.plant, edit.units, side, edit.period) ?? edit.units;
}

function addUnit(edit: Edit, stream: number, partner: number | undefined): boolean {
  if (partner === undefined) return false;
  const { plant, random } = edit;
  const unit = unitOn(plant, stream, partner, 0, []);
  const room = place(edit, unit, true, true);
  if (room === 0 && random.chance(CHANCE.skipWithoutRoom)) return false;
  const share = Math.max(room, 0.1) * (0.15 + 0.85 * random.next());
  unit.duties = plant.periods.map((_, period) => share * dutyCeiling(plant, unit, period));
  edit.add(unit);
  return true;
}

/** A process stream to match with `stream`, often one that is already near it in the edit. */
function somePartner(edit: Edit, stream: number): number | undefined {
  const { plant, random } = edit;
  const partners = plant.sides[stream].partners.filter((side) => edit.isStream(side));
  edit.along(stream);
  const near = random.chance(CHANCE.stayNear)
    ? partners.filter((side) => edit.taken.some(({ streams }) => streams.includes(side)))
    : [];
  return random.pick(near.length ? near : partners);
}

const addMatch: Move = (edit) => {
  const stream = edit.someStream();
  return addUnit(edit, stream, somePartner(edit, stream));
};

const addUtility: Move = (edit) => {
  const stream = edit.someStream();
  return addUnit(
    edit,
    stream,
    edit.random.pick(edit.plant.sides[stream].partners.filter((side) => !edit.isStream(side))),
  );
};

const switchUtility: Move = (edit) => {
  const stream = edit.someStream();
  const last = edit.along(stream).at(-1);
  if (last && usesUtility(edit.plant, last)) {
    edit.remove(last);
    return true;
  }
  const closed = withClosingUtility(edit.plant, edit.units, stream, edit.period);
  edit.units = closed ?? edit.units;
  edit.touched.push(stream);
  return closed !== null;
};

const drop: Move = (edit) => {
  const unit = edit.someUnit();
  if (!unit) return false;
  edit.remove(unit);
  if (usesUtility(edit.plant, unit)) return true;
  offerUtility(edit, unit.hot);
  offerUtility(edit, unit.cold);
  return true;
};

const relocate: Move = (edit) => {
  const unit = edit.someUnit();
  if (!unit) return false;
  const { hotRank, coldRank } = unit;
  const sides = 1 + edit.random.below(3);
  place(edit, unit, (sides & 1) !== 0, (sides & 2) !== 0);
  wake(unit);
  edit.touch(unit);
  return unit.hotRank !== hotRank || unit.coldRank !== coldRank;
};

/** Keeps one side of a unit and gives it another partner. */
const repipe: Move = (edit) => {
  const { plant, random } = edit;
  const stream = edit.someStream();
  const unit = random.pick(edit.along(stream));
  const partner = random.chance(0.85) ? somePartner(edit, stream) : random.pick(plant.sides[stream].partners);
  if (!unit || partner === undefined || partner === otherSide(unit, stream)) return false;
  const left = otherSide(unit, stream);
  const keepsHot = unit.hot === stream;
  if (edit.isStream(partner)) edit.along(partner);
  edit.touch(unit);
  unit[keepsHot ? 'cold' : 'hot'] = partner;
  const both = random.chance(0.25);
  const room = place(edit, unit, both || !keepsHot, both || keepsHot);
  if (room === 0 && random.chance(CHANCE.skipWithoutRoom)) return false;
  wake(unit);
  edit.touch(unit);
  offerUtility(edit, left);
  return true;
};

/** Two units trade their cold sides, each taking the other's place there. */
const swapPartners: Move = (edit) => {
  const { plant, random } = edit;
  const first = edit.someUnit();
  const second = random.chance(CHANCE.stayNear)
    ? random.pick(edit.units)
    : random.pick(edit.along(random.below(plant.streamCount)));
  if (!first || !second || first === second) return false;
  if (!canMatch(edit, first.hot, second.cold) || !canMatch(edit, second.hot, first.cold)) return false;
  [first.cold, second.cold] = [second.cold, first.cold];
  [first.coldRank, second.coldRank] = [second.coldRank, first.coldRank];
  if (random.chance(0.5)) [first.duties, second.duties] = [second.duties, first.duties];
  for (const unit of [first, second]) {
    unit.coldFractions = null;
    wake(unit);
    edit.touch(unit);
  }
  return true;
};

/** How unlike two streams are in their temperatures and duty. */
function unlikeness({ plant, period }: Edit, first: number, second: number): number {
  const [a, b] = [plant.sides[first], plant.sides[second]];
  const spans =
    Math.abs(a.supply[period] - a.target[period]) +
    Math.abs(b.supply[period] - b.target[period]) +
    plant.usualApproach;
  const ends = Math.abs(a.supply[period] - b.supply[period]) + Math.abs(a.target[period] - b.target[period]);
  return ends / spans + Math.abs(Math.log(a.duty[period] / b.duty[period]));
}

/** Two like streams trade all their units. */
const swapStreams: Move = (edit) => {
  const { plant, random } = edit;
  const first = edit.someStream();
  const { kind } = plant.sides[first];
  let second = first;
  for (let tries = 0; tries < LIKE_STREAM_TRIES; tries++) {
    const other = random.below(plant.streamCount);
    if (other === first || plant.sides[other].kind !== kind) continue;
    if (second === first || unlikeness(edit, first, other) < unlikeness(edit, first, second)) second = other;
  }
  if (second === first) return false;
  for (const unit of [...edit.along(first), ...edit.along(second)]) {
    unit[kind] = unit[kind] === first ? second : first;
    wake(unit);
    if (!canMatch(edit, unit.hot, unit.cold)) edit.remove(unit);
  }
  edit.touched.push(first, second);
  return true;
};

const changeShells: Move = (edit) => {
  const { rules, costs } = edit.plant;
  if (rules.maxShellArea === undefined && (rules.configuration === '1-1' || costs.basis === 'exchanger'))
    return false;
  const unit = edit.someUnit();
  const shells = (unit?.shells ?? 0) + (edit.random.chance(0.6) ? -1 : 1);
  if (!unit || shells < 1 || shells > rules.maxShells) return false;
  unit.shells = shells;
  unit.held = { id: 0, shells: true };
  edit.touch(unit);
  return (edit.resize = true);
};

/** Takes a unit out of service in one period, or puts it back. */
const switchService: Move = (edit) => {
  const { plant, random } = edit;
  const unit = plant.periods.length > 1 ? edit.someUnit() : undefined;
  if (!unit) return false;
  const shares = unit.duties.map((duty, period) => duty / dutyCeiling(plant, unit, period) || 0);
  const period =
    shares[edit.period] < 0 || random.chance(0.2) ? edit.period : shares.indexOf(Math.min(...shares));
  const idle = unit.duties[period] === OUT_OF_SERVICE;
  if (!idle && shares[period] > 0.5 * Math.max(...shares)) return false;
  unit.duties = unit.duties.with(period, idle ? 0.5 * Math.max(...unit.duties) : OUT_OF_SERVICE);
  edit.touch(unit);
  return (edit.resize = true);
};

const MOVES: [Move, weight: number][] = [
  [addMatch, 25],
  [drop, 12],
  [relocate, 15],
  [repipe, 18],
  [swapPartners, 10],
  [swapStreams, 5],
  [switchUtility, 8],
  [addUtility, 2],
  [changeShells, 3],
  [switchService, 3],
];

const TOTAL_WEIGHT = sumOf(MOVES, ([, weight]) => weight);

/** Makes one move, and sometimes more on the streams that it touched. False where one could not be made. */
export function mutate(edit: Edit): boolean {
  do {
    let draw = edit.random.next() * TOTAL_WEIGHT;
    const [move] = MOVES.find(([, weight]) => (draw -= weight) < 0) ?? MOVES[0];
    if (!move(edit)) return false;
  } while (edit.random.chance(CHANCE.anotherMove));
  return true;
}
