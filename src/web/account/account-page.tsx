import { useState } from 'react';
import { useAction } from '../api/use-action.js';
import { useLoad } from '../api/use-load.js';
import {
  AccountDeleteDocument,
  OwnAccountDocument,
  PasswordChangeDocument,
  ProfileUpdateDocument,
} from '../generated/graphql.js';
import { paths } from '../paths.js';
import { useSession } from '../shell/session.js';
import { DeletePanel } from '../ui/delete-panel.js';
import { TextField } from '../ui/fields.js';
import { Form } from '../ui/form.js';
import { Page, Panel } from '../ui/page.js';
import { Loaded } from '../ui/states.js';
import { useFields } from '../ui/use-fields.js';
import { NEW_PASSWORD } from './credentials.js';
import { MailPanel } from './mail-panel.js';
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
        <TextField {...NEW_PASSWORD} {...bind('newPassword')} />
      </Form>
    </Panel>
  );
}

function SignOnPanel({ providerName, isLinked }: { providerName: string; isLinked: boolean }) {
  return (
    <Panel title="Single sign-on">
      <div className="row">
        {isLinked ? (
          <p>You can sign in with {providerName}.</p>
        ) : (
          <a className="button" href={`${paths.signOn('/account')}&link`}>
            Link {providerName}
          </a>
        )}
      </div>
    </Panel>
  );
}

function AccountDeletion({ hasPassword }: { hasPassword: boolean }) {
  const { viewer } = useSession();
  const action = useAction(AccountDeleteDocument);
  async function remove(typed: string): Promise<void> {
    if (await action.run({ password: hasPassword ? typed : null })) sessionStorage.clear();
  }
  return (
    <DeletePanel
      what="account"
      name={hasPassword ? undefined : viewer?.email}
      action={action}
      onDelete={remove}
    >
      You leave all your teams, and your name and address are erased. Your revisions, verdicts and comments
      stay, by “Deleted user”.
    </DeletePanel>
  );
}

export function AccountPage() {
  const { viewer, server } = useSession();
  const load = useLoad(OwnAccountDocument, {});
  return (
    <Page title="Account" meta={viewer?.email}>
      <Loaded load={load}>
        {({ account: { signInMethods, mailedKinds } }) => (
          <div className="with-side">
            <div className="stack">
              <TokensPanel />
              {server.sendsMail && <MailPanel saved={mailedKinds} />}
            </div>
            <div className="stack">
              <ProfilePanel name={viewer?.name ?? ''} />
              {signInMethods.includes('PASSWORD') && <PasswordPanel />}
              {server.providerName && (
                <SignOnPanel
                  providerName={server.providerName}
                  isLinked={signInMethods.includes('SINGLE_SIGN_ON')}
                />
              )}
              <AccountDeletion hasPassword={signInMethods.includes('PASSWORD')} />
            </div>
          </div>
        )}
      </Loaded>
    </Page>
  );
}
