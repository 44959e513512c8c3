import { useState } from 'react';
import { useAction } from '../api/use-action.js';
import { PasswordResetDocument, PasswordResetRequestDocument } from '../generated/graphql.js';
import { ButtonLink } from '../ui/button.js';
import { Card } from '../ui/card.js';
import { TextField } from '../ui/fields.js';
import { Form } from '../ui/form.js';
import { Notice } from '../ui/states.js';
import { useFields } from '../ui/use-fields.js';
import { usePathParam } from '../ui/use-url.js';
import { NEW_PASSWORD } from './credentials.js';

export function ForgotPasswordPage() {
  const [input, bind] = useFields({ email: '' });
  const [askedFor, setAskedFor] = useState<string | null>(null);
  const action = useAction(PasswordResetRequestDocument);
  const ask = async () => setAskedFor((await action.run({ input })) && input.email);
  const back = (
    <ButtonLink variant="quiet" to="/">
      Back to sign-in
    </ButtonLink>
  );
  return (
    <Card title="Forgot your password?">
      <Form action={action} onSubmit={ask} submit="Mail me a link" buttons={back}>
        <TextField label="Email" type="email" autoComplete="username" required autoFocus {...bind('email')} />
        {askedFor && (
          <Notice>
            If {askedFor} has an account with a password, a link is on its way. It works for an hour.
          </Notice>
        )}
      </Form>
    </Card>
  );
}

export function NewPasswordPage() {
  const [input, bind] = useFields({ code: usePathParam('code'), newPassword: '' });
  const action = useAction(PasswordResetDocument);
  // Loaded afresh, since an open socket may be that of another user.
  const reset = async () => (await action.run({ input })) && location.replace('/');
  const again = (
    <ButtonLink variant="quiet" to="/reset-password">
      Ask for a new link
    </ButtonLink>
  );
  return (
    <Card title="Choose a new password">
      <p className="muted">This signs you out everywhere else, and ends your API tokens.</p>
      <Form action={action} onSubmit={reset} submit="Set password" buttons={again}>
        <TextField {...NEW_PASSWORD} autoFocus {...bind('newPassword')} />
      </Form>
    </Card>
  );
}
