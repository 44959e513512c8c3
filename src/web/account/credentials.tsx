import { useState } from 'react';
import { useAction } from '../api/use-action.js';
import { SignInDocument, SignUpDocument } from '../generated/graphql.js';
import { Button } from '../ui/button.js';
import { TextField } from '../ui/fields.js';
import { Form } from '../ui/form.js';
import { useFields } from '../ui/use-fields.js';

export const PASSWORD_HINT = 'At least 8 characters.';

interface CredentialsProps {
  canSignUp: boolean;
  /** With a code, the form starts as that for a new account, which joins the code's team. */
  invitationCode?: string;
  onJoined?: (teamId: string) => unknown;
}

/** Signs in or makes an account. Neither asks for the token: the session is a cookie that scripts cannot read. */
export function Credentials({ canSignUp, invitationCode, onJoined }: CredentialsProps) {
  const [isNew, setIsNew] = useState(invitationCode !== undefined);
  const [{ name, ...credentials }, bind] = useFields({ name: '', email: '', password: '' });
  const signIn = useAction(SignInDocument);
  const signUp = useAction(SignUpDocument);

  async function submit(): Promise<void> {
    if (!isNew) return void (await signIn.run({ input: credentials }));
    const team = (await signUp.run({ input: { ...credentials, name, invitationCode } }))?.team;
    if (team) onJoined?.(team.id);
  }
  return (
    <Form
      action={isNew ? signUp : signIn}
      onSubmit={submit}
      submit={isNew ? 'Create account' : 'Sign in'}
      buttons={
        canSignUp && (
          <Button variant="quiet" onClick={() => setIsNew(!isNew)}>
            {isNew ? 'I have an account' : 'I am new here'}
          </Button>
        )
      }
    >
      {isNew && <TextField label="Name" autoComplete="name" required autoFocus {...bind('name')} />}
      <TextField
        label="Email"
        type="email"
        autoComplete="username"
        required
        autoFocus={!isNew}
        {...bind('email')}
      />
      <TextField
        label="Password"
        type="password"
        required
        autoComplete={isNew ? 'new-password' : 'current-password'}
        hint={isNew && PASSWORD_HINT}
        {...bind('password')}
      />
    </Form>
  );
}
