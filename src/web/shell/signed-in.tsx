import { Outlet } from 'react-router';
import { SignInPage } from '../account/sign-in-page.js';
import { useSession } from './session.js';

/** Signing in happens at the address that was asked for, so a shared link leads where it should. */
export function SignedIn() {
  const { viewer } = useSession();
  return viewer ? <Outlet key={viewer.id} /> : <SignInPage />;
}
