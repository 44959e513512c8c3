import { Ctx, InputType, Mutation, Query, Resolver } from 'type-graphql';
import type { Context } from '../../graphql/context.js';
import { OpenToAnyone } from '../../graphql/conventions.js';
import { Input, MayHave } from '../../graphql/fields.js';
import { payloadType } from '../../graphql/payload.js';
import { UserType } from '../accounts/user-types.js';
import { linkIdentity, pendingLink } from './link-identity.js';

@InputType({ description: 'The proof that an account is yours.' })
class IdentityLinkInput {
  @MayHave(() => String, 'That of the account with the same address. Without it, you must be signed in.')
  password?: string | null;
}

const LinkPayload = payloadType('identityLink', { user: [() => UserType, 'You.'] });

@Resolver()
export class SignOnMutations {
  @OpenToAnyone()
  @Query(() => String, {
    nullable: true,
    description: 'The address of the single sign-on that waits in this browser for `identityLink`, if any.',
  })
  async unlinkedIdentityEmail(@Ctx() context: Context) {
    return (await pendingLink(context))?.email;
  }

  @OpenToAnyone()
  @Mutation(() => LinkPayload, {
    description: 'Lets the single sign-on that this browser has just passed open an existing account.',
  })
  identityLink(@Input(() => IdentityLinkInput) { password }: IdentityLinkInput, @Ctx() context: Context) {
    return linkIdentity(context, password);
  }
}
