import { GraphQLError } from 'graphql';

/** docs/limits.md states these. Those that an operator may change are in config.ts. */
export const REQUEST_LIMITS = {
  /** A WebSocket message, or the body of a request that is not signed in */
  smallBodyMb: 1,
  tokens: 20_000,
  depth: 20,
  aliases: 100,
  fields: 2000,
  fragments: 100,
  /** Fields of one name: validation compares each with every other. */
  repeats: 200,
  variableDepth: 32,
  responseValues: 2_000_000,
  operationsPerSocket: 100,
} as const;

export const MEGABYTE = 2 ** 20;

export const refusal = (code: string, message: string, status = 400) =>
  new GraphQLError(message, { extensions: { code, http: { status } } });

export const overLimit = (message: string, status?: number) => refusal('LIMIT_EXCEEDED', message, status);

/** Gives an error of graphql-js the code that Apollo would give it. */
export const withCode = (code: string, { message, source, positions }: GraphQLError) =>
  new GraphQLError(message, { source, positions, extensions: { code } });
