/**
 * Counts the hybrid method's optional steps: each MILP, trial of a candidate and further shell check. Once the clock or the
 * work limit has ended them the method goes on without, so their number replays the run.
 */
export class Budget {
  work = 0;
  ended: 'converged' | 'workLimit' | 'stopped' = 'converged';

  constructor(
    private readonly limit: number,
    readonly shouldStop: () => boolean,
    private readonly onWork: (work: number) => void,
  ) {}

  get open(): boolean {
    if (this.ended === 'converged' && this.work >= this.limit) this.ended = 'workLimit';
    if (this.ended === 'converged' && this.shouldStop()) this.ended = 'stopped';
    return this.ended === 'converged';
  }

  /** Null where the budget has ended. A step that the clock cut short does not count. */
  spend<Result>(step: () => Result | null): Result | null {
    if (!this.open) return null;
    const result = step();
    if (this.shouldStop()) {
      this.ended = 'stopped';
      return null;
    }
    this.onWork(++this.work);
    return result;
  }
}
