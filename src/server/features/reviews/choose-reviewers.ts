import { fromGlobalId } from '../../graphql/global-id.js';
import { rolesThatMay } from '../../graphql/permissions.js';
import type { FaultList, UserErrorCode } from '../../graphql/user-error.js';
import type { Transaction } from '../../platform/database/client.js';
import type { User } from '../../platform/database/generated/client.js';

export const MAX_REVIEWERS = 50;

export interface Work {
  teamId: string;
  requesterId: string;
  revisionAuthorId: string | null;
}

/** The users behind `ids`, each once. Every one who cannot review this work is a fault at `field`. */
export async function chooseReviewers(
  tx: Transaction,
  work: Work,
  ids: string[],
  field: string,
  faults: FaultList,
): Promise<User[]> {
  if (ids.length > MAX_REVIEWERS) {
    faults.add('LIMIT_EXCEEDED', `A review takes at most ${MAX_REVIEWERS} reviewers.`, [field]);
    return [];
  }
  const userIds = ids.map((id) => fromGlobalId('User', id));
  const members = await tx.membership.findMany({
    where: { teamId: work.teamId, userId: { in: userIds.filter((id) => id !== null) } },
    include: { user: true },
  });
  const chosen = userIds.flatMap((userId, at) => {
    const refuse = (code: UserErrorCode, message: string) => {
      faults.add(code, message, [field, at]);
      return [];
    };
    const member = members.find((each) => each.userId === userId);
    if (!member) return refuse('NOT_FOUND', 'No member of the team has this user id.');
    const { user, role } = member;
    if (user.id === work.revisionAuthorId || user.id === work.requesterId) {
      return refuse('INVALID', `${user.name} made or proposes this revision. Nobody reviews their own work.`);
    }
    return rolesThatMay('review').includes(role) ? [user] : refuse('INVALID', `${user.name} may only view.`);
  });
  return [...new Set(chosen)];
}

const list = new Intl.ListFormat('en-GB');

export const listNames = (users: Pick<User, 'name'>[]): string => list.format(users.map(({ name }) => name));
