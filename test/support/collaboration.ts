import { useServer } from './use-server.js';
import { paperNetwork, seedTeam } from './team.js';

/** Starts one server for the file, and gives a way to seed a fresh team on it. */
export function useTeams() {
  const server = useServer();
  return () => seedTeam(server);
}

/** The paper's network with `kW` moved from E5 to E3 in P1. E1, E2 and E4 stay as they are. */
export function shiftedNetwork(kW = 10) {
  const network = paperNetwork();
  const shifts = { E3: kW, E5: -kW, E6: -kW, E7: kW };
  for (const { name, periods } of network.exchangers) periods[0].duty += shifts[name] ?? 0;
  return network;
}

/** The paper's network without E5: a heater and the cooler E7 take over its duty. */
export function networkWithoutE5() {
  const network = paperNetwork();
  const [e5] = network.exchangers.splice(4, 1);
  network.exchangers.at(-1).periods.forEach((row, at) => (row.duty += e5.periods[at].duty));
  network.exchangers.push({ ...e5, name: 'E8', hot: 'HU', stage: 1 });
  return network;
}

/** The paper's network under other names and stage numbers: E1 is U7, and so on. */
export function renamedNetwork() {
  const exchangers = paperNetwork().exchangers.map((e, at) => ({
    ...e,
    name: `U${7 - at}`,
    stage: e.stage * 2,
  }));
  return { exchangers: exchangers.reverse() };
}

/** Revision 1's hardware on a new case version, in which steam costs 200. */
export async function withDearerSteam({ designer, caseId, revisionId }) {
  const changes = [{ changeUtility: { name: 'HU', cost: 200 } }];
  await designer.mutate('caseEdit', { caseId, expectedVersion: 1, changes });
  return (await designer.mutate('revisionCarryForward', { revisionId }, 'revision { id }')).revision.id;
}

/** Opens a review of revision 1, or of another, and gives ways to act on it. */
export async function openReview(team, reviewers = [team.reviewer], revisionId = team.revisionId) {
  const input = { revisionId, reviewerIds: reviewers.map(({ id }) => id) };
  const { id: reviewId } = (await team.designer.mutate('reviewRequest', input, 'review { id }')).review;
  let current = revisionId;
  return {
    reviewId,
    submit: (user, verdict, judged = current) =>
      user.attempt('reviewSubmit', { reviewId, revisionId: judged, verdict }, 'review { status }'),
    async move(to) {
      await team.designer.mutate('reviewMove', { reviewId, expectedRevisionId: current, revisionId: to });
      current = to;
    },
    read: async (fields, user = team.designer) =>
      (await user.query(`query ($reviewId: ID!) { review(id: $reviewId) { ${fields} } }`, { reviewId }))
        .review,
  };
}

/** Some fields of the team's `team`, `case` or `revision`. */
export async function read(user, field, id, fields) {
  return (await user.query(`query ($id: ID!) { ${field}(id: $id) { ${fields} } }`, { id }))[field];
}
