import { ObjectType } from 'type-graphql';
import { connectionType } from '../../graphql/connection.js';
import { enumType, Has } from '../../graphql/fields.js';
import { Node } from '../../graphql/node.js';
import type { ActivityKind } from '../../platform/database/generated/enums.js';

const KINDS: Record<ActivityKind, string> = {
  TEAM_CREATED: 'The team was founded.',
  TEAM_UPDATED: "The team's name or the approvals that it needs changed.",
  INVITATION_CREATED: 'An invitation was made.',
  INVITATION_REVOKED: 'An invitation was withdrawn.',
  MEMBER_JOINED: 'Someone accepted an invitation.',
  MEMBER_ROLE_CHANGED: 'A member got another role.',
  MEMBER_REMOVED: 'A member left or was removed.',
  CASE_CREATED: 'A case was created or imported.',
  CASE_EDITED: 'A case got a new version.',
  CASE_COPIED: 'A case was made as a copy of another.',
  CASE_ARCHIVED: 'A case was archived.',
  CASE_RESTORED: 'A case was taken out of the archive.',
  RUN_STARTED: 'A run was queued.',
  RUN_FINISHED: 'A run ended by itself, well or badly.',
  RUN_CANCELLED: 'A run was cancelled.',
  REVISION_CREATED: 'A revision was saved.',
  REVISION_LABELLED: "A revision's labels changed.",
  BASELINE_SET: "A revision became its case's baseline.",
  REVIEW_REQUESTED: 'A review was requested.',
  REVIEW_UPDATED: "A review's text or reviewers changed.",
  REVIEW_MOVED: 'A review moved to a newer revision.',
  REVIEW_APPROVED: 'A reviewer approved.',
  REVIEW_CHANGES_REQUESTED: 'A reviewer requested changes.',
  REVIEW_COMMENTED: 'A member commented on a review.',
  REVIEW_CLOSED: 'A review was withdrawn.',
  REVIEW_REOPENED: 'A withdrawn review was opened again.',
  THREAD_STARTED: 'A thread was started.',
  THREAD_REPLIED: 'A thread was answered.',
  THREAD_RESOLVED: 'A thread was resolved.',
  THREAD_REOPENED: 'A resolved thread was opened again.',
  COMMENT_EDITED: 'A comment was edited.',
  COMMENT_DELETED: 'A comment was deleted.',
  CASE_DELETED: 'A case was deleted. The entry does not say which.',
  BASELINE_UNFIT: "A baseline was found not to serve its case's current version.",
  WEBHOOK_CREATED: 'A webhook was added.',
  WEBHOOK_UPDATED: 'A webhook was changed, paused or resumed.',
  WEBHOOK_DELETED: 'A webhook was deleted.',
};

export const ActivityKindEnum = enumType(
  'ActivityKind',
  'What happened.',
  Object.fromEntries(Object.entries(KINDS).map(([kind, text]) => [kind, [kind, text]])),
);

@ObjectType('Activity', { implements: Node, description: "One entry in a team's log of who did what." })
export class ActivityType {
  @Has(() => ActivityKindEnum, 'What happened.') kind!: ActivityKind;
  @Has(() => String, 'A sentence without its subject, which is `actor`: saved revision 4 of "Plant".')
  summary!: string;
  @Has(() => Date, 'When it happened.') createdAt!: Date;
}

export const ActivityConnection = connectionType('Activity', () => ActivityType);
