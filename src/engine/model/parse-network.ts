import { z } from 'zod';
import { LIMITS } from './limits.js';
import type { Network } from './network.js';
import { CONFIGURATIONS, shellsShape, xpShape } from './settings.js';
import { amountShape, nameShape, numberShape, parseShape } from './shape.js';

/** Rounding may leave a whole stream a little above 1. */
const fractionShape = z.number().min(0).max(1.001);

const dutyShape = z.object({
  period: nameShape,
  duty: amountShape,
  hotOut: numberShape.optional(),
  coldOut: numberShape.optional(),
  hotFraction: fractionShape.optional(),
  coldFraction: fractionShape.optional(),
});

const exchangerShape = z.object({
  name: nameShape,
  hot: nameShape,
  cold: nameShape,
  stage: z.int32(),
  xp: xpShape.optional(),
  shells: shellsShape.optional(),
  area: amountShape.optional(),
  periods: z.array(dutyShape).max(LIMITS.periods),
});

const networkShape = z.object({
  configuration: z.enum(CONFIGURATIONS).optional(),
  exchangers: z.array(exchangerShape).max(LIMITS.exchangers),
});

/** Validates a network file's form; `evaluateNetwork` checks it against a case. Results in it are dropped. */
export function parseNetwork(input: unknown): Network {
  return parseShape(networkShape, input);
}
