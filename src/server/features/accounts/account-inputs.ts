import { InputType } from 'type-graphql';
import { Has } from '../../graphql/fields.js';

@InputType({ description: 'Who is signing in.' })
export class SignInInput {
  @Has(() => String, 'In any letter case.') email!: string;
  @Has(() => String, 'At least 8 characters.') password!: string;
}

@InputType({ description: 'The old password and the new.' })
export class PasswordChangeInput {
  @Has(() => String, 'Proves that it is you.') currentPassword!: string;
  @Has(() => String, 'At least 8 characters.') newPassword!: string;
}

@InputType({ description: 'New details for your account.' })
export class ProfileUpdateInput {
  @Has(() => String, 'What others see.') name!: string;
}

@InputType({ description: 'Who has forgotten their password.' })
export class PasswordResetRequestInput {
  @Has(() => String, 'The address of the account.') email!: string;
}

@InputType({ description: 'A new password in place of a forgotten one.' })
export class PasswordResetInput {
  @Has(() => String, 'The end of the link in the mail.') code!: string;
  @Has(() => String, 'At least 8 characters.') newPassword!: string;
}
