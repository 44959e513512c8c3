import type { Prisma } from './generated/client.js';

// The engine's results are plain data, and nothing else is written to JSON columns.

export const toJson = (value: object) => value as Prisma.InputJsonValue;

export const fromJson = <Value>(column: Prisma.JsonValue) => column as Value;
