import { createRequire } from 'node:module';
import type { Highs, Model, ModelData } from 'highs';

// The package's types describe its CommonJS build. Loading it once, here, keeps every solve synchronous.
const loadHighs = createRequire(import.meta.url)('highs') as () => Promise<Highs>;
const highs = await loadHighs();

/** A variable, as `LinearModel.variable` returns it, and its coefficient. */
export type Term = readonly [variable: number, coefficient: number];

export interface VariableOptions {
  cost?: number;
  /** 0 unless given */
  lower?: number;
  upper?: number;
  integer?: boolean;
}

export interface SolveOptions {
  /** Unlike a time limit, this gives the same answer on every machine. */
  nodeLimit?: number;
  timeLimitSeconds?: number;
  /** A MILP counts as solved within this share of its bound. */
  relativeGap?: number;
  /** Values of some or all variables, from which a MILP starts */
  start?: readonly Term[];
  /** Polled during the solve */
  shouldStop?: () => boolean;
  /** Any other HiGHS options, by their own names */
  highsOptions?: Record<string, boolean | number | string>;
}

/** `feasible` and `stopped` both mean that a limit was reached: with a solution, and without. */
export type LinearSolution =
  | { status: 'optimal' | 'feasible'; objective: number; values: Float64Array }
  | { status: 'infeasible' | 'stopped'; objective: null; values: null };

/** An LP or MILP to minimise. It lives in JavaScript, and in HiGHS only while it is solved. */
export class LinearModel {
  private readonly variables: Required<VariableOptions>[] = [];
  private readonly rowLower: number[] = [];
  private readonly rowUpper: number[] = [];
  private readonly starts = [0];
  private readonly indices: number[] = [];
  private readonly coefficients: number[] = [];

  /** Adds a variable, and returns its position in a solution's `values`. */
  variable({ cost = 0, lower = 0, upper = Infinity, integer = false }: VariableOptions = {}): number {
    return this.variables.push({ cost, lower, upper, integer }) - 1;
  }

  binary(cost = 0): number {
    return this.variable({ cost, upper: 1, integer: true });
  }

  change(variable: number, changes: VariableOptions): void {
    Object.assign(this.variables[variable], changes);
  }

  /** lower ≤ Σ terms ≤ upper. A variable may stand in several terms. */
  between(terms: readonly Term[], lower: number, upper: number): void {
    const summed = new Map<number, number>();
    for (const [variable, factor] of terms) summed.set(variable, (summed.get(variable) ?? 0) + factor);
    for (const [variable, factor] of summed) {
      if (factor === 0) continue;
      this.indices.push(variable);
      this.coefficients.push(factor);
    }
    this.starts.push(this.indices.length);
    this.rowLower.push(lower);
    this.rowUpper.push(upper);
  }

  equal(terms: readonly Term[], value: number): void {
    this.between(terms, value, value);
  }

  atMost(terms: readonly Term[], upper: number): void {
    this.between(terms, -Infinity, upper);
  }

  atLeast(terms: readonly Term[], lower: number): void {
    this.between(terms, lower, Infinity);
  }

  /** Throws where HiGHS fails or the model is unbounded. */
  solve(options: SolveOptions = {}): LinearSolution {
    if (this.variables.length === 0) return this.solveEmpty();
    const model = highs.createModel();
    try {
      model.options.set({ output_flag: false });
      model.passModel(this.data());
      run(model, options);
      return solutionOf(model);
    } finally {
      model.dispose();
    }
  }

  /** HiGHS calls a model without variables empty, whatever its rows demand. */
  private solveEmpty(): LinearSolution {
    return this.rowLower.every((lower, row) => lower <= 0 && this.rowUpper[row] >= 0)
      ? { status: 'optimal', objective: 0, values: new Float64Array() }
      : { status: 'infeasible', objective: null, values: null };
  }

  private data(): ModelData {
    const { variables, rowLower, rowUpper, starts, indices } = this;
    const size = { numCols: variables.length, numRows: rowLower.length };
    const integrality = Int32Array.from(variables, ({ integer }) => Number(integer));
    return {
      ...size,
      colCost: variables.map(({ cost }) => cost),
      colLower: variables.map(({ lower }) => lower),
      colUpper: variables.map(({ upper }) => upper),
      rowLower,
      rowUpper,
      matrix: { format: 'csr', ...size, starts, indices, values: this.coefficients },
      ...(integrality.includes(1) && { integrality }),
    };
  }
}

function run(model: Model, options: SolveOptions): void {
  const { nodeLimit, timeLimitSeconds, relativeGap, start, shouldStop, highsOptions } = options;
  if (nodeLimit !== undefined) model.options.set('mip_max_nodes', nodeLimit);
  if (timeLimitSeconds !== undefined) model.options.set('time_limit', Math.max(timeLimitSeconds, 0));
  if (relativeGap !== undefined) model.options.set('mip_rel_gap', relativeGap);
  if (highsOptions) model.options.set(highsOptions);
  if (start?.length) {
    model.setSolution({ indices: start.map(([index]) => index), values: start.map(([, value]) => value) });
  }
  const poll = (event: { interrupt(): void }): undefined => {
    if (shouldStop?.()) event.interrupt();
  };
  const { simplexInterrupt, mipInterrupt } = highs.constants.callbackType;
  model.run(shouldStop && { [simplexInterrupt]: poll, [mipInterrupt]: poll });
}

function solutionOf(model: Model): LinearSolution {
  const { modelStatus, solutionStatus } = highs.constants;
  const found = () => ({ objective: model.getObjectiveValue(), values: model.getSolution().colValue });
  const status = model.getModelStatus();
  switch (status) {
    case modelStatus.optimal:
      return { status: 'optimal', ...found() };
    case modelStatus.infeasible:
    case modelStatus.unboundedOrInfeasible:
      return { status: 'infeasible', objective: null, values: null };
    case modelStatus.timeLimit:
    case modelStatus.iterationLimit:
    case modelStatus.solutionLimit:
    case modelStatus.interrupted:
      return model.info.get('primal_solution_status') === solutionStatus.feasible
        ? { status: 'feasible', ...found() }
        : { status: 'stopped', objective: null, values: null };
    default: {
      const name = Object.entries(modelStatus).find(([, code]) => code === status)?.[0];
      throw new Error(`HiGHS ended with the status "${name ?? status}".`);
    }
  }
}
