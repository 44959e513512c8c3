import { RIGHT_SIDE } from './offsets.js';

const { WITH_BARRIER, RIGHT_SIDES } = RIGHT_SIDE;

/**
 * A symmetric matrix with one diagonal block for each period and a border, the areas, that couples them.
 * Each block is eliminated alone, so the work is linear in the number of periods. Rows are stored densely
 * from the diagonal on, and zeros are skipped.
 */
export class BorderedMatrix {
  values = new Float64Array(0);
  /** Where each block's rows begin in `values`; the last entry is the border's. */
  offsets: number[] = [];
  /** The first variable of each block; the last entry is the border's. */
  private starts: number[] = [];
  private border = 0;
  private filled = new Int32Array(0);
  /** b₀ᵀM⁻¹b₀, b₀ᵀM⁻¹b₁ and b₁ᵀM⁻¹b₁ after `factor` */
  readonly products = { plain: 0, mixed: 0, barrier: 0 };
  /** Multiplications done so far, as a measure of work */
  operations = 0;
  private size = 0;

  shape(starts: number[], border: number): void {
    this.starts = starts;
    this.border = border;
    this.offsets = [];
    let size = 0;
    for (let block = 0; block < starts.length - 1; block++) {
      this.offsets.push(size);
      size += (starts[block + 1] - starts[block]) * this.width(block);
    }
    this.offsets.push(size);
    this.size = size + border * (border + RIGHT_SIDES);
    if (this.values.length < this.size) this.values = new Float64Array(2 * this.size);
    const widest = starts[starts.length - 1] + border + RIGHT_SIDES;
    if (this.filled.length < widest) this.filled = new Int32Array(2 * widest);
  }

  /** A block's own columns, then the border's, then the right-hand sides. */
  width(block: number): number {
    return this.starts[block + 1] - this.starts[block] + this.border + RIGHT_SIDES;
  }

  clear(): void {
    this.values.fill(0, 0, this.size);
  }

  /** LDLᵀ in place. False where a pivot is not positive, unless `force`, which freezes that variable. */
  factor(force: boolean): boolean {
    const { starts, offsets, border, products } = this;
    const blocks = starts.length - 1;
    products.plain = products.mixed = products.barrier = 0;
    for (let block = 0; block < blocks; block++) {
      if (!this.eliminate(offsets[block], starts[block + 1] - starts[block], border, force)) return false;
    }
    return this.eliminate(offsets[blocks], border, 0, force);
  }

  private eliminate(offset: number, rows: number, border: number, force: boolean): boolean {
    const { values, filled, products } = this;
    const columns = rows + border;
    const width = columns + RIGHT_SIDES;
    const borderOffset = this.offsets[this.offsets.length - 1] - rows;
    for (let pivot = 0; pivot < rows; pivot++) {
      const row = offset + pivot * width;
      if (!(values[row + pivot] > 0)) {
        if (!force) return false;
        values[row + pivot] = Infinity;
      }
      const inverse = 1 / values[row + pivot];
      values[row + pivot] = inverse;
      let count = 0;
      for (let column = pivot + 1; column < columns; column++)
        if (values[row + column] !== 0) filled[count++] = column;
      const plain = values[row + columns];
      const barrier = values[row + columns + WITH_BARRIER];
      for (let i = 0; i < count; i++) {
        const target = filled[i];
        const factor = values[row + target] * inverse;
        const to =
          target < rows ? offset + target * width : borderOffset + (target - rows) * (border + RIGHT_SIDES);
        for (let j = i; j < count; j++) values[to + filled[j]] -= factor * values[row + filled[j]];
        values[to + columns] -= factor * plain;
        values[to + columns + WITH_BARRIER] -= factor * barrier;
      }
      products.plain += plain * plain * inverse;
      products.mixed += plain * barrier * inverse;
      products.barrier += barrier * barrier * inverse;
      this.operations += ((count * count) >> 1) + 2 * (columns - pivot);
    }
    return true;
  }

  /** Solves M · solution = b₀ + weight × b₁ after `factor`. */
  solve(weight: number, solution: Float64Array): void {
    const { values, starts, offsets } = this;
    const blocks = starts.length - 1;
    const borderStart = starts[blocks];
    for (let block = blocks; block >= 0; block--) {
      const start = starts[block];
      const rows = block === blocks ? this.border : starts[block + 1] - start;
      const border = block === blocks ? 0 : this.border;
      const columns = rows + border;
      for (let pivot = rows - 1; pivot >= 0; pivot--) {
        const row = offsets[block] + pivot * (columns + RIGHT_SIDES);
        let sum = values[row + columns] + weight * values[row + columns + WITH_BARRIER];
        for (let column = pivot + 1; column < rows; column++)
          sum -= values[row + column] * solution[start + column];
        for (let at = 0; at < border; at++) sum -= values[row + rows + at] * solution[borderStart + at];
        solution[start + pivot] = sum * values[row + pivot];
      }
    }
  }
}
