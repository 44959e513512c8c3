import type { ReactNode } from 'react';
import { caseCrumbs } from './case-place.js';
import { Page } from '../ui/page.js';
import { Empty } from '../ui/states.js';
import { useCase } from './case-layout.js';

/** A page that changes the case. */
export function CaseTask({ title, children }: { title: string; children: ReactNode }) {
  const heatCase = useCase();
  const refusal = heatCase.isArchived ? 'The case is archived.' : 'Only designers and owners can do this.';
  return (
    <Page title={title} crumbs={caseCrumbs(heatCase)}>
      {heatCase.viewerCanEdit ? children : <Empty>{refusal}</Empty>}
    </Page>
  );
}
