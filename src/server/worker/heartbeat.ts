import { noteImprovement } from '../../engine/synthesis/progress-log.js';
import type { Progress } from '../../engine/synthesis/result.js';
import type { Platform } from '../platform/platform.js';
import { repeat } from '../platform/repeat.js';
import { type Attempt, beat, type ProgressReport } from './attempt.js';

/** Short, because the beat also carries progress out and a cancellation in. */
const BEAT_MS = 250;

export class Heartbeat {
  readonly stop: () => Promise<void>;
  private readonly interruption = new AbortController();
  private readonly history: ProgressReport['history'] = [];
  private latest?: Progress;
  private sent?: Progress;

  constructor(platform: Platform, attempt: Attempt) {
    this.stop = repeat(BEAT_MS, platform.log, async () => {
      const progress = this.latest;
      const report = progress && progress !== this.sent ? { progress, history: this.history } : null;
      const state = await beat(platform, attempt, report);
      this.sent = progress;
      if (state !== 'running') this.interruption.abort(state);
    });
  }

  /** Fires with the reason `cancelled` or `lost`. */
  get signal(): AbortSignal {
    return this.interruption.signal;
  }

  readonly onProgress = (progress: Progress): void => {
    noteImprovement(this.history, progress);
    this.latest = progress;
  };
}
