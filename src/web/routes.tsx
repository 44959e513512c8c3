import type { ComponentType } from 'react';
import type { RouteObject } from 'react-router';
import { CrashPage } from './shell/crash-page.js';
import { Home } from './shell/home.js';
import { Shell } from './shell/shell.js';
import { SignedIn } from './shell/signed-in.js';
import { Loading, NotFound } from './ui/states.js';

/** A view's code is fetched when it is first visited. */
const view =
  <Name extends string>(load: () => Promise<Record<NoInfer<Name>, ComponentType>>, name: Name) =>
  async () => ({ Component: (await load())[name] });

const teamLayout = () => import('./team/team-layout.js');
const dashboard = () => import('./team/dashboard.js');
const teamForms = () => import('./team/team-forms.js');
const importPages = () => import('./import/import-pages.js');
const caseLayout = () => import('./case/case-layout.js');
const caseOverview = () => import('./case/overview.js');
const resetPages = () => import('./account/reset-password-pages.js');
const stepHeat = () => import('./run/step-heat.js');

const team: RouteObject = {
  path: 'teams/:teamId',
  lazy: view(teamLayout, 'TeamScope'),
  children: [
    {
      lazy: view(teamLayout, 'TeamLayout'),
      children: [
        { index: true, lazy: view(dashboard, 'Dashboard') },
        { path: 'runs', lazy: view(dashboard, 'TeamRuns') },
        { path: 'reviews', lazy: view(dashboard, 'TeamReviews') },
        { path: 'reports', lazy: view(() => import('./reports/reports-tab.js'), 'ReportsTab') },
        { path: 'members', lazy: view(() => import('./team/members-tab.js'), 'MembersTab') },
        { path: 'tokens', lazy: view(() => import('./account/tokens-panel.js'), 'TokensPanel') },
        { path: 'settings', lazy: view(teamForms, 'SettingsTab') },
      ],
    },
    { path: 'import', lazy: view(importPages, 'ImportCasePage') },
    { path: 'new-case', lazy: view(() => import('./case/new-case-page.js'), 'NewCasePage') },
  ],
};

const heatCase: RouteObject = {
  path: 'cases/:caseId',
  lazy: view(caseLayout, 'CaseScope'),
  children: [
    {
      lazy: view(caseLayout, 'CaseLayout'),
      children: [
        { index: true, lazy: view(caseOverview, 'Overview') },
        { path: 'data', lazy: view(() => import('./case/data-tab.js'), 'DataTab') },
        { path: 'targets', lazy: view(() => import('./targets/targets-tab.js'), 'TargetsTab') },
        { path: 'runs', lazy: view(caseOverview, 'CaseRuns') },
        { path: 'revisions', lazy: view(() => import('./case/revisions-tab.js'), 'RevisionsTab') },
        { path: 'reviews', lazy: view(caseOverview, 'CaseReviews') },
        { path: 'versions/:number?', lazy: view(() => import('./case/versions-tab.js'), 'VersionsTab') },
      ],
    },
    { path: 'import', lazy: view(importPages, 'ImportVersionPage') },
    { path: 'new-run', lazy: view(() => import('./run/new-run-page.js'), 'NewRunPage') },
  ],
};

const run: RouteObject = {
  path: 'runs/:runId',
  lazy: view(() => import('./run/run-layout.js'), 'RunLayout'),
  children: [
    { index: true, lazy: view(() => import('./run/run-overview.js'), 'RunOverview') },
    { path: 'step-heat', lazy: view(stepHeat, 'StepHeatTab') },
    { path: 'shell-parameters', lazy: view(stepHeat, 'ShellParametersTab') },
    { path: 'superstructure', lazy: view(() => import('./run/superstructure.js'), 'SuperstructureTab') },
    { path: 'shell-check', lazy: view(() => import('./run/shell-check.js'), 'ShellCheckTab') },
  ],
};

const signedIn: RouteObject[] = [
  { index: true, Component: Home },
  { path: 'account', lazy: view(() => import('./account/account-page.js'), 'AccountPage') },
  { path: 'inbox', lazy: view(() => import('./inbox/inbox-page.js'), 'InboxPage') },
  { path: 'search', lazy: view(() => import('./search/search-page.js'), 'SearchPage') },
  { path: 'new-team', lazy: view(teamForms, 'NewTeamPage') },
  team,
  heatCase,
  run,
  { path: 'revisions/:revisionId', lazy: view(() => import('./revision/revision-page.js'), 'RevisionPage') },
  {
    path: 'revisions/:revisionId/edit',
    lazy: view(() => import('./revision/edit/edit-page.js'), 'EditPage'),
  },
  { path: 'compare', lazy: view(() => import('./compare/compare-page.js'), 'ComparePage') },
  { path: 'reviews/:reviewId', lazy: view(() => import('./review/review-page.js'), 'ReviewPage') },
];

export const routes: RouteObject[] = [
  {
    Component: Shell,
    HydrateFallback: Loading,
    children: [
      {
        ErrorBoundary: CrashPage,
        children: [
          {
            path: 'invitations/:code',
            lazy: view(() => import('./account/invitation-page.js'), 'InvitationPage'),
          },
          { path: 'reset-password', lazy: view(resetPages, 'ForgotPasswordPage') },
          { path: 'reset-password/:code', lazy: view(resetPages, 'NewPasswordPage') },
          { path: 'sign-on', lazy: view(() => import('./account/sign-on-page.js'), 'SignOnPage') },
          { Component: SignedIn, children: signedIn },
          { path: '*', Component: NotFound },
        ],
      },
    ],
  },
];
