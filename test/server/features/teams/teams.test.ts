import { describe, expect, test } from 'vitest';
import { createStarterTeam } from '../../../../src/server/features/runs/starter-team.js';
import { renewStarterClaim } from '../../../../src/server/features/teams/write-invitation.js';
import { clientOf, faultsOf } from '../../../support/client.js';
import { siteCase } from '../../../support/plant-cases.js';
import { paperCase, rowId, seedTeam, seedUser, type SeededTeam } from '../../../support/team.js';
import { useServer } from '../../../support/use-server.js';

const server = useServer();

const invite = ({ owner, teamId }: SeededTeam, role = 'DESIGNER') =>
  owner.mutate('invitationCreate', { teamId, role }, 'code invitation { id }');

const teamAs = async (client, teamId: string, selection: string) =>
  (await client.query(`query ($teamId: ID!) { team(id: $teamId) { ${selection} } }`, { teamId })).team;

test('a new team has its maker as owner, and is listed by name', async () => {
  const user = await seedUser(server, 'Owner');
  const selection = 'team { name requiredApprovals viewerRole members { nodes { role user { name } } } }';
  expect((await user.mutate('teamCreate', { name: ' Utilities ' }, selection)).team).toEqual({
    name: 'Utilities',
    requiredApprovals: 1,
    viewerRole: 'OWNER',
    members: { nodes: [{ role: 'OWNER', user: { name: 'Owner' } }] },
  });
  await user.mutate('teamCreate', { name: 'crude unit' });
  expect((await user.query('{ teams { nodes { name } } }')).teams.nodes).toEqual([
    { name: 'crude unit' },
    { name: 'Utilities' },
  ]);
});

test('an update changes only what it gives, and reports every fault', async () => {
  const { owner, teamId } = await seedTeam(server);
  const { team } = await owner.mutate(
    'teamUpdate',
    { teamId, requiredApprovals: 2 },
    'team { name requiredApprovals }',
  );
  expect(team).toEqual({ name: 'Process design', requiredApprovals: 2 });
  const bad = { teamId, name: 'x'.repeat(201), requiredApprovals: 0 };
  expect(faultsOf(await owner.attempt('teamUpdate', bad))).toEqual([
    'LIMIT_EXCEEDED name',
    'INVALID requiredApprovals',
  ]);
});

test('a team says what each role may do, and shows invitations to owners alone', async () => {
  const team = await seedTeam(server);
  await invite(team);
  const selection = 'viewerCanManage viewerCanDesign viewerCanReview invitations { totalCount }';
  const seen = [team.owner, team.designer, team.reviewer, team.viewer].map(async (member) =>
    Object.values(await teamAs(member, team.teamId, selection)),
  );
  expect(await Promise.all(seen)).toEqual([
    [true, true, true, { totalCount: 1 }],
    [false, true, true, null],
    [false, false, true, null],
    [false, false, false, null],
  ]);
});

describe('an invitation', () => {
  const preview = async (code: string) => {
    const text = 'query ($code: String!) { invitationPreview(code: $code) { teamName role } }';
    return (await clientOf(server).query(text, { code })).invitationPreview;
  };

  test('lets in one of ten who use it at once', async () => {
    const team = await seedTeam(server);
    const { code } = await invite(team);
    expect(await preview(code)).toEqual({ teamName: 'Process design', role: 'DESIGNER' });
    const users = await Promise.all(Array.from({ length: 10 }, () => seedUser(server)));
    const payloads = await Promise.all(
      users.map((user) => user.attempt('invitationAccept', { code }, 'team { viewerRole }')),
    );
    expect(payloads.flatMap((payload) => payload.team ?? [])).toEqual([{ viewerRole: 'DESIGNER' }]);
    expect(
      await teamAs(team.owner, team.teamId, 'members { totalCount } invitations { totalCount }'),
    ).toEqual({
      members: { totalCount: 5 },
      invitations: { totalCount: 0 },
    });
    expect(await preview(code)).toBeNull();
  });

  test('says when it has expired or was withdrawn', async () => {
    const team = await seedTeam(server);
    const [expired, revoked, user] = await Promise.all([invite(team), invite(team), seedUser(server)]);
    const where = { id: rowId('Invitation', expired.invitation.id) };
    await server.db.invitation.update({ where, data: { expiresAt: new Date(Date.now() - 1) } });
    await team.owner.mutate('invitationRevoke', { invitationId: revoked.invitation.id });
    const refusal = async ({ code }) =>
      (await user.attempt('invitationAccept', { code })).userErrors[0].message;
    expect(await refusal(expired)).toContain('has expired');
    expect(await refusal(revoked)).toContain('was withdrawn');
  });

  test("neither changes a member's role nor is used up by one", async () => {
    const team = await seedTeam(server);
    const { code } = await invite(team, 'OWNER');
    expect(faultsOf(await team.viewer.attempt('invitationAccept', { code }))).toEqual(['CONFLICT code']);
    expect(await teamAs(team.viewer, team.teamId, 'viewerRole')).toEqual({ viewerRole: 'VIEWER' });
    expect(await preview(code)).not.toBeNull();
  });

  test('lapses when the owner who made it is removed', async () => {
    const team = await seedTeam(server);
    const { code } = await invite(team, 'OWNER');
    const successor = await team.addMember('OWNER');
    await successor.mutate('memberRemove', { teamId: team.teamId, userId: team.owner.id });
    expect(faultsOf(await team.owner.attempt('invitationAccept', { code }))).toEqual(['INVALID code']);
  });
});

