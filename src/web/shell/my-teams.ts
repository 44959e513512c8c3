import { useAll } from '../api/use-all.js';
import { MyTeamsDocument } from '../generated/graphql.js';

export const useMyTeams = () => useAll(MyTeamsDocument, 'mine', ({ teams }) => teams);

const LAST_TEAM = 'heatloom.team';

export const rememberTeam = (id: string): void => localStorage.setItem(LAST_TEAM, id);

export const lastTeam = (): string | null => localStorage.getItem(LAST_TEAM);
