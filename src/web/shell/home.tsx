import { Navigate } from 'react-router';
import { paths } from '../paths.js';
import { Loaded } from '../ui/states.js';
import { lastTeam, useMyTeams } from './my-teams.js';

/** Leads to the team last visited. */
export function Home() {
  return (
    <Loaded load={useMyTeams()}>
      {(teams) => {
        const team = teams.find(({ id }) => id === lastTeam()) ?? teams.at(0);
        return <Navigate replace to={team ? paths.team(team.id) : '/new-team'} />;
      }}
    </Loaded>
  );
}
