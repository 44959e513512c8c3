import { useState } from 'react';
import { useAction } from '../api/use-action.js';
import { PasswordChangeDocument, ProfileUpdateDocument } from '../generated/graphql.js';
import { useSession } from '../shell/session.js';
import { TextField } from '../ui/fields.js';
import { Form } from '../ui/form.js';
import { Page, Panel } from '../ui/page.js';
import { useFields } from '../ui/use-fields.js';
import { PASSWORD_HINT } from './credentials.js';
import { TokensPanel } from './tokens-panel.js';

function ProfilePanel({ name }: { name: string }) {
  const [input, bind] = useFields({ name });
  const action = useAction(ProfileUpdateDocument);
  return (
    <Panel title="Profile">
      <Form
        action={action}
        onSubmit={() => action.run({ input })}
        submit="Save name"
        disabled={input.name === name}
      >
        <TextField label="Name" autoComplete="name" required {...bind('name')} />
      </Form>
    </Panel>
  );
}

const NO_PASSWORDS = { currentPassword: '', newPassword: '' };

function PasswordPanel() {
  const [input, bind, setInput] = useFields(NO_PASSWORDS);
  const [isChanged, setIsChanged] = useState(false);
  const action = useAction(PasswordChangeDocument);
  async function submit(): Promise<void> {
    const done = await action.run({ input });
    setIsChanged(done !== null);
    if (done) setInput(NO_PASSWORDS);
  }
  const outcome = (
    <span className="good" role="status">
      {isChanged && 'The password was changed.'}
    </span>
  );
  return (
    <Panel title="Password">
      <Form action={action} onSubmit={submit} submit="Change password" buttons={outcome}>
        <TextField
          label="Current password"
          type="password"
          autoComplete="current-password"
          required
          {...bind('currentPassword')}
        />
        <TextField
          label="New password"
          type="password"
          autoComplete="new-password"
          required
          hint={PASSWORD_HINT}
          {...bind('newPassword')}
        />
      </Form>
    </Panel>
  );
}

export function AccountPage() {
  const { viewer } = useSession();
  return (
    <Page title="Account" meta={viewer?.email}>
      <div className="with-side">
        <TokensPanel />
        <div className="stack">
          <ProfilePanel name={viewer?.name ?? ''} />
          <PasswordPanel />
        </div>
      </div>
    </Page>
  );
}
