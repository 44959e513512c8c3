import { useEffect, useRef } from 'react';
import { Outlet, ScrollRestoration, useLocation, useNavigation } from 'react-router';
import { refreshSoon } from '../api/refresh.js';
import { useLoad } from '../api/use-load.js';
import { SessionDocument } from '../generated/graphql.js';
import { Loaded } from '../ui/states.js';
import { SessionContext } from './session.js';
import { TopBar } from './top-bar.js';

export function Shell() {
  const session = useLoad(SessionDocument, {});
  const main = useRef<HTMLElement>(null);
  const { pathname, key } = useLocation();
  const isNavigating = useNavigation().state !== 'idle';

  useEffect(() => {
    // The link that led here is gone, and the focus with it.
    if (key !== 'default' && document.activeElement === document.body)
      main.current?.focus({ preventScroll: true });
  }, [pathname, key]);
  useEffect(() => {
    addEventListener('online', refreshSoon);
    return () => removeEventListener('online', refreshSoon);
  }, []);

  return (
    <>
      <TopBar viewer={session.data?.viewer} />
      <main id="content" ref={main} tabIndex={-1} aria-busy={isNavigating}>
        {session.data ? (
          <SessionContext value={session.data}>
            <Outlet />
          </SessionContext>
        ) : (
          <Loaded load={session}>{() => null}</Loaded>
        )}
      </main>
      <ScrollRestoration />
    </>
  );
}
