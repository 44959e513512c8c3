import type { Client } from '../../../support/client.js';
import type { SeededTeam, SeededUser } from '../../../support/team.js';

/**
 * `apiToken`, `readOnly` and `teamToken` are tokens of the owner, the last bound to the team. `otherToken` is
 * bound to another team of the owner's. The outsider owns another team.
 */
export const CALLERS = [
  'owner',
  'designer',
  'reviewer',
  'viewer',
  'apiToken',
  'readOnly',
  'teamToken',
  'otherToken',
  'outsider',
  'signedOut',
] as const;

export type CallerName = (typeof CALLERS)[number];

const without = (...names: CallerName[]) => CALLERS.filter((name) => !names.includes(name));

export const ANYONE = without();
export const SIGNED_IN = without('signedOut');
export const UNBOUND = without('signedOut', 'teamToken', 'otherToken');
export const WRITERS = without('signedOut', 'readOnly', 'teamToken', 'otherToken');
export const SESSIONS = without('signedOut', 'readOnly', 'apiToken', 'teamToken', 'otherToken');
export const MEMBERS = without('signedOut', 'outsider', 'otherToken');
export const REVIEWERS: CallerName[] = ['owner', 'apiToken', 'teamToken', 'designer', 'reviewer'];
export const DESIGNERS: CallerName[] = ['owner', 'apiToken', 'teamToken', 'designer'];
export const OWNERS: CallerName[] = ['owner', 'apiToken', 'teamToken'];

export interface Entry {
  /** These must succeed, and all others must be refused without a trace. */
  allowed: CallerName[];
  /** What all others get, where it is the same whoever they are */
  refusal?: string;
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
