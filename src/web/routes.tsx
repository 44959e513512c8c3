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
        { path: 'members', lazy: view(() => import('./team/members-tab.js'), 'MembersTab') },
        { path: 'tokens', lazy: view(() => import('./account/tokens-panel.js'), 'TokensPanel') },
        { path: 'settings', lazy: view(teamForms, 'SettingsTab') },
      ],
    },
    //TEAM
  ],
};
//MORE
const signedIn: RouteObject[] = [
  { index: true, Component: Home },
  { path: 'account', lazy: view(() => import('./account/account-page.js'), 'AccountPage') },
  { path: 'new-team', lazy: view(teamForms, 'NewTeamPage') },
  team,
];

export const routes: RouteObject[] = [
  {
    Component: Shell,
    HydrateFallback: Loading,
    children: [
      {
        ErrorBoundary: CrashPage,
        children: [
          { path: 'invitations/:code', lazy: view(() => import('./account/invitation-page.js'), 'InvitationPage') },
          { Component: SignedIn, children: signedIn },
          { path: '*', Component: NotFound },
        ],
      },
    ],
  },
];
