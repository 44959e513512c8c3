import { useEvents } from '../api/use-events.js';
import { ActivityAddedDocument, type CasePlaceFragment } from '../generated/graphql.js';
import { paths } from '../paths.js';
import type { Crumb } from '../ui/page.js';

export const caseCrumbs = ({ id, name, team }: CasePlaceFragment, tab?: string): Crumb[] => [
  { label: team.name, to: paths.team(team.id) },
  { label: name, to: paths.case(id, tab) },
];

/** Refreshes the page whenever anyone does anything on the case. */
export function useLiveCase({ id, team }: CasePlaceFragment): void {
  useEvents(ActivityAddedDocument, { teamId: team.id, caseId: id });
}
