import type { Client } from '../../../support/client.js';
import type { SeededTeam, SeededUser } from '../../../support/team.js';

/** `apiToken` and `readOnly` are tokens of the owner; the outsider owns another team. */
export const CALLERS = [
  'owner',
  'designer',
  'reviewer',
  'viewer',
  'apiToken',
  'readOnly',
  'outsider',
  'signedOut',
] as const;

export type CallerName = (typeof CALLERS)[number];

const without = (...names: CallerName[]) => CALLERS.filter((name) => !names.includes(name));

export const ANYONE = without();
export const SIGNED_IN = without('signedOut');
export const WRITERS = without('signedOut', 'readOnly');
export const SESSIONS = without('signedOut', 'readOnly', 'apiToken');
export const MEMBERS = without('signedOut', 'outsider');
export const REVIEWERS: CallerName[] = ['owner', 'apiToken', 'designer', 'reviewer'];
export const DESIGNERS: CallerName[] = ['owner', 'apiToken', 'designer'];
export const OWNERS: CallerName[] = ['owner', 'apiToken'];

export interface Entry {
  /** These must succeed, and all others must be refused without a trace. */
  allowed: CallerName[];
  /** Sets up what the field needs and gives its arguments. `user` is behind the caller, or the outsider. */
  args?(team: SeededTeam, user: SeededUser): object | Promise<object>;
  /** For a subscription that sends nothing by itself: causes an event. */
  trigger?(team: SeededTeam, client: Client): Promise<unknown>;
}

/** By the name of the query, mutation or subscription. Each `*.table.ts` exports one by default. */
export type Table = Record<string, Entry>;

/** The entry of a mutation, from what gives its `input`. */
export const mutation = (allowed: CallerName[], input: NonNullable<Entry['args']>): Entry => ({
  allowed,
  args: async (team, user) => ({ input: await input(team, user) }),
});
