import { describe, expect, it } from 'vitest';
import { faultsOf } from '../../../support/client.js';
import {
  networkWithoutE5,
  openReview,
  read,
  renamedNetwork,
  shiftedNetwork,
  useTeams,
  withDearerSteam,
} from '../../../support/collaboration.js';

const newTeam = useTeams();

async function start({ reviewer, revisionId }, anchor, fields = 'id') {
  const input = { revisionId, body: 'Please check this.', ...anchor };
  return (await reviewer.mutate('threadStart', input, `thread { ${fields} }`)).thread;
}

const PLACED = 'threads { nodes { isOutdated exchanger { name } } }';
const pairs = ({ threads }) =>
  threads.nodes.map(({ exchanger, isOutdated }) => [exchanger?.name, isOutdated]);
const seenFrom = async (team, revisionId) => pairs(await read(team.viewer, 'revision', revisionId, PLACED));

describe('starting a thread', () => {
  it('attaches to a revision, an exchanger, its period, a stream or an iteration', async () => {
    const team = await newTeam();
    const fields = 'anchor exchanger { name } periodName streamName iteration { number }';
    const none = { exchanger: null, periodName: null, streamName: null, iteration: null };
    const exchanger = { name: 'E4' };
    for (const [input, expected] of [
      [{}, { anchor: 'REVISION' }],
      [{ exchangerName: 'E4' }, { anchor: 'EXCHANGER', exchanger }],
      [
        { exchangerName: 'E4', periodName: 'P2' },
        { anchor: 'EXCHANGER_PERIOD', exchanger, periodName: 'P2' },
      ],
      [{ streamName: 'H2' }, { anchor: 'STREAM', streamName: 'H2' }],
      [{ iterationNumber: 2 }, { anchor: 'ITERATION', iteration: { number: 2 } }],
    ]) {
      expect(await start(team, input, fields)).toEqual({ ...none, ...expected });
    }
    const list = 'threads(filter: { anchors: [STREAM, ITERATION] }) { totalCount }';
    expect(await read(team.viewer, 'case', team.caseId, list)).toEqual({ threads: { totalCount: 2 } });
  });

  it('reports every fault of its input', async () => {
    const { reviewer, revisionId } = await newTeam();
    const faults = async (input) =>
      faultsOf(await reviewer.attempt('threadStart', { revisionId, body: 'x', ...input }));
    expect(await faults({ exchangerName: 'E9', periodName: 'P9', body: ' \n' })).toEqual([
      'NOT_FOUND exchangerName',
      'NOT_FOUND periodName',
      'INVALID body',
    ]);
    expect(await faults({ periodName: 'P1' })).toEqual(['MISSING exchangerName']);
    expect(await faults({ exchangerName: 'E1', streamName: 'H1' })).toEqual(['INVALID streamName']);
    expect(await faults({ streamName: 'H9' })).toEqual(['NOT_FOUND streamName']);
    expect(await faults({ iterationNumber: 0 })).toEqual(['NOT_FOUND iterationNumber']);
    expect(await faults({ body: 'x'.repeat(10_001) })).toEqual(['LIMIT_EXCEEDED body']);
  });
});

describe('a discussion', () => {
  it('is answered, edited by its authors only, resolved once and reopened', async () => {
    const team = await newTeam();
    const { designer, reviewer, owner } = team;
    const { id: threadId } = await start(team, { exchangerName: 'E4', periodName: 'P1' });
    const { comment } = await designer.mutate('threadReply', { threadId, body: 'Six' }, 'comment { id }');
    const edit = { commentId: comment.id, body: `<b>Seven</b> '); --` };
    expect(faultsOf(await owner.attempt('commentUpdate', edit))).toEqual(['FORBIDDEN commentId']);
    await designer.mutate('commentUpdate', edit);
    await reviewer.mutate('threadResolve', { threadId });
    await owner.mutate('threadResolve', { threadId });

    const fields = 'isResolved resolvedBy { name } comments { nodes { body editedAt viewerCanUpdate } }';
    expect(await read(designer, 'thread', threadId, fields)).toEqual({
      isResolved: true,
      resolvedBy: { name: 'Reviewer' },
      comments: {
        nodes: [
          { body: 'Please check this.', editedAt: null, viewerCanUpdate: false },
          { body: edit.body, editedAt: expect.any(String), viewerCanUpdate: true },
        ],
      },
    });
    const open = () =>
      read(designer, 'revision', team.revisionId, 'threads(filter: { isResolved: false }) { totalCount }');
    expect((await open()).threads.totalCount).toBe(0);
    await designer.mutate('threadReopen', { threadId });
    expect((await open()).threads.totalCount).toBe(1);

    const { activity } = await read(owner, 'case', team.caseId, 'activity(first: 5) { nodes { summary } }');
    expect(activity.nodes.map(({ summary }) => summary.split(' on E4 in P1 in revision 1 of ')[0])).toEqual([
      'reopened a thread',
      'resolved a thread',
      'edited a comment',
      'replied to a thread',
      'started a thread',
    ]);
  });
});

