import type { ReviewerState, ReviewStatus, Verdict } from '../../platform/database/generated/enums.js';

interface Decision {
  verdict: Verdict;
  revisionId: string;
}

/**
 * An approval holds for one revision only. A request for changes holds until its author decides
 * again, so that moving a review cannot shake it off.
 */
export function reviewerState(
  isEligible: boolean,
  decision: Decision | null,
  revisionId: string,
): ReviewerState {
  if (!isEligible) return 'INELIGIBLE';
  if (!decision) return 'PENDING';
  if (decision.verdict === 'REQUEST_CHANGES') return 'CHANGES_REQUESTED';
  return decision.revisionId === revisionId ? 'APPROVED' : 'STALE';
}

export function openStatus(states: ReviewerState[], requiredApprovals: number) {
  const approvalCount = states.filter((state) => state === 'APPROVED').length;
  const isBlocked = states.includes('CHANGES_REQUESTED');
  const status: ReviewStatus = isBlocked
    ? 'CHANGES_REQUESTED'
    : approvalCount >= requiredApprovals
      ? 'APPROVED'
      : 'PENDING';
  return { status, approvalCount, requiredApprovals };
}
