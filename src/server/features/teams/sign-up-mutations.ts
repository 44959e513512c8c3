import { Ctx, InputType, Mutation, Resolver } from 'type-graphql';
import type { Context } from '../../graphql/context.js';
import { OpenToAnyone } from '../../graphql/conventions.js';
import { Has, Input, MayHave } from '../../graphql/fields.js';
import { payloadType } from '../../graphql/payload.js';
import { SignInInput } from '../accounts/account-inputs.js';
import { TOKEN_DESCRIPTION } from '../accounts/account-mutations.js';
import { UserType } from '../accounts/user-types.js';
import { signUp } from './sign-up.js';
import { TeamType } from './team-types.js';

@InputType({ description: 'A new account.' })
class SignUpInput extends SignInInput {
  @Has(() => String, 'What others see.') name!: string;
  @MayHave(() => String, 'Joins a team in the same step. Needed unless `isSignUpOpen`.')
  invitationCode?: string | null;
}

const SignUpPayload = payloadType('signUp', {
  token: [() => String, TOKEN_DESCRIPTION],
  user: [() => UserType, 'You.'],
  team: [() => TeamType, 'The team that the invitation was for.'],
});

@Resolver()
export class SignUpMutations {
  @OpenToAnyone()
  @Mutation(() => SignUpPayload, { description: 'Creates an account and signs it in.' })
  signUp(@Input(() => SignUpInput) input: SignUpInput, @Ctx() context: Context) {
    return signUp(context, input);
  }
}
