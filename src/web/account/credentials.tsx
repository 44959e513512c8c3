import { useState } from 'react';
import { useLocation } from 'react-router';
import { useAction } from '../api/use-action.js';
import { SignInDocument, SignUpDocument } from '../generated/graphql.js';
import { paths } from '../paths.js';
import { useSession } from '../shell/session.js';
import { Button, ButtonLink } from '../ui/button.js';
import { TextField } from '../ui/fields.js';
import { Form } from '../ui/form.js';
import { useFields } from '../ui/use-fields.js';

const PASSWORD_HINT = 'At least 8 characters.';

export const NEW_PASSWORD = {
  label: 'New password',
  type: 'password',
  autoComplete: 'new-password',
  required: true,
  hint: PASSWORD_HINT,
};

export function ForgotLink() {
  const { sendsMail, signInMethods } = useSession().server;
  if (!sendsMail || !signInMethods.includes('PASSWORD')) return null;
  return (
    <ButtonLink variant="quiet" to="/reset-password">
      Forgot password
    </ButtonLink>
  );
}

interface CredentialsProps {
  canSignUp: boolean;
  /** With a code, the form starts as that for a new account, which joins the code's team. */
  invitationCode?: string;
  onJoined?: (teamId: string) => unknown;
}

/** Signs in or makes an account. Neither asks for the token: the session is a cookie that scripts cannot read. */
function PasswordForm({ canSignUp, invitationCode, onJoined }: CredentialsProps) {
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
        <>
          {canSignUp && (
            <Button variant="quiet" onClick={() => setIsNew(!isNew)}>
              {isNew ? 'I have an account' : 'I am new here'}
            </Button>
          )}
          {!isNew && <ForgotLink />}
        </>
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

/** The ways in that the server offers. Each leads back to the page that shows them. */
export function Credentials(props: CredentialsProps) {
  const { providerName, signInMethods } = useSession().server;
  const { pathname, search } = useLocation();
  const takesPasswords = signInMethods.includes('PASSWORD');
  return (
    <>
      {providerName && (
        <a className={takesPasswords ? 'button' : 'button primary'} href={paths.signOn(pathname + search)}>
          Continue with {providerName}
        </a>
      )}
      {takesPasswords && <PasswordForm {...props} />}
    </>
  );
}
