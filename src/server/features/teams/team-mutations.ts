import { Ctx, ID, InputType, Int, Mutation, Resolver } from 'type-graphql';
import type { Context } from '../../graphql/context.js';
import { BeyondOneTeam } from '../../graphql/conventions.js';
import { Has, Input, MayHave } from '../../graphql/fields.js';
import { payloadType } from '../../graphql/payload.js';
import { teamNode } from './load-team.js';
import { TeamType } from './team-types.js';
import { createTeam, updateTeam } from './write-team.js';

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

@Resolver()
export class TeamMutations {
  @BeyondOneTeam()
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
