import { useState } from 'react';
import { Link, Outlet, useOutletContext } from 'react-router';
import { refresh } from '../api/refresh.js';
import { useEvents } from '../api/use-events.js';
import { useLoad } from '../api/use-load.js';
import {
  RunCancelDocument,
  RunHeadDocument,
  RunStateDocument,
  type RunHeadFragment,
  type RunStateFragment,
} from '../generated/graphql.js';
import { nameOf } from '../lists/list-props.js';
import { paths } from '../paths.js';
import { caseCrumbs } from '../case/case-place.js';
import { StatusBadge } from '../ui/badge.js';
import { ButtonLink } from '../ui/button.js';
import { ConfirmButton } from '../ui/confirm-button.js';
import { inWords } from '../ui/format.js';
import { Page } from '../ui/page.js';
import { Loaded, NotFound } from '../ui/states.js';
import { Tabs } from '../ui/tabs.js';
import { Time } from '../ui/time.js';
import { usePathParam } from '../ui/use-url.js';

export const useRun = (): RunHeadFragment => useOutletContext();

const STEPS = {
  HYBRID: [
    ['step-heat', '1 · STEP and HEAT'],
    ['shell-parameters', '2 · Shell parameters'],
    ['superstructure', '3 · Superstructure'],
    ['shell-check', '4 · Shell check'],
  ],
  SIMULTANEOUS: [['shell-check', 'Shell check']],
};

function RunActions({ run }: { run: RunHeadFragment }) {
  const { id, revision, case: heatCase } = run;
  const baseline = heatCase.baseline;
  return (
    <>
      {run.viewerCanCancel && !run.isFinished && !run.cancelRequestedAt && (
        <ConfirmButton
          confirm={{
            title: `Cancel run ${run.number}?`,
            text: 'It makes no revision. The best network found so far is kept as an alternative, which you can save.',
            submit: 'Cancel the run',
            dismiss: 'Let it run',
            danger: true,
            mutation: RunCancelDocument,
            variables: { id },
          }}
        >
          Cancel run
        </ConfirmButton>
      )}
      {run.isFinished && heatCase.viewerCanEdit && (
        <ButtonLink to={`${paths.case(heatCase.id, 'new-run')}?like=${encodeURIComponent(id)}`}>
          Run again
        </ButtonLink>
      )}
      {revision && baseline && baseline.id !== revision.id && (
        <ButtonLink to={paths.compare(baseline.id, revision.id)}>Compare with the baseline</ButtonLink>
      )}
      {revision && (
        <ButtonLink variant="primary" to={paths.revision(revision.id)}>
          Open revision {revision.number}
        </ButtonLink>
      )}
    </>
  );
}

function LiveRun({ loaded }: { loaded: RunHeadFragment }) {
  const [state, setState] = useState<RunStateFragment>();
  useEvents(
    RunStateDocument,
    { id: loaded.id },
    {
      pause: loaded.isFinished,
      // The end brings results that only the whole query has.
      onEvent: ({ runProgress }) => (runProgress.isFinished ? refresh() : setState(runProgress)),
    },
  );
  const run = loaded.isFinished ? loaded : { ...loaded, ...state };
  const { number } = run.caseVersion;
  return (
    <Page
      title={`Run ${run.number}`}
      crumbs={caseCrumbs(run.case, 'runs')}
      badges={
        <span role="status">
          <StatusBadge status={run.status} />
        </span>
      }
      meta={
        <>
          {run.message && <p className="prose">{run.message}</p>}
          {inWords(run.settings.method)} method on{' '}
          <Link to={paths.case(run.case.id, `versions/${number}`)}>version {number}</Link>
          {!run.caseVersion.isCurrent && ' (no longer current)'} · {nameOf(run.author)},{' '}
          <Time at={run.createdAt} />
        </>
      }
      actions={<RunActions run={run} />}
    >
      <Tabs
        label="Run"
        tabs={[
          { label: 'Overview', to: paths.run(run.id) },
          ...STEPS[run.settings.method].map(([tab, label]) => ({ label, to: paths.run(run.id, tab) })),
        ]}
      />
      <Outlet context={run} />
    </Page>
  );
}

export function RunLayout() {
  const id = usePathParam('runId');
  return (
    <Loaded load={useLoad(RunHeadDocument, { id })}>
      {({ run }) => (run ? <LiveRun key={id} loaded={run} /> : <NotFound what="run" />)}
    </Loaded>
  );
}