describe('a thread on an exchanger', () => {
  it('follows it through new names and stage numbers, but not back in time', async () => {
    const team = await newTeam();
    await start(team, { exchangerName: 'E2' });
    await start(team, { streamName: 'H1' });
    const revisionId = await team.addRevision(renamedNetwork());
    await start({ ...team, revisionId }, { exchangerName: 'U6' });
    expect(await seenFrom(team, revisionId)).toEqual([
      ['U6', false],
      ['U6', false],
    ]);
    expect(await seenFrom(team, team.revisionId)).toEqual([
      ['E2', false],
      [undefined, false],
    ]);
    const { exchangers } = await read(
      team.viewer,
      'revision',
      revisionId,
      'exchangers { threads { totalCount } }',
    );
    expect(exchangers.map(({ threads }) => threads.totalCount)).toEqual([0, 0, 0, 0, 0, 2, 0]);
  });

  it('is outdated only where its own exchanger, or its own period, changed', async () => {
    const team = await newTeam();
    for (const [exchangerName, periodName] of [['E4'], ['E6'], ['E6', 'P1'], ['E6', 'P2']]) {
      await start(team, { exchangerName, periodName });
    }
    const outdated = async (network) =>
      (await seenFrom(team, await team.addRevision(network))).map(([, is]) => is);
    expect(await outdated(shiftedNetwork(10))).toEqual([false, true, true, false]);
    expect(await outdated(shiftedNetwork(1e-5))).toEqual([false, false, false, false]);
  });

  it('is not outdated by a new price', async () => {
    const team = await newTeam();
    await start(team, { exchangerName: 'E1' });
    expect(await seenFrom(team, await withDearerSteam(team))).toEqual([['E1', false]]);
  });

  it('survives new names for its stream and its period', async () => {
    const team = await newTeam();
    const { designer, caseId, revisionId } = team;
    await start(team, { exchangerName: 'E2', periodName: 'P1' });
    const changes = [
      { changeStream: { name: 'H1', newName: 'Crude' } },
      { changePeriod: { name: 'P1', newName: 'Summer' } },
    ];
    await designer.mutate('caseEdit', { caseId, expectedVersion: 1, changes });
    const fields = 'revision { id diffFromParent { changed caseChanges { to } } }';
    const { revision } = await designer.mutate('revisionCarryForward', { revisionId }, fields);
    expect(revision.diffFromParent).toEqual({
      changed: false,
      caseChanges: [{ to: 'Summer' }, { to: 'Crude' }],
    });
    expect(await seenFrom(team, revision.id)).toEqual([['E2', false]]);
  });

  it('shows as outdated where it was removed, and stays in its review', async () => {
    const team = await newTeam();
    await start(team, { exchangerName: 'E5' });
    await start(team, {});
    const review = await openReview(team);
    const removing = await team.addRevision(networkWithoutE5());
    const later = await team.addRevision(networkWithoutE5());
    expect(await seenFrom(team, removing)).toEqual([[undefined, true]]);
    expect(await seenFrom(team, later)).toEqual([]);
    await review.move(later);
    expect(pairs(await review.read(PLACED))).toEqual([
      [undefined, true],
      [undefined, false],
    ]);
  });
});
