import { z } from 'zod';
import { LIMITS } from './limits.js';
import { amountShape, nameShape, numberShape, textShape } from './shape.js';
import { TEMPERATURE_UNITS } from './units.js';

const kindShape = z.enum(['hot', 'cold']);

const filmShape = z.number().min(1e-9).max(LIMITS.magnitude);

const sideProperties = {
  h: filmShape.optional(),
  fouling: amountShape.optional(),
  approachContribution: amountShape.optional(),
  costFactor: z.number().positive().max(LIMITS.costFactor).optional(),
};

// Plants number their areas as often as they name them.
const zoneShape = z.preprocess((zone) => (Number.isFinite(zone) ? String(zone) : zone), nameShape);

export const segmentShape = z.object({
  target: numberShape,
  heatCapacityFlow: amountShape.optional(),
  duty: amountShape.optional(),
  h: sideProperties.h,
  approachContribution: sideProperties.approachContribution,
});

export const streamShape = z.object({
  name: nameShape,
  supply: numberShape,
  target: numberShape,
  heatCapacityFlow: amountShape.optional(),
  duty: amountShape.optional(),
  kind: kindShape.optional(),
  ...sideProperties,
  segments: z.array(segmentShape).min(1).max(LIMITS.segments).optional(),
  softTarget: z.boolean().optional(),
  zone: zoneShape.optional(),
});

export const utilityShape = z.object({
  name: nameShape,
  kind: kindShape,
  supply: numberShape,
  target: numberShape,
  ...sideProperties,
  cost: numberShape.optional(),
  maxDuty: amountShape.optional(),
  emissions: numberShape.optional(),
});

export const periodShape = z.object({
  name: nameShape,
  duration: amountShape,
  streams: z.array(streamShape).max(LIMITS.streams),
  utilities: z.array(utilityShape).max(LIMITS.utilities).default([]),
});

export const costLawShape = z.object({
  fixed: amountShape,
  areaCoefficient: amountShape,
  areaExponent: z.number().positive().max(3),
});

export const costsShape = z.object({
  annualisationFactor: amountShape,
  ...costLawShape.shape,
  basis: z.enum(['shell', 'exchanger']).default('shell'),
  heater: costLawShape.partial().optional(),
  cooler: costLawShape.partial().optional(),
  crossZone: amountShape.optional(),
  carbonPrice: amountShape.optional(),
});

export const matchShape = z.object({ hot: nameShape, cold: nameShape });

export const matchDataShape = z.object({
  ...matchShape.shape,
  overallCoefficient: filmShape.optional(),
  pipingCost: amountShape.optional(),
});

export const caseShape = z.object({
  name: nameShape,
  source: textShape(LIMITS.sourceLength).optional(),
  temperatureUnit: z.enum(TEMPERATURE_UNITS),
  minApproach: amountShape,
  periods: z.array(periodShape).min(1).max(LIMITS.periods),
  costs: costsShape.optional(),
  currency: nameShape.max(LIMITS.currencyLength).optional(),
  forbiddenMatches: z.array(matchShape).default([]),
  matches: z.array(matchDataShape).max(LIMITS.matches).optional(),
});
