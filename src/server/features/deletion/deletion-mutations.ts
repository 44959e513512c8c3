import { Ctx, FieldResolver, ID, InputType, Mutation, Resolver, Root } from 'type-graphql';
import type { Context } from '../../graphql/context.js';
import { NeedsSession } from '../../graphql/conventions.js';
import { Has, Input, MayHave } from '../../graphql/fields.js';
import { payloadType } from '../../graphql/payload.js';
import { can } from '../../graphql/permissions.js';
import type { Case } from '../../platform/database/generated/client.js';
import { CaseType } from '../cases/case-types.js';
import { caseNode } from '../cases/load-case.js';
import { teamNode } from '../teams/load-team.js';
import { deleteAccount } from './delete-account.js';
import { deleteCase, deleteTeam } from './delete-cases.js';

@InputType({ description: 'The case to delete.' })
class CaseDeleteInput {
  @Has(() => ID, 'An archived case.') caseId!: string;
}

@InputType({ description: 'The team to delete.' })
class TeamDeleteInput {
  @Has(() => ID, 'The team.') teamId!: string;
}

@InputType({ description: 'The proof that it is you who deletes your account.' })
class AccountDeleteInput {
  @MayHave(() => String, 'Needed where `Account.signInMethods` has `PASSWORD`.') password?: string | null;
}

const CasePayload = payloadType('caseDelete');
const TeamPayload = payloadType('teamDelete');
const AccountPayload = payloadType('accountDelete');

@Resolver()
export class DeletionMutations {
  @Mutation(() => CasePayload, {
    description:
      'Deletes an archived case for good, with its versions, runs, revisions, reviews and threads.',
  })
  async caseDelete(@Input(() => CaseDeleteInput) { caseId }: CaseDeleteInput, @Ctx() context: Context) {
    await deleteCase(context, await caseNode.require(context, caseId, 'manage', ['caseId']));
  }

  @Mutation(() => TeamPayload, {
    description: 'Deletes a team for good, with all its cases. Its runs are stopped.',
  })
  async teamDelete(@Input(() => TeamDeleteInput) { teamId }: TeamDeleteInput, @Ctx() context: Context) {
    await deleteTeam(context, (await teamNode.require(context, teamId, 'manage', ['teamId'])).id);
  }

  @NeedsSession()
  @Mutation(() => AccountPayload, {
    description: 'Deletes your account for good. What you made stays, by "Deleted user".',
  })
  accountDelete(@Input(() => AccountDeleteInput) { password }: AccountDeleteInput, @Ctx() context: Context) {
    return deleteAccount(context, password);
  }
}

@Resolver(() => CaseType)
export class CaseDeletion {
  @FieldResolver(() => Boolean, {
    description: 'Whether you may delete it: it is archived, and you are an owner.',
  })
  async viewerCanDelete(@Root() { archivedAt, teamId }: Case, @Ctx() context: Context) {
    return archivedAt !== null && can(context, teamId, 'manage');
  }
}
