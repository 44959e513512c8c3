const to =
  (root: string) =>
  (id: string, tab?: string): string =>
    `/${root}/${encodeURIComponent(id)}${tab ? `/${tab}` : ''}`;

function compare(from?: string | null, target?: string | null): string {
  return `/compare?${new URLSearchParams({ ...(from && { from }), ...(target && { to: target }) })}`;
}

export const paths = {
  team: to('teams'),
  case: to('cases'),
  run: to('runs'),
  revision: to('revisions'),
  review: to('reviews'),
  invitation: to('invitations'),
  exchanger: (revisionId: string, exchanger: string) =>
    `${to('revisions')(revisionId)}?${new URLSearchParams({ exchanger })}`,
  compare,
  /** Not a page of the app: it leads to the provider, and from there to `next`. */
  signOn: (next: string) => `/sso/start?${new URLSearchParams({ to: next })}`,
};
