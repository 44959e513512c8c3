import type { Piscina } from 'piscina';
import { InputError, overLimit } from '../engine/model/fault.js';
import type { Task, TaskCall, TaskFunction, TaskOutcome } from './task.js';
import { isOutOfMemory, workerPool } from './worker-entry.js';

export interface TaskLimits {
  seconds: number;
  memoryMb: number;
  threads?: number;
  /** Tasks that may wait for a thread */
  waiting?: number;
}

const IDLE_THREAD_MS = 120_000;

/** Heavy work that is not a run, kept off the thread that answers requests. */
export class TaskPool {
  private readonly limits: Required<TaskLimits>;
  private readonly pool: Piscina<TaskCall, TaskOutcome>;
  // Tasks wait here rather than in Piscina's queue, so that waiting does not count as their time.
  private readonly queue: (() => void)[] = [];
  private running = 0;

  constructor(limits: TaskLimits) {
    this.limits = { threads: 4, waiting: 200, ...limits };
    this.pool = workerPool('task-worker', {
      minThreads: 0,
      maxThreads: this.limits.threads,
      idleTimeout: IDLE_THREAD_MS,
      resourceLimits: { maxOldGenerationSizeMb: limits.memoryMb },
    });
  }

  /** Throws an `InputError` where the task does, or exceeds a limit. A Buffer arrives as a Uint8Array. */
  async run<F extends TaskFunction>(task: Task<F>, ...args: Parameters<F>): Promise<Awaited<ReturnType<F>>> {
    await this.takeTurn();
    try {
      const outcome = await this.execute({ ...task, args });
      if ('faults' in outcome) throw new InputError(outcome.faults);
      return outcome.value as Awaited<ReturnType<F>>;
    } finally {
      const next = this.queue.shift();
      if (next) next();
      else this.running--;
    }
  }

  close(): Promise<void> {
    return this.pool.destroy();
  }

  private async takeTurn(): Promise<void> {
    const { threads, waiting } = this.limits;
    if (this.running < threads) return void this.running++;
    if (this.queue.length >= waiting) {
      throw overLimit(
        `The server is busy: the limit of ${waiting} waiting calculations is reached. Try again.`,
      );
    }
    await new Promise<void>((resolve) => this.queue.push(resolve));
  }

  private async execute(call: TaskCall): Promise<TaskOutcome> {
    const { seconds, memoryMb } = this.limits;
    const signal = AbortSignal.timeout(seconds * 1000);
    try {
      return await this.pool.run(call, { signal });
    } catch (error) {
      if (signal.aborted) throw overLimit(`This calculation took longer than the limit of ${seconds} s.`);
      if (isOutOfMemory(error)) {
        throw overLimit(`This calculation needs more memory than the limit of ${memoryMb} MB.`);
      }
      throw error;
    }
  }
}
