import { Outlet, useOutletContext } from 'react-router';
import { useLoad } from '../api/use-load.js';
import { CaseHeadDocument, type CaseHeadFragment } from '../generated/graphql.js';
import { paths } from '../paths.js';
import { useLiveCase } from './case-place.js';
import { Badge } from '../ui/badge.js';
import { counted, exact } from '../ui/format.js';
import { Page } from '../ui/page.js';
import { Loaded, NotFound } from '../ui/states.js';
import { Tabs } from '../ui/tabs.js';
import { usePathParam } from '../ui/use-url.js';
import { difference } from '../units.js';
import { CaseActions } from './case-actions.js';

export const useCase = (): CaseHeadFragment => useOutletContext();

function LiveCase({ heatCase }: { heatCase: CaseHeadFragment }) {
  useLiveCase(heatCase);
  return <Outlet context={heatCase} />;
}

/** Loads the case for every view below it, and keeps those views live. */
export function CaseScope() {
  const id = usePathParam('caseId');
  return (
    <Loaded load={useLoad(CaseHeadDocument, { id })}>
      {(data) => (data.case ? <LiveCase key={id} heatCase={data.case} /> : <NotFound what="case" />)}
    </Loaded>
  );
}

export function CaseLayout() {
  const heatCase = useCase();
  const { id, team, currentVersion: version } = heatCase;
  const to = (tab?: string) => paths.case(id, tab);
  const facts = [
    `Version ${version.number}`,
    counted(version.sides.filter(({ isUtility }) => !isUtility).length, 'stream'),
    counted(version.periods.length, 'period'),
    `minimum approach ${exact(version.minApproach)} ${difference(version.temperatureUnit)}`,
  ];
  return (
    <Page
      title={heatCase.name}
      crumbs={[{ label: team.name, to: paths.team(team.id) }]}
      badges={heatCase.isArchived && <Badge tone="warn">Archived</Badge>}
      meta={facts.join(' · ')}
      actions={<CaseActions heatCase={heatCase} />}
    >
      <Tabs
        label="Case"
        tabs={[
          { label: 'Overview', to: to() },
          { label: 'Data', to: to('data') },
          { label: 'Targets', to: to('targets') },
          { label: 'Runs', to: to('runs'), count: heatCase.runs.totalCount },
          { label: 'Revisions', to: to('revisions'), count: heatCase.revisions.totalCount },
          { label: 'Reviews', to: to('reviews'), count: heatCase.reviews.totalCount },
          { label: 'Versions', to: to('versions'), count: version.number, hasParts: true },
        ]}
      />
      <Outlet context={heatCase} />
    </Page>
  );
}
