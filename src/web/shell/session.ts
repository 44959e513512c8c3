import { createContext, useContext } from 'react';
import type { SessionQuery } from '../generated/graphql.js';

export const SessionContext = createContext<SessionQuery>({
  viewer: null,
  isSignUpOpen: false,
  server: { signInMethods: [], providerName: null, sendsMail: false },
});

export const useSession = (): SessionQuery => useContext(SessionContext);
