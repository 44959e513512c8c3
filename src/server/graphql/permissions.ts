import type { Path } from '../../engine/model/fault.js';
import type { Membership, Role } from '../platform/database/generated/client.js';
import type { Context, Viewer } from './context.js';
import { listLoader, type Reader } from './loader.js';
import { sql, type Sql } from './paginate.js';
import { userError } from './user-error.js';

/** Everything that can be done in a team, and the roles that may do it. */
const PERMISSIONS = {
  view: { roles: ['OWNER', 'DESIGNER', 'REVIEWER', 'VIEWER'], who: 'members' },
  viewInvitations: { roles: ['OWNER'], who: 'owners' },
  viewWebhooks: { roles: ['OWNER'], who: 'owners' },
  /** Comment, resolve threads and submit reviews. */
  review: { roles: ['OWNER', 'DESIGNER', 'REVIEWER'], who: 'owners, designers and reviewers' },
  /** Write cases, runs and revisions, request reviews and set baselines. */
  design: { roles: ['OWNER', 'DESIGNER'], who: 'owners and designers' },
  /** Change the team, its members, its invitations and its webhooks; delete it and its cases. */
  manage: { roles: ['OWNER'], who: 'owners' },
} satisfies Record<string, { roles: Role[]; who: string }>;

export type Action = keyof typeof PERMISSIONS;

const isWrite = (action: Action): boolean => !action.startsWith('view');

/** A `Context` is one; so is its viewer with the reader of a transaction. */
type Asker = Reader & Pick<Context, 'viewer'>;

export const rolesThatMay = (action: Action): Role[] => PERMISSIONS[action].roles;

const loadMemberships = listLoader(
  (db, ids) => db.membership.findMany({ where: { userId: { in: ids } } }),
  (membership) => membership.userId,
);

export function requireViewer({ viewer }: Asker): Viewer {
  if (!viewer) throw userError('UNAUTHENTICATED', 'Sign in first, or send a valid token.');
  return viewer;
}

export function requireWriter(context: Asker): Viewer {
  const viewer = requireViewer(context);
  if (viewer.token.readOnly) throw userError('FORBIDDEN', 'This token is read-only.');
  return viewer;
}

/** An API token must not be able to outlive or widen itself. */
export function requireSession(context: Asker): Viewer {
  const viewer = requireViewer(context);
  if (viewer.token.kind !== 'SESSION') {
    throw userError('FORBIDDEN', 'This needs a sign-in, not an API token.');
  }
  return viewer;
}

/** For what concerns the account, or teams other than one. */
export function requireUnbound(context: Asker): Viewer {
  const viewer = requireViewer(context);
  if (viewer.token.teamId) throw userError('FORBIDDEN', 'This token is bound to one team.');
  return viewer;
}

export const viewerId = (context: Asker): string => requireViewer(context).user.id;

/** Those of the viewer's that the token reaches. */
async function membershipsOf(context: Asker): Promise<Membership[]> {
  if (!context.viewer) return [];
  const { user, token } = context.viewer;
  const memberships = await loadMemberships(context, user.id);
  return token.teamId ? memberships.filter(({ teamId }) => teamId === token.teamId) : memberships;
}

/** For lists across teams: the condition that `column` names one that the viewer may see. */
export async function inVisibleTeam(context: Asker, column: Sql): Promise<Sql> {
  const teamIds = (await membershipsOf(context)).map(({ teamId }) => teamId);
  return sql`${column} = ANY(${teamIds}::uuid[])`;
}

export async function viewerRole(context: Asker, teamId: string): Promise<Role | null> {
  const memberships = await membershipsOf(context);
  return memberships.find((membership) => membership.teamId === teamId)?.role ?? null;
}

export async function can(context: Asker, teamId: string, action: Action): Promise<boolean> {
  if (isWrite(action) && context.viewer?.token.readOnly) return false;
  const role = await viewerRole(context, teamId);
  return role !== null && rolesThatMay(action).includes(role);
}

/** For what is done in a user's name with no request of theirs: mail and webhooks. */
export async function userMay(
  reader: Reader,
  userId: string,
  teamId: string,
  action: Action,
): Promise<boolean> {
  const memberships = await loadMemberships(reader, userId);
  return memberships.some((each) => each.teamId === teamId && rolesThatMay(action).includes(each.role));
}

export async function authorize(context: Asker, teamId: string, action: Action, path: Path = []) {
  if (isWrite(action)) requireWriter(context);
  if (await can(context, teamId, action)) return;
  throw userError('FORBIDDEN', `Only the team's ${PERMISSIONS[action].who} may do this.`, path);
}

/** By id, one sees oneself and those with whom one shares a team. */
export async function canSeeUser(context: Asker, userId: string): Promise<boolean> {
  if (userId === viewerId(context)) return true;
  const theirs = await loadMemberships(context, userId);
  return (await Promise.all(theirs.map(({ teamId }) => can(context, teamId, 'view')))).includes(true);
}
