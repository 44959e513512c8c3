import { InputError, overLimit, type Fault } from '../engine/model/fault.js';
import type { Job } from '../engine/synthesis/job.js';
import type { Progress, SynthesisResult } from '../engine/synthesis/result.js';
import { STOP_SIGNALS } from './stop-signals.js';
import { forkModule } from './worker-entry.js';

export interface RunLimits {
  threads: number;
  /** Resident memory of the whole process */
  memoryMb: number;
  /** How long a run may take to heed `stop` */
  stopSeconds: number;
}

export type RunOrder = { job: Job; limits: RunLimits } | 'stop';

export type RunNews =
  | { progress: Progress }
  | { result: SynthesisResult }
  | { faults: Fault[] }
  | { overMemory: true }
  | { error: unknown };

export interface RunProcess {
  pid: number | undefined;
  /** Settles once the process is gone. An `InputError` would end another attempt the same way. */
  result: Promise<SynthesisResult | null>;
  /** Cancels the run, which keeps its best network. */
  stop(): void;
  /** Ends the run at once, and its result is null. */
  abandon(): void;
}

const KEPT_STDERR_CHARACTERS = 4000;

/** Synthesises in a process of its own, so that no crash, hang or greed of a run reaches the caller. */
export function startRunProcess(
  job: Job,
  limits: RunLimits,
  onProgress: (progress: Progress) => void,
): RunProcess {
  const child = forkModule('run-process-main');
  let stderr = '';
  child.stderr?.on('data', (chunk) => (stderr = `${stderr}${chunk}`.slice(-KEPT_STDERR_CHARACTERS)));
  // An order fails only where the process is gone, which its end reports.
  const order = (message: RunOrder) => child.connected && child.send(message, () => {});

  let outcome: { result: SynthesisResult | null } | { error: unknown } | undefined;
  let patience: NodeJS.Timeout | undefined;
  const end = (ending: NonNullable<typeof outcome>) => {
    outcome ??= ending;
    child.kill('SIGKILL');
  };
  const exceed = (message: string) => end({ error: overLimit(message) });

  child.on('error', (error) => end({ error }));
  child.on('message', (news: RunNews) => {
    if ('progress' in news) onProgress(news.progress);
    else if ('faults' in news) end({ error: new InputError(news.faults) });
    else if ('overMemory' in news)
      exceed(`The run needs more memory than the limit of ${limits.memoryMb} MB.`);
    else end(news);
  });
  const result = new Promise<SynthesisResult | null>((resolve, reject) => {
    child.on('close', (code, signal) => {
      clearTimeout(patience);
      // It came before the process could ignore it, and is no fault of the run.
      if (signal && STOP_SIGNALS.includes(signal)) outcome ??= { result: null };
      outcome ??= { error: new Error(`The run's process ended with ${signal ?? `code ${code}`}. ${stderr}`) };
      if ('result' in outcome) resolve(outcome.result);
      else reject(outcome.error);
    });
  });
  order({ job, limits });

  return {
    pid: child.pid,
    result,
    abandon: () => end({ result: null }),
    stop() {
      if (outcome || patience) return;
      order('stop');
      const late = `The run was told to stop, and did not within the limit of ${limits.stopSeconds} s.`;
      patience = setTimeout(() => exceed(late), limits.stopSeconds * 1000);
    },
  };
}
