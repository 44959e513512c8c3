import { Ctx, Mutation, Resolver } from 'type-graphql';
import { z } from 'zod';
import { nameShape, parseShape } from '../../../engine/model/shape.js';
import type { Context } from '../../graphql/context.js';
import { BeyondOneTeam, NeedsSession, OpenToAnyone } from '../../graphql/conventions.js';
import { Input } from '../../graphql/fields.js';
import { payloadType } from '../../graphql/payload.js';
import { viewerId } from '../../graphql/permissions.js';
import { ProfileUpdateInput, PasswordChangeInput, SignInInput } from './account-inputs.js';
import { changePassword } from './passwords.js';
import { signIn, signOut } from './sign-in.js';
import { UserType } from './user-types.js';

export const TOKEN_DESCRIPTION =
  'Send it as `Authorization: Bearer`; it lasts 30 days. A browser also gets it as a cookie.';
const SignInPayload = payloadType('signIn', {
  token: [() => String, TOKEN_DESCRIPTION],
  user: [() => UserType, 'You.'],
});
const SignOutPayload = payloadType('signOut');
const PasswordChangePayload = payloadType('passwordChange', { user: [() => UserType, 'You.'] });
const ProfileUpdatePayload = payloadType('profileUpdate', { user: [() => UserType, 'You.'] });

@Resolver()
export class AccountMutations {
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

  @BeyondOneTeam()
  @Mutation(() => ProfileUpdatePayload, { description: 'Changes your name.' })
  async profileUpdate(@Input(() => ProfileUpdateInput) input: ProfileUpdateInput, @Ctx() context: Context) {
    const data = parseShape(z.object({ name: nameShape.trim() }), input);
    return { user: await context.db.user.update({ where: { id: viewerId(context) }, data }) };
  }
}
