import { useEffect } from 'react';
import { Outlet, useOutletContext } from 'react-router';
import { useEvents } from '../api/use-events.js';
import { useLoad } from '../api/use-load.js';
import { ActivityAddedDocument, TeamHeadDocument, type TeamHeadFragment } from '../generated/graphql.js';
import { paths } from '../paths.js';
import { rememberTeam } from '../shell/my-teams.js';
import { Badge } from '../ui/badge.js';
import { ButtonLink } from '../ui/button.js';
import { inWords } from '../ui/format.js';
import { Page } from '../ui/page.js';
import { Loaded, NotFound } from '../ui/states.js';
import { Tabs } from '../ui/tabs.js';
import { usePathParam } from '../ui/use-url.js';

export const useTeam = (): TeamHeadFragment => useOutletContext();

/** Loads the team for every view below it, and keeps those views live. */
export function TeamScope() {
  const id = usePathParam('teamId');
  const load = useLoad(TeamHeadDocument, { id });
  useEvents(ActivityAddedDocument, { teamId: id }, { pause: !load.data?.team });
  useEffect(() => rememberTeam(id), [id]);
  return (
    <Loaded load={load}>
      {({ team }) => (team ? <Outlet key={id} context={team} /> : <NotFound what="team" />)}
    </Loaded>
  );
}

export function TeamLayout() {
  const team = useTeam();
  const to = (tab?: string) => paths.team(team.id, tab);
  return (
    <Page
      title={team.name}
      badges={<Badge>Your role: {inWords(team.viewerRole)}</Badge>}
      actions={
        team.viewerCanDesign && (
          <>
            <ButtonLink to={to('new-case')}>New case</ButtonLink>
            <ButtonLink to={to('import')} variant="primary">
              Import a case
            </ButtonLink>
          </>
        )
      }
    >
      <Tabs
        label="Team"
        tabs={[
          { label: 'Dashboard', to: to() },
          { label: 'Runs', to: to('runs') },
          { label: 'Reviews', to: to('reviews') },
          { label: 'Reports', to: to('reports') },
          { label: 'Members', to: to('members') },
          { label: 'Tokens', to: to('tokens') },
          ...(team.viewerCanManage ? [{ label: 'Settings', to: to('settings') }] : []),
        ]}
      />
      <Outlet context={team} />
    </Page>
  );
}
