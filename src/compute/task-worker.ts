import { InputError } from '../engine/model/fault.js';
import type { TaskCall, TaskOutcome } from './task.js';

export default async function runTask({ module, name, args }: TaskCall): Promise<TaskOutcome> {
  const exports = (await import(`../${module}.js`)) as Record<string, (...args: unknown[]) => unknown>;
  try {
    return { value: await exports[name](...args) };
  } catch (error) {
    if (error instanceof InputError) return { faults: error.faults };
    throw error;
  }
}