describe('members', () => {
  test('anyone may leave, and what they made keeps their name', async () => {
    const { designer, viewer, teamId } = await seedTeam(server);
    expect(
      (await designer.mutate('memberRemove', { teamId, userId: designer.id }, 'team { id }')).team,
    ).toBeNull();
    expect(await teamAs(designer, teamId, 'id')).toBeNull();
    expect(
      (await teamAs(viewer, teamId, 'cases { nodes { latestRevision { author { name } } } }')).cases.nodes,
    ).toEqual([{ latestRevision: { author: { name: 'Designer' } } }]);
  });

  test('the last owner can neither leave nor step down', async () => {
    const { owner, designer, teamId } = await seedTeam(server);
    const self = { teamId, userId: owner.id };
    expect(faultsOf(await owner.attempt('memberRemove', self))).toEqual(['INVALID userId']);
    expect(faultsOf(await owner.attempt('memberRoleChange', { ...self, role: 'VIEWER' }))).toEqual([
      'INVALID userId',
    ]);
    await owner.mutate('memberRoleChange', { teamId, userId: designer.id, role: 'OWNER' });
    await owner.mutate('memberRemove', self);
  });

  test('of five owners who step down or remove each other at once, one is left', async () => {
    const { owner, teamId, addMember } = await seedTeam(server);
    const owners = [owner, ...(await Promise.all([1, 2, 3, 4].map(() => addMember('OWNER'))))];
    await Promise.all(
      owners.flatMap((each, at) => [
        each.attempt('memberRemove', { teamId, userId: owners[(at + 1) % 5].id }),
        each.attempt('memberRoleChange', { teamId, userId: each.id, role: 'VIEWER' }),
      ]),
    );
    expect(
      await server.db.membership.count({ where: { teamId: rowId('Team', teamId), role: 'OWNER' } }),
    ).toBe(1);
  });

  test('a user of another team is no member', async () => {
    const [{ owner, teamId }, outsider] = await Promise.all([seedTeam(server), seedUser(server)]);
    const input = { teamId, userId: outsider.id, role: 'VIEWER' };
    expect(faultsOf(await owner.attempt('memberRoleChange', input))).toEqual(['NOT_FOUND userId']);
  });
});

describe('the starter team', () => {
  const empty = useServer();

  test('is made once, and can be claimed once, by the latest code', async () => {
    const made = await Promise.all(
      [1, 2].map(() => createStarterTeam(empty.platform, paperCase(), [siteCase()])),
    );
    expect(made.filter(Boolean)).toHaveLength(1);
    const [earlier, code] = [await renewStarterClaim(empty.db), await renewStarterClaim(empty.db)];
    const user = await seedUser(empty);
    expect(faultsOf(await user.attempt('invitationAccept', { code: earlier }))).toEqual(['INVALID code']);
    const selection =
      'team { viewerRole cases { nodes { name } } runs { nodes { author { id } settings { method } } } }';
    expect((await user.mutate('invitationAccept', { code }, selection)).team).toEqual({
      viewerRole: 'OWNER',
      cases: { nodes: [paperCase(), siteCase()].map(({ name }) => ({ name })) },
      runs: { nodes: ['SIMULTANEOUS', 'HYBRID'].map((method) => ({ author: null, settings: { method } })) },
    });
    expect(await renewStarterClaim(empty.db)).toBeNull();
  });
});
