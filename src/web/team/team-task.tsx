import type { ReactNode } from 'react';
import { paths } from '../paths.js';
import { Page } from '../ui/page.js';
import { Empty } from '../ui/states.js';
import { useTeam } from './team-layout.js';

/** A page that makes a case. */
export function TeamTask({ title, children }: { title: string; children: ReactNode }) {
  const { id, name, viewerCanDesign } = useTeam();
  return (
    <Page title={title} crumbs={[{ label: name, to: paths.team(id) }]}>
      {viewerCanDesign ? children : <Empty>Only designers and owners can add cases.</Empty>}
    </Page>
  );
}
