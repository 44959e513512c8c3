import { ObjectType } from 'type-graphql';
import { enumType, Has, MayHave } from '../../graphql/fields.js';
import { Node } from '../../graphql/node.js';

/** Its root is a `User` row. */
@ObjectType('User', { implements: Node, description: 'A person with an account, or who had one.' })
export class UserType {
  @Has(() => String, 'What others see; "Deleted user" once the account is deleted.') name!: string;
  @Has(() => String, 'What they sign in with, in lower case. The server does not verify it.') email!: string;
}

export type SignInMethod = 'PASSWORD' | 'SINGLE_SIGN_ON';

export const SignInMethodEnum = enumType('SignInMethod', 'A way to sign in.', {
  PASSWORD: ['PASSWORD', 'With `signIn`.'],
  SINGLE_SIGN_ON: ['SINGLE_SIGN_ON', 'In a browser, at `/sso/start`.'],
});

/** Its root is the viewer's `User` row. */
@ObjectType('Account', { description: 'What only you see of your account.' })
export class AccountType {}

@ObjectType('Server', { description: 'What this server has been set up to do.' })
export class ServerType {
  @Has(() => [SignInMethodEnum], 'How one can sign in.') signInMethods!: SignInMethod[];
  @MayHave(() => String, 'What its single sign-on is called; null without one.') providerName!: string | null;
  @Has(() => Boolean, 'Whether it sends mail.') sendsMail!: boolean;
}
