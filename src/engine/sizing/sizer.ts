import { BorderedMatrix } from './interior-point/bordered-matrix.js';
import { compile } from './interior-point/compile.js';
import { minimise, type Outcome, type Precision } from './interior-point/minimise.js';
import { SizingModel } from './interior-point/model.js';
import { traceRoutes, type Routes } from './interior-point/routes.js';
import { readSolution, type Solution } from './interior-point/solution.js';
import type { Plant } from './plant.js';
import type { Unit } from './structure/design.js';
import type { Spare } from './structure/spare.js';

export interface SizingRequest {
  precision: Precision & { idleShare: number; shortfallFactor: number };
  cutoff: number;
  stopWhenShort: boolean;
  spare: Spare;
}

export type Sizing =
  | { status: 'dear'; bound: number }
  | { status: 'failed' }
  | { status: 'solved' | 'short'; solution: Solution };

/** Above this many matrix entries, one Newton step could outlast the second in which a run must stop. */
const LARGEST_SYSTEM = 4e6;

/** What one cell costs in one Newton step, in multiplications of the elimination */
const CELL_EFFORT = 150;

/** What a bent cell costs more, in cells */
const BENT_SURCHARGE = 4;

/** Finds the cheapest duties, splits, areas and shell counts of fixed structures, one subnetwork at a time. */
export class Sizer {
  /** Grows with the time spent, but is the same on every machine. */
  effort = 0;
  structures = 0;
  steps = 0;
  private model: SizingModel;
  private readonly matrix = new BorderedMatrix();

  constructor(
    readonly plant: Plant,
    readonly shouldStop: () => boolean = () => false,
  ) {
    this.model = new SizingModel(plant, 0, 0);
  }

  size(streams: number[], units: Unit[], request: SizingRequest): Sizing {
    const { precision, cutoff, stopWhenShort } = request;
    if (4 * units.length ** 2 * this.plant.periods.length > LARGEST_SYSTEM) return { status: 'failed' };
    const traced = traceRoutes(streams, units);
    const model = this.reserve(units, traced);
    model.spare = request.spare;
    compile(model, units, traced, precision.shortfallFactor);
    this.matrix.operations = 0;
    const outcome: Outcome = minimise(model, this.matrix, {
      precision,
      cutoff,
      stopWhenShort,
      shouldStop: this.shouldStop,
    });
    this.structures++;
    this.steps += outcome.steps;
    const cells = model.cells + 3 + BENT_SURCHARGE * model.bentCells.length;
    this.effort += this.matrix.operations + (outcome.steps + 3) * cells * CELL_EFFORT;
    if (outcome.status === 'dear') return { status: 'dear', bound: outcome.bound };
    if (outcome.status === 'failed') return { status: 'failed' };
    const solution = readSolution(model, traced, outcome.barrier, precision.idleShare);
    return Number.isFinite(solution.cost) ? { status: outcome.status, solution } : { status: 'failed' };
  }

  private reserve(units: Unit[], { routes }: Routes): SizingModel {
    const periods = this.plant.periods.length;
    const cells = (units.length + routes.length + this.plant.limited.length) * periods;
    let entries = 4 * units.length;
    for (const route of routes) entries += route.units.length * (route.units.length + 1);
    entries *= periods;
    const { cellCapacity, entryCapacity } = this.model;
    if (cells > cellCapacity || entries > entryCapacity) {
      this.model = new SizingModel(
        this.plant,
        Math.max(2 * cells, cellCapacity),
        Math.max(2 * entries, entryCapacity),
      );
    }
    return this.model;
  }
}
