import { defineTask } from '../../../compute/task.js';
import type * as drawings from '../../../drawing/index.js';
import type { Context } from '../../graphql/context.js';

type Drawings = typeof drawings;
type DrawingName = Extract<keyof Drawings, `draw${string}`>;

/** Draws in the task pool, since placing the labels of a large case takes long. */
export function draw<Name extends DrawingName>(
  context: Context,
  name: Name,
  ...args: Parameters<Drawings[Name]>
): Promise<string> {
  return context.platform.tasks.run(defineTask<Drawings[Name]>('drawing/index', name), ...args);
}
