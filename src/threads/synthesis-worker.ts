import { getPriority, setPriority } from 'node:os';
import { parentPort } from 'node:worker_threads';
import { workerData } from 'piscina';
import type { Job } from '../engine/synthesis/job.js';
import { Solver, type Step } from '../engine/synthesis/solver.js';

export interface SolverData {
  job: Job;
  /** Shared memory: not 0 once the run must stop */
  stop: Int32Array;
  background: boolean;
}

export interface SolverTask {
  step: Step;
  input: unknown[];
}

const { job, stop, background } = workerData as SolverData;

/** A third of the usual share of a busy processor */
const BACKGROUND_NICENESS = 5;

// Only on Linux does a priority belong to one thread.
if (background && process.platform === 'linux') setPriority(Math.max(getPriority(), BACKGROUND_NICENESS));

const solver = new Solver(job, {
  shouldStop: () => Atomics.load(stop, 0) !== 0,
  report: (progress) => parentPort?.postMessage({ progress }),
});

export default function solve({ step, input }: SolverTask): unknown {
  return Reflect.apply(solver[step], solver, input);
}
