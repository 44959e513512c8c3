import { Link } from 'react-router';
import { useAction } from '../api/use-action.js';
import { SignOutDocument, type ViewerFragment } from '../generated/graphql.js';
import { InboxLink } from '../inbox/inbox-link.js';
import { paths } from '../paths.js';
import { Menu } from '../ui/menu.js';
import { Faults } from '../ui/states.js';
import { useMyTeams } from './my-teams.js';

function ViewerMenus({ viewer, onSignOut }: { viewer: ViewerFragment; onSignOut: () => void }) {
  const teams = useMyTeams().data ?? [];
  return (
    <>
      <Menu label="Teams">
        {teams.map(({ id, name }) => (
          <Link key={id} to={paths.team(id)}>
            {name}
          </Link>
        ))}
        {teams.length > 0 && <hr />}
        <Link to="/new-team">New team</Link>
      </Menu>
      <span className="spacer" />
      <Link to="/search">Search</Link>
      <InboxLink key={viewer.id} />
      <Menu label={<span className="clipped">{viewer.name}</span>}>
        <Link to="/account">Account and tokens</Link>
        <a href="/graphiql" target="_blank">
          API explorer
        </a>
        <button type="button" onClick={onSignOut}>
          Sign out
        </button>
      </Menu>
    </>
  );
}

export function TopBar({ viewer }: { viewer?: ViewerFragment | null }) {
  const action = useAction(SignOutDocument);
  async function signOut(): Promise<void> {
    // Unsaved drafts must not pass to whoever signs in next.
    if (await action.run({})) sessionStorage.clear();
  }
  return (
    <header>
      <div className="top-bar">
        <a className="skip-link" href="#content">
          Skip to the content
        </a>
        <Link className="brand" to="/">
          <img src="/favicon.svg" alt="" width={26} height={26} />
          <span>Heatloom</span>
        </Link>
        {viewer && <ViewerMenus viewer={viewer} onSignOut={signOut} />}
      </div>
      <Faults faults={action.faults} title="You are still signed in" />
    </header>
  );
}
