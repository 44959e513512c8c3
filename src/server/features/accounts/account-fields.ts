import { Ctx, FieldResolver, Query, Resolver, Root } from 'type-graphql';
import type { Context } from '../../graphql/context.js';
import { OpenToAnyone } from '../../graphql/conventions.js';
import type { User } from '../../platform/database/generated/client.js';
import { isSignUpOpen } from './sign-in.js';
import { UserType } from './user-types.js';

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

  @FieldResolver(() => Boolean, { description: 'Whether this is you.' })
  isViewer(@Root() user: User, @Ctx() context: Context) {
    return user.id === context.viewer?.user.id;
  }
}
