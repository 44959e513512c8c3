import { Args, Ctx, FieldResolver, ID, InputType, Int, Mutation, Query, Resolver, Root } from 'type-graphql';
import type { Team } from '../database/generated/client.js';
import { PageArgs } from '../graphql/connection.js';
import type { Context } from '../graphql/context.js';
import { Has, IdArg, Input, MayHave } from '../graphql/fields.js';
import { paginate, sql } from '../graphql/paginate.js';
import { payloadType } from '../graphql/payload.js';
import { can, viewerId, viewerRole } from '../graphql/permissions.js';
import { teamNode } from './load-team.js';
import { RoleEnum, TeamConnection, TeamType } from './team-type.js';
import { createTeam, updateTeam } from './teams.js';

const APPROVALS = 'How many approvals a review needs, from 1 to 20.';

@InputType({ description: 'A new team.' })
class TeamCreateInput {
  @Has(() => String, 'What it is called.') name!: string;
  @MayHave(() => Int, `${APPROVALS} 1 if not given.`) requiredApprovals?: number | null;
}

@InputType({ description: 'New details for a team. What is not given stays.' })
class TeamUpdateInput {
  @Has(() => ID, 'The team.') teamId!: string;
  @MayHave(() => String, 'What it is called.') name?: string | null;
  @MayHave(() => Int, APPROVALS) requiredApprovals?: number | null;
}

const CreatePayload = payloadType('teamCreate', { team: [() => TeamType, 'The new team.'] });
const UpdatePayload = payloadType('teamUpdate', { team: [() => TeamType, 'The team.'] });

@Resolver(() => TeamType)
export class TeamResolver {
  @Query(() => TeamType, { nullable: true, description: 'A team of which you are a member; otherwise null.' })
  team(@IdArg() id: string, @Ctx() context: Context) {
    return teamNode.find(context, id);
  }

  @Query(() => TeamConnection, { description: 'The teams of which you are a member, by name.' })
  teams(@Args(() => PageArgs) page: PageArgs, @Ctx() context: Context) {
    return paginate(context, page, {
      from: sql`"Team" t JOIN "Membership" m ON m."teamId" = t.id`,
      parent: [sql`m."userId"`, viewerId(context)],
      sortBy: { column: sql`lower(t.name)`, type: 'text' },
      direction: 'ASC',
    });
  }

  @FieldResolver(() => RoleEnum, { description: 'Your role in it.' })
  viewerRole(@Root() team: Team, @Ctx() context: Context) {
    return viewerRole(context, team.id);
  }

  @FieldResolver(() => Boolean, {
    description: 'Whether you may change it, its members and its invitations.',
  })
  viewerCanManage(@Root() team: Team, @Ctx() context: Context) {
    return can(context, team.id, 'manage');
  }

  @FieldResolver(() => Boolean, { description: 'Whether you may write cases, runs and revisions in it.' })
  viewerCanDesign(@Root() team: Team, @Ctx() context: Context) {
    return can(context, team.id, 'design');
  }

  @FieldResolver(() => Boolean, { description: 'Whether you may comment and review in it.' })
  viewerCanReview(@Root() team: Team, @Ctx() context: Context) {
    return can(context, team.id, 'review');
  }

  @Mutation(() => CreatePayload, { description: 'Creates a team with you as its owner.' })
  async teamCreate(@Input(() => TeamCreateInput) input: TeamCreateInput, @Ctx() context: Context) {
    return { team: await createTeam(context, input) };
  }

  @Mutation(() => UpdatePayload, {
    description: 'Renames a team, or sets how many approvals its reviews need.',
  })
  async teamUpdate(@Input(() => TeamUpdateInput) input: TeamUpdateInput, @Ctx() context: Context) {
    const { id } = await teamNode.require(context, input.teamId, 'manage', ['teamId']);
    return { team: await updateTeam(context, id, input) };
  }
}
