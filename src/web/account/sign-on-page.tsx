import { useState } from 'react';
import { useNavigate } from 'react-router';
import { useAction } from '../api/use-action.js';
import { useLoad } from '../api/use-load.js';
import { IdentityLinkDocument, UnlinkedIdentityDocument } from '../generated/graphql.js';
import { useSession } from '../shell/session.js';
import { ButtonLink } from '../ui/button.js';
import { Card } from '../ui/card.js';
import { TextField } from '../ui/fields.js';
import { Form } from '../ui/form.js';
import { Loaded } from '../ui/states.js';
import { useSearchParam } from '../ui/use-url.js';
import { ForgotLink } from './credentials.js';

const EXPIRED = 'It took too long, or it was begun in another browser or tab. Begin again.';

const FAILURES = new Map([
  [
    'provider',
    "The provider could not be reached, or its answer was not valid. The server's log has the cause.",
  ],
  ['denied', 'It was cancelled, or the provider does not let you in.'],
  ['no-email', 'The provider gave no email address for you.'],
  ['unverified', 'The provider has not verified your email address.'],
  ['domain', 'This server does not take addresses at your domain.'],
  ['invitation', 'A new account here needs an invitation. Open its link, and sign in from there.'],
  ['taken', 'That identity is linked to an account already.'],
]);

function Failure({ failure }: { failure?: string }) {
  return (
    <Card title="Single sign-on failed">
      <p role="alert">{FAILURES.get(failure ?? '') ?? EXPIRED}</p>
      <ButtonLink to="/">Back</ButtonLink>
    </Card>
  );
}

function LinkForm({ email }: { email: string }) {
  const { viewer } = useSession();
  const [to] = useSearchParam('to');
  const [password, setPassword] = useState('');
  const action = useAction(IdentityLinkDocument);
  const navigate = useNavigate();
  async function link(): Promise<void> {
    if (!(await action.run({ password: viewer ? null : password }))) return;
    await navigate(to && /^\/\w/.test(to) ? to : '/', { replace: true });
  }
  return (
    <Card title="Link your account">
      <Form action={action} onSubmit={link} submit="Link account" buttons={!viewer && <ForgotLink />}>
        {viewer ? (
          <p>
            Signing on as <strong>{email}</strong> will open the account of {viewer.name} ({viewer.email}).
          </p>
        ) : (
          <>
            <p>
              An account has the address <strong>{email}</strong> already. Give its password once, and single
              sign-on will open it.
            </p>
            <TextField
              label="Password"
              type="password"
              autoComplete="current-password"
              required
              autoFocus
              value={password}
              onChange={setPassword}
            />
          </>
        )}
      </Form>
    </Card>
  );
}

/** Where a browser comes back to from the provider, unless it is simply signed in. */
export function SignOnPage() {
  const [failure] = useSearchParam('failure');
  const load = useLoad(UnlinkedIdentityDocument, {}, { fixed: true, pause: failure !== null });
  if (failure !== null) return <Failure failure={failure} />;
  return (
    <Loaded load={load}>
      {({ unlinkedIdentityEmail: email }) => (email ? <LinkForm email={email} /> : <Failure />)}
    </Loaded>
  );
}
