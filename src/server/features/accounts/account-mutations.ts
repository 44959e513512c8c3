import { Ctx, Mutation, Resolver } from 'type-graphql';
import { z } from 'zod';
import { nameShape, parseShape } from '../../../engine/model/shape.js';
import type { Context } from '../../graphql/context.js';
import { BeyondOneTeam, NeedsSession, OpenToAnyone } from '../../graphql/conventions.js';
import { Input } from '../../graphql/fields.js';
import { payloadType } from '../../graphql/payload.js';
import { requireViewer } from '../../graphql/permissions.js';
import {
  ProfileUpdateInput,
  PasswordChangeInput,
  PasswordResetInput,
  PasswordResetRequestInput,
  SignInInput,
} from './account-inputs.js';
import { completePasswordReset, requestPasswordReset } from './password-reset.js';
import { changePassword } from './passwords.js';
import { signIn, signOut } from './sign-in.js';
import { UserType } from './user-types.js';

export const TOKEN_DESCRIPTION =
  'Send it as `Authorization: Bearer`; it lasts 30 days. A browser also gets it as a cookie.';
export const entryPayload = (mutation: string) =>
  payloadType(mutation, { token: [() => String, TOKEN_DESCRIPTION], user: [() => UserType, 'You.'] });

const SignInPayload = entryPayload('signIn');
const PasswordResetPayload = entryPayload('passwordReset');
const PasswordResetRequestPayload = payloadType('passwordResetRequest');
const SignOutPayload = payloadType('signOut');
const PasswordChangePayload = payloadType('passwordChange', { user: [() => UserType, 'You.'] });
const ProfileUpdatePayload = payloadType('profileUpdate', { user: [() => UserType, 'You.'] });

const MOST_FORMER_NAMES = 100;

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

  @OpenToAnyone()
  @Mutation(() => PasswordResetRequestPayload, {
    description:
      'Mails a link with which to choose a new password. The answer is the same for every address.',
  })
  passwordResetRequest(
    @Input(() => PasswordResetRequestInput) input: PasswordResetRequestInput,
    @Ctx() context: Context,
  ) {
    return requestPasswordReset(context, input);
  }

  @OpenToAnyone()
  @Mutation(() => PasswordResetPayload, {
    description: 'Sets a new password by such a link, ends every sign-in and API token, and signs you in.',
  })
  passwordReset(@Input(() => PasswordResetInput) input: PasswordResetInput, @Ctx() context: Context) {
    return completePasswordReset(context, input);
  }

  @BeyondOneTeam()
  @Mutation(() => ProfileUpdatePayload, { description: 'Changes your name.' })
  async profileUpdate(@Input(() => ProfileUpdateInput) input: ProfileUpdateInput, @Ctx() context: Context) {
    const { name } = parseShape(z.object({ name: nameShape.trim() }), input);
    const { user } = requireViewer(context);
    const formerNames = [...new Set([user.name, ...user.formerNames])].slice(0, MOST_FORMER_NAMES);
    return {
      user: await context.db.user.update({
        where: { id: user.id, deletedAt: null },
        data: { name, formerNames },
      }),
    };
  }
}
