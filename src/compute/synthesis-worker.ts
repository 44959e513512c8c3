import { parentPort } from 'node:worker_threads';
import { workerData } from 'piscina';
import type { Job } from '../engine/synthesis/job.js';
import { Solver, type Step } from '../engine/synthesis/solver.js';

export interface SolverData {
  job: Job;
  /** Shared memory: not 0 once the run must stop */
  stop: Int32Array;
}

export interface SolverTask {
  step: Step;
  input: unknown[];
}

const { job, stop } = workerData as SolverData;

const solver = new Solver(job, {
  shouldStop: () => Atomics.load(stop, 0) !== 0,
  report: (progress) => parentPort?.postMessage({ progress }),
});

export default function solve({ step, input }: SolverTask): unknown {
  return Reflect.apply(solver[step], solver, input);
}
