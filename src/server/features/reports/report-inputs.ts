import { Float, ID, InputType, type ClassType } from 'type-graphql';
import { MayHave } from '../../graphql/fields.js';
import type { Origin } from '../../platform/database/generated/client.js';
import { ExchangerResultFilter } from '../dashboards/list-exchanger-results.js';
import { OriginEnum } from '../revisions/network-types.js';
import { ThreadFilter } from '../threads/list-threads.js';

/** What every list across a team's cases can be narrowed by */
export interface Scope {
  caseId?: string | null;
  isArchived?: boolean | null;
  since?: Date | null;
  until?: Date | null;
}

export interface RevisionScope extends Scope {
  isBaseline?: boolean | null;
  isLatest?: boolean | null;
}

const SCOPE: Record<keyof Scope, PropertyDecorator> = {
  caseId: MayHave(() => ID, 'In this case.'),
  isArchived: MayHave(() => Boolean, 'In archived cases, or in the others. In both if not given.'),
  since: MayHave(() => Date, 'Made at or after this time.'),
  until: MayHave(() => Date, 'Made before this time.'),
};

const REVISION_SCOPE: Record<keyof RevisionScope, PropertyDecorator> = {
  ...SCOPE,
  isBaseline: MayHave(() => Boolean, "Whether the revision is its case's baseline."),
  isLatest: MayHave(() => Boolean, 'Whether the revision is the last that its case has saved.'),
};

const WithFields = (fields: Record<string, PropertyDecorator>) => (type: ClassType) => {
  for (const [name, decorate] of Object.entries(fields)) decorate(type.prototype as object, name);
};

@InputType({ description: "Which of a team's revisions to list. All conditions given must hold." })
@WithFields(REVISION_SCOPE)
export class TeamRevisionFilter {
  @MayHave(() => [OriginEnum], 'Any of these origins.') origins?: Origin[] | null;
  @MayHave(() => ID, 'By this user.') authorId?: string | null;
  @MayHave(() => String, 'With exactly this label.') label?: string | null;
  @MayHave(() => String, 'Part of the message, in any letter case.') search?: string | null;
  @MayHave(() => Float, 'No dearer than this, a year.') maxTotalAnnualCost?: number | null;
}

@InputType({ description: "Which of a team's threads to list. All conditions given must hold." })
@WithFields(SCOPE)
export class TeamThreadFilter extends ThreadFilter {
  @MayHave(() => ID, 'Started by this user.') authorId?: string | null;
}

@InputType({ description: "Which of a team's exchanger results to list. All conditions given must hold." })
@WithFields(REVISION_SCOPE)
export class TeamExchangerResultFilter extends ExchangerResultFilter {}

export type ResultFilter = TeamExchangerResultFilter & RevisionScope;
