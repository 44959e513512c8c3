import { z } from 'zod';
import { LIMITS } from './limits.js';
import { parseShape } from './shape.js';

export const CONFIGURATIONS = ['1-2', '1-1'] as const;
export type Configuration = (typeof CONFIGURATIONS)[number];

export const METHODS = ['simultaneous', 'hybrid'] as const;
export type Method = (typeof METHODS)[number];

/** What every exchanger of a network must obey. */
export interface DesignRules {
  configuration: Configuration;
  /** Share of the largest possible P that one shell may use */
  xp: number;
  maxShells: number;
  minFt?: number;
  /** m² in one shell */
  maxShellArea?: number;
  /** False where no exchanger may join two zones */
  allowCrossZone?: boolean;
}

export interface Settings extends DesignRules {
  method: Method;
  maxExchangers?: number;
  allowSplits: boolean;
  seed: number;
  timeLimitSeconds?: number;
  /** A budget that does not depend on the clock; a result records the amount that replays it. */
  work?: number;
}

export const xpShape = z.number().min(0.1).lt(1);
export const shellsShape = z.int().min(1).max(LIMITS.shells);

const settingsShape = z.strictObject({
  method: z.enum(METHODS).default('simultaneous'),
  configuration: z.enum(CONFIGURATIONS).default('1-2'),
  xp: xpShape.default(0.9),
  maxShells: shellsShape.default(8),
  minFt: z.number().positive().lt(1).optional(),
  maxShellArea: z.number().positive().optional(),
  allowCrossZone: z.boolean().default(true),
  maxExchangers: z.int().min(1).max(LIMITS.exchangers).optional(),
  allowSplits: z.boolean().default(true),
  seed: z.int32().min(0).default(1),
  timeLimitSeconds: z.number().positive().max(1e6).optional(),
  work: z.int32().min(0).optional(),
});

/** Fills in the defaults; null counts as not given. Throws an `InputError` with every fault. */
export function parseSettings(input: unknown = {}): Settings {
  return parseShape(settingsShape, input);
}

/** A network that names its configuration keeps it. */
export const rulesFor = (network: { configuration?: Configuration }, defaults: DesignRules): DesignRules => ({
  ...defaults,
  configuration: network.configuration ?? defaults.configuration,
});
