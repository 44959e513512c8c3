import type { Plant } from '../plant.js';
import type { Unit } from '../structure/design.js';
import type { Spare } from '../structure/spare.js';
import { BENT, COORDINATE, JET_PART, PLACE } from './offsets.js';

const { COORDINATES } = COORDINATE;
const { JET } = JET_PART;

export const NONE = -1;

/** A cell has at most its duty, two approaches, XP, area, area cap and FT; a split adds one. */
const ROWS_PER_CELL = 8;

/**
 * The sizing problem of one subnetwork, in arrays that are reused from one structure to the next.
 *
 * The variables are, for each period, the duties and the temperature changes of split branches; then, where
 * there are several periods, the logarithm of each unit's area. A cell is one unit in one period, and its
 * coordinates are affine in that period's variables. A utility at a stream's end takes what is left and has
 * no variable. A stream without one has a shortfall cell instead: a duty alone, at a high price.
 * The same kind of cell, at no price, holds what is left of a soft stream or of a limited utility.
 * A row is a constraint, value ≥ 0.
 */
export class SizingModel {
  units: Unit[] = [];
  spare: Spare = new Map();
  /** The cells that have a side whose segments differ; see bent-cell.ts. */
  bentCells: number[] = [];
  /** For each period, and one past the last */
  variableStart: number[] = [];
  cellStart: number[] = [];
  splitStart: number[] = [];
  /** The number of area variables: 0 where one period sets the areas directly. */
  border = 0;
  variables = 0;
  cells = 0;
  rows = 0;

  shells: Int32Array;
  /** Capital is areaPrice × area^exponent, beside the fixed part. */
  areaPrice: Float64Array;
  exponent: Float64Array;
  /** Of the largest area allowed; infinite where there is no limit. */
  logAreaCap: Float64Array;
  xp: Float64Array;
  /** At the current point */
  areaCost: Float64Array;
  /** Each unit's cell in each period, at unit × periods + period */
  cellOf: Int32Array;

  /** `NONE` for a shortfall */
  cellUnit: Int32Array;
  cellPeriod: Int32Array;
  /** The stream that the cell brings to its target, the utility whose rest it holds, or `NONE` */
  cellCloses: Int32Array;
  price: Float64Array;
  approach: Float64Array;
  isBent: Uint8Array;
  /** Of bent cells, as `constants` and `coefficients` are of all */
  placeConstants: Float64Array;
  placeCoefficients: Float64Array;
  bentJets: Float64Array;
  /** 1/U, over FT where that is held */
  resistance: Float64Array;
  constants: Float64Array;
  /** The variable of a cell's duty and of each side's change, or `NONE` */
  dutyVariable: Int32Array;
  hotVariable: Int32Array;
  coldVariable: Int32Array;
  /** A cell's entries: the variables that it depends on, rising, each with four coefficients */
  entryStart: Int32Array;
  entryVariable: Int32Array;
  coefficients: Float64Array;
  /** The row of the duty. Those of the two approaches follow it, in the order of the coordinates. */
  dutyRow: Int32Array;
  xpRow: Int32Array;
  areaRow: Int32Array;
  capRow: Int32Array;
  ftRow: Int32Array;

  /** A split's row is 1 − Σ duty / (flow × change), over its branches. */
  splitRow: Int32Array;
  splitInverseFlow: Float64Array;
  branchStart: Int32Array;
  branchDuty: Int32Array;
  branchChange: Int32Array;

  x: Float64Array;
  step: Float64Array;
  previous: Float64Array;
  coordinates: Float64Array;
  logArea: Float64Array;
  areaJets: Float64Array;
  xpJets: Float64Array;
  ftJets: Float64Array;

  value: Float64Array;
  slack: Float64Array;
  dual: Float64Array;
  slackStep: Float64Array;
  dualStep: Float64Array;
  previousSlack: Float64Array;

  constructor(
    readonly plant: Plant,
    readonly cellCapacity: number,
    readonly entryCapacity: number,
  ) {
    const integers = (perCell = 1) => new Int32Array(perCell * cellCapacity + 1);
    const reals = (perCell = 1) => new Float64Array(perCell * cellCapacity);
    this.shells = integers();
    this.areaPrice = reals();
    this.exponent = reals();
    this.logAreaCap = reals();
    this.xp = reals();
    this.areaCost = reals();
    this.cellOf = integers();
    this.cellUnit = integers();
    this.cellCloses = integers();
    this.price = reals();
    this.cellPeriod = integers();
    this.approach = reals();
    this.isBent = new Uint8Array(cellCapacity);
    const bent = +plant.sides.some(({ isBent }) => isBent.includes(1));
    this.placeConstants = reals(bent * PLACE.PLACES);
    this.placeCoefficients = new Float64Array(bent * PLACE.PLACES * entryCapacity);
    this.bentJets = reals(bent * BENT.BENT_SIZE);
    this.resistance = reals();
    this.constants = reals(COORDINATES);
    this.dutyVariable = integers();
    this.hotVariable = integers();
    this.coldVariable = integers();
    this.entryStart = integers();
    this.entryVariable = new Int32Array(entryCapacity);
    this.coefficients = new Float64Array(COORDINATES * entryCapacity);
    this.dutyRow = integers();
    this.xpRow = integers();
    this.areaRow = integers();
    this.capRow = integers();
    this.ftRow = integers();
    this.splitRow = integers();
    this.splitInverseFlow = reals();
    this.branchStart = integers();
    this.branchDuty = integers(2);
    this.branchChange = integers(2);
    this.x = reals(4);
    this.step = reals(4);
    this.previous = reals(4);
    this.coordinates = reals(COORDINATES);
    this.logArea = reals();
    this.areaJets = reals(JET);
    this.xpJets = reals(JET);
    this.ftJets = reals(JET);
    this.value = reals(ROWS_PER_CELL);
    this.slack = reals(ROWS_PER_CELL);
    this.dual = reals(ROWS_PER_CELL);
    this.slackStep = reals(ROWS_PER_CELL);
    this.dualStep = reals(ROWS_PER_CELL);
    this.previousSlack = reals(ROWS_PER_CELL);
  }

  get periods(): number {
    return this.plant.periods.length;
  }

  /** The variable of the first unit's area */
  get borderStart(): number {
    return this.variables - this.border;
  }

  get splits(): number {
    return this.splitStart[this.periods];
  }
}
