import { z } from 'zod';
import { nameShape, parseShape } from '../../../engine/model/shape.js';
import type { Context } from '../../graphql/context.js';
import { viewerId } from '../../graphql/permissions.js';
import type { Team } from '../../platform/database/generated/client.js';
import { recordActivity } from '../../platform/record-activity.js';
import { lockTeam } from './load-team.js';
import { refreshOpenReviews } from './review-status.js';
import { addMember } from './write-member.js';

const teamShape = z.object({ name: nameShape.trim(), requiredApprovals: z.int().min(1).max(20).optional() });

export function createTeam(context: Context, input: unknown): Promise<Team> {
  const details = parseShape(teamShape, input);
  const userId = viewerId(context);
  return context.db.$transaction(async (tx) => {
    const team = await tx.team.create({ data: details });
    await addMember(tx, { teamId: team.id, userId, role: 'OWNER' });
    const summary = `created the team "${team.name}"`;
    await recordActivity(tx, { teamId: team.id, actorId: userId, kind: 'TEAM_CREATED', summary });
    return team;
  });
}

export function updateTeam(context: Context, teamId: string, input: unknown): Promise<Team> {
  const data = parseShape(teamShape.partial(), input);
  return context.db.$transaction(async (tx) => {
    const old = await lockTeam(tx, teamId);
    const team = await tx.team.update({ where: { id: teamId }, data });
    const record = (summary: string) =>
      recordActivity(tx, { teamId, actorId: viewerId(context), kind: 'TEAM_UPDATED', summary });
    if (team.name !== old.name) await record(`renamed the team from "${old.name}" to "${team.name}"`);
    if (team.requiredApprovals !== old.requiredApprovals) {
      await record(`set the approvals that a review needs to ${team.requiredApprovals}`);
      await refreshOpenReviews(tx, teamId);
    }
    return team;
  });
}
