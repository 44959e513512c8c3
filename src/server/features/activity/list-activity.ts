import { ID, InputType } from 'type-graphql';
import { MayHave } from '../../graphql/fields.js';
import { listArgs, refersTo, type ListArgs } from '../../graphql/list-args.js';
import type { Reader } from '../../graphql/loader.js';
import { BY_CREATION, during, given, isOneOf, paginate, sql } from '../../graphql/paginate.js';
import type { Activity, ActivityKind } from '../../platform/database/generated/client.js';
import { ActivityKindEnum } from './activity-types.js';

@InputType({ description: 'Which entries of the log to list. All conditions given must hold.' })
class ActivityFilter {
  @MayHave(() => [ActivityKindEnum], 'Any of these kinds.') kinds?: ActivityKind[] | null;
  @MayHave(() => ID, 'Done by this user.') actorId?: string | null;
  @MayHave(() => Date, 'At or after this time.') since?: Date | null;
  @MayHave(() => Date, 'Before this time.') until?: Date | null;
}

export const activityList = listArgs('Activity', ActivityFilter, {
  CREATED_AT: [BY_CREATION, 'When it happened.'],
});

export type ActivityListArgs = ListArgs<ActivityFilter>;

const COLUMNS = { team: sql`t."teamId"`, case: sql`t."caseId"`, review: sql`t."reviewId"` };

export function listActivity(
  reader: Reader,
  scope: keyof typeof COLUMNS,
  id: string,
  args: ActivityListArgs,
) {
  const { kinds, actorId, since, until } = args.filter ?? {};
  return paginate<Activity>(reader, args, {
    from: sql`"Activity" t`,
    parent: [COLUMNS[scope], id],
    where: [
      given(kinds, (any) => isOneOf(sql`t.kind`, any)),
      refersTo(sql`t."actorId"`, 'User', actorId),
      ...during(sql`t."createdAt"`, { since, until }),
    ],
    ...activityList.order(args),
  });
}
