import { Ctx, FieldResolver, Query, Resolver, Root } from 'type-graphql';
import type { Context } from '../../graphql/context.js';
import { BeyondOneTeam, OpenToAnyone } from '../../graphql/conventions.js';
import { requireViewer } from '../../graphql/permissions.js';
import type { User } from '../../platform/database/generated/client.js';
import { isSignUpOpen } from './sign-in.js';
import { AccountType, ServerType, SignInMethodEnum, UserType, type SignInMethod } from './user-types.js';

const methodsOf = (works: Record<SignInMethod, boolean>) =>
  (Object.keys(works) as SignInMethod[]).filter((method) => works[method]);

@Resolver(() => UserType)
export class AccountFields {
  @OpenToAnyone()
  @Query(() => UserType, { nullable: true, description: 'You; null if you are not signed in.' })
  viewer(@Ctx() context: Context) {
    return context.viewer?.user ?? null;
  }

  @OpenToAnyone()
  @Query(() => Boolean, { description: 'Whether you could sign up without an invitation.' })
  isSignUpOpen(@Ctx() context: Context) {
    return isSignUpOpen(context);
  }

  @OpenToAnyone()
  @Query(() => ServerType, { description: 'What this server has been set up to do.' })
  server(@Ctx() { platform }: Context): ServerType {
    const { passwords, provider, smtpUrl } = platform.config;
    return {
      signInMethods: methodsOf({ PASSWORD: passwords, SINGLE_SIGN_ON: provider !== null }),
      providerName: provider?.name ?? null,
      sendsMail: smtpUrl !== undefined,
    };
  }

  @FieldResolver(() => Boolean, { description: 'Whether the account has been deleted. Its work stays.' })
  isDeleted(@Root() user: User) {
    return user.deletedAt !== null;
  }

  @FieldResolver(() => Boolean, { description: 'Whether this is you.' })
  isViewer(@Root() user: User, @Ctx() context: Context) {
    return user.id === context.viewer?.user.id;
  }
}

@Resolver(() => AccountType)
export class OwnAccountFields {
  @BeyondOneTeam()
  @Query(() => AccountType, { description: 'What only you see of your account.' })
  account(@Ctx() context: Context) {
    return requireViewer(context).user;
  }

  @FieldResolver(() => [SignInMethodEnum], { description: 'How you can sign in.' })
  async signInMethods(@Root() { id: userId, passwordHash }: User, @Ctx() { db, platform }: Context) {
    const { passwords, provider } = platform.config;
    return methodsOf({
      PASSWORD: passwords && passwordHash !== null,
      SINGLE_SIGN_ON: provider !== null && (await db.identity.count({ where: { userId } })) > 0,
    });
  }
}
