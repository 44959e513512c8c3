import { createContext, useContext } from 'react';
import type { SessionQuery } from '../generated/graphql.js';

export const SessionContext = createContext<SessionQuery>({ viewer: null, isSignUpOpen: false });

export const useSession = (): SessionQuery => useContext(SessionContext);
