import type { Progress } from '../engine/synthesis/result.js';
import { money } from './reports/figures.js';

/** Seconds between lines in a log, where a line cannot be overwritten */
const LOG_INTERVAL = 2;

/** Shows a run's progress on standard error: on one line in a terminal, otherwise a line now and then. */
export class ProgressLine {
  private loggedAt = -Infinity;

  show({ phase, bestCost, work, elapsedSeconds }: Progress): void {
    const best = bestCost === null ? 'no network yet' : `best ${money(bestCost)} a year`;
    const text = `${elapsedSeconds.toFixed(1)} s  ${best}  work ${work}  ${phase}`;
    if (process.stderr.isTTY) {
      this.clear();
      process.stderr.write(text.slice(0, (process.stderr.columns || 80) - 1));
    } else if (elapsedSeconds - this.loggedAt >= LOG_INTERVAL) {
      this.loggedAt = elapsedSeconds;
      process.stderr.write(`${text}\n`);
    }
  }

  clear(): void {
    if (!process.stderr.isTTY) return;
    process.stderr.cursorTo(0);
    process.stderr.clearLine(0);
  }
}
