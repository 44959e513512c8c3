import { describe, expect, it, vi } from 'vitest';
import { storeRunResult } from '../../../../src/server/features/runs/store-result.js';
import { clientOf } from '../../../support/client.js';
import { claimRun, finishedRun, paperResult, queueRun } from '../../../support/runs.js';
import { rowId } from '../../../support/team.js';
import { until } from '../../../support/until.js';
import { read, useTeams } from '../../../support/collaboration.js';

const newTeam = useTeams();

const ACTIVITY = `subscription ($teamId: ID!, $caseId: ID) { activityAdded(teamId: $teamId, caseId: $caseId) {
  kind actor { name } thread { comments(last: 1) { nodes { body } } } } }`;
const PROGRESS = 'subscription ($runId: ID!) { runProgress(runId: $runId) { status revision { number } } }';

/** Resolves once the server is listening, with the inboxes that it opened. */
async function watchActivity({ server, teamId }, user, caseId = null) {
  const subscribe = vi.spyOn(server.platform.events, 'subscribe');
  const events = user.subscribe(ACTIVITY, { teamId, caseId });
  await until(() => subscribe.mock.results.length === 2);
  const [inbox, accessInbox] = subscribe.mock.results.map(({ value }) => value);
  subscribe.mockRestore();
  return { events, inbox, accessInbox, next: async () => (await events.next()).value.data.activityAdded };
}

const comment = ({ reviewer }, revisionId, body) =>
  reviewer.mutate('threadStart', { revisionId, body }, 'thread { id }');
const bodyOf = ({ thread }) => thread.comments.nodes[0].body;

describe('activityAdded', () => {
  it("brings others' comments on one case, each with fresh data", async () => {
    const team = await newTeam();
    const elsewhere = await (await team.addCase()).addRevision();
    const { events, next } = await watchActivity(team, team.viewer, team.caseId);
    await comment(team, elsewhere, 'On another case');
    const { thread } = await comment(team, team.revisionId, 'Why seven shells?');
    expect(bodyOf(await next())).toBe('Why seven shells?');
    await team.designer.mutate('threadReply', { threadId: thread.id, body: 'P1 needs them.' });
    const reply = await next();
    expect([reply.kind, reply.actor.name, bodyOf(reply)]).toEqual([
      'THREAD_REPLIED',
      'Designer',
      'P1 needs them.',
    ]);
    await events.return();
  });

  it('catches up on what it missed, and repeats nothing', async () => {
    const team = await newTeam();
    const { events, inbox, next } = await watchActivity(team, team.viewer);
    await comment(team, team.revisionId, 'Heard');
    expect(bodyOf(await next())).toBe('Heard');
    const unannounced = {
      teamId: rowId('Team', team.teamId),
      kind: 'TEAM_UPDATED',
      summary: 'renamed the team',
    };
    await team.server.db.activity.create({ data: unannounced });
    inbox.push(null);
    expect((await next()).kind).toBe('TEAM_UPDATED');
    await comment(team, team.revisionId, 'Heard again');
    expect(bodyOf(await next())).toBe('Heard again');
    await events.return();
  });

  it('waits for a database that goes away while an event is being read', async () => {
    const team = await newTeam();
    const { events, next } = await watchActivity(team, team.viewer);
    await comment(team, team.revisionId, 'Before');
    await next();
    const outage = Object.assign(new Error('The database is shutting down.'), { code: '57P01' });
    const failing = vi.spyOn(team.server.db.activity, 'findMany').mockRejectedValueOnce(outage);
    await comment(team, team.revisionId, 'During');
    expect(bodyOf(await next())).toBe('During');
    expect(failing).toHaveBeenCalledTimes(2);
    failing.mockRestore();
    await events.return();
  });

  it('ends when its member is removed, without telling them more', async () => {
    const team = await newTeam();
    const { events } = await watchActivity(team, team.viewer);
    await team.owner.mutate('memberRemove', { teamId: team.teamId, userId: team.viewer.id });
    expect((await events.next()).done).toBe(true);
  });

  it('ends when its token is revoked, though the team is silent', async () => {
    const team = await newTeam();
    const { token, apiToken } = await team.viewer.mutate(
      'apiTokenCreate',
      { name: 'Wall screen' },
      'token apiToken { id }',
    );
    const { events } = await watchActivity(team, clientOf(team.server, token));
    await team.viewer.mutate('apiTokenRevoke', { apiTokenId: apiToken.id });
    expect((await events.next()).done).toBe(true);
  });

  it('sends nothing more once its token has expired', async () => {
    const team = await newTeam();
    const { events } = await watchActivity(team, team.viewer);
    await team.server.db.token.updateMany({
      where: { userId: team.viewer.userId },
      data: { expiresAt: new Date(0) },
    });
    await comment(team, team.revisionId, 'Not for the expired');
    expect((await events.next()).done).toBe(true);
  });

  it('stops listening when the client leaves', async () => {
    const team = await newTeam();
    const { events, inbox, accessInbox } = await watchActivity(team, team.viewer);
    await events.return();
    expect([(await inbox.next()).done, (await accessInbox.next()).done]).toEqual([true, true]);
  });
});

describe('runProgress', () => {
  const next = async (events) => (await events.next()).value.data.runProgress;

  it('sends the run at once, then its end, and completes', async () => {
    const team = await newTeam();
    const runId = await queueRun(team);
    const events = team.viewer.subscribe(PROGRESS, { runId });
    expect(await next(events)).toEqual({ status: 'QUEUED', revision: null });
    await claimRun(team, runId);
    await storeRunResult(team.server.platform, rowId('Run', runId), 1, paperResult());
    const rest = [];
    for await (const { data } of events) rest.push(data.runProgress);
    expect(rest.at(-1)).toEqual({ status: 'SUCCEEDED', revision: { number: 2 } });
  });

  it('sends a run that has already ended once', async () => {
    const team = await newTeam();
    const events = team.viewer.subscribe(PROGRESS, { runId: await finishedRun(team) });
    expect((await next(events)).status).toBe('SUCCEEDED');
    expect((await events.next()).done).toBe(true);
  });

  it('ends when its member is removed while the run waits', async () => {
    const team = await newTeam();
    const runId = await queueRun(team);
    const events = team.viewer.subscribe(PROGRESS, { runId });
    await next(events);
    await team.owner.mutate('memberRemove', { teamId: team.teamId, userId: team.viewer.id });
    // The announcement of the queued run may still have been on its way.
    for await (const { data } of events) expect(data.runProgress.status).toBe('QUEUED');
    expect((await read(team.owner, 'run', runId, 'status')).status).toBe('QUEUED');
  });
});
