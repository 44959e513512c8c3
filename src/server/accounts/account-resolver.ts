import { Ctx, FieldResolver, InputType, Mutation, Query, Resolver, Root } from 'type-graphql';
import { z } from 'zod';
import { nameShape, parseShape } from '../../engine/model/shape.js';
import type { User } from '../database/generated/client.js';
import type { Context } from '../graphql/context.js';
import { NeedsSession, OpenToAnyone } from '../graphql/conventions.js';
import { Has, Input, MayHave } from '../graphql/fields.js';
import { payloadType } from '../graphql/payload.js';
import { viewerId } from '../graphql/permissions.js';
import { TeamType } from '../teams/team-type.js';
import { changePassword } from './passwords.js';
import { isSignUpOpen, signIn, signOut, signUp } from './sign-in.js';
import { UserType } from './user-type.js';

@InputType({ description: 'Who is signing in.' })
class SignInInput {
  @Has(() => String, 'In any letter case.') email!: string;
  @Has(() => String, 'At least 8 characters.') password!: string;
}

@InputType({ description: 'A new account.' })
class SignUpInput extends SignInInput {
  @Has(() => String, 'What others see.') name!: string;
  @MayHave(() => String, 'Joins a team in the same step. Needed unless `isSignUpOpen`.')
  invitationCode?: string | null;
}

@InputType({ description: 'The old password and the new.' })
class PasswordChangeInput {
  @Has(() => String, 'Proves that it is you.') currentPassword!: string;
  @Has(() => String, 'At least 8 characters.') newPassword!: string;
}

@InputType({ description: 'New details for your account.' })
class ProfileUpdateInput {
  @Has(() => String, 'What others see.') name!: string;
}

const TOKEN = 'Send it as `Authorization: Bearer`; it lasts 30 days. A browser also gets it as a cookie.';

const SignUpPayload = payloadType('signUp', {
  token: [() => String, TOKEN],
  user: [() => UserType, 'You.'],
  team: [() => TeamType, 'The team that the invitation was for.'],
});
const SignInPayload = payloadType('signIn', { token: [() => String, TOKEN], user: [() => UserType, 'You.'] });
const SignOutPayload = payloadType('signOut');
const PasswordChangePayload = payloadType('passwordChange', { user: [() => UserType, 'You.'] });
const ProfileUpdatePayload = payloadType('profileUpdate', { user: [() => UserType, 'You.'] });

@Resolver(() => UserType)
export class AccountResolver {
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

  @OpenToAnyone()
  @Mutation(() => SignUpPayload, { description: 'Creates an account and signs it in.' })
  signUp(@Input(() => SignUpInput) input: SignUpInput, @Ctx() context: Context) {
    return signUp(context, input);
  }

  @OpenToAnyone()
  @Mutation(() => SignInPayload, { description: 'Signs in with a password. Wrong attempts are limited.' })
  signIn(@Input(() => SignInInput) input: SignInInput, @Ctx() context: Context) {
    return signIn(context, input);
  }

  @OpenToAnyone()
  @Mutation(() => SignOutPayload, { description: 'Ends the sign-in of this request, and clears its cookie.' })
  signOut(@Ctx() context: Context) {
    return signOut(context);
  }

  @NeedsSession()
  @Mutation(() => PasswordChangePayload, {
    description: 'Changes your password and ends your other sign-ins.',
  })
  async passwordChange(
    @Input(() => PasswordChangeInput) input: PasswordChangeInput,
    @Ctx() context: Context,
  ) {
    return { user: await changePassword(context, input) };
  }

  @Mutation(() => ProfileUpdatePayload, { description: 'Changes your name.' })
  async profileUpdate(@Input(() => ProfileUpdateInput) input: ProfileUpdateInput, @Ctx() context: Context) {
    const data = parseShape(z.object({ name: nameShape.trim() }), input);
    return { user: await context.db.user.update({ where: { id: viewerId(context) }, data }) };
  }
}
