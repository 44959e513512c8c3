import { useState } from 'react';
import { useAction } from '../api/use-action.js';
import { useLoad } from '../api/use-load.js';
import {
  InvitationCreateDocument,
  InvitationRevokeDocument,
  TeamInvitationsDocument,
} from '../generated/graphql.js';
import { nameOf } from '../lists/list-props.js';
import { paths } from '../paths.js';
import type { Role } from '../roles.js';
import { useSession } from '../shell/session.js';
import { ConfirmButton } from '../ui/confirm-button.js';
import { DialogButton } from '../ui/dialog-button.js';
import { FormDialog } from '../ui/dialog.js';
import { NumberField, TextField } from '../ui/fields.js';
import { inWords } from '../ui/format.js';
import { Panel } from '../ui/page.js';
import { PagedTable } from '../ui/paged-table.js';
import { usePaging } from '../ui/pager.js';
import { readNumber } from '../ui/read-number.js';
import { SecretDialog } from '../ui/secret.js';
import { Time } from '../ui/time.js';
import { useFields } from '../ui/use-fields.js';
import { RoleField } from './role-field.js';

function InviteDialog({ teamId, onClose }: { teamId: string; onClose: () => void }) {
  const [{ role, expiresInDays, email }, bind] = useFields({
    role: 'REVIEWER' as Role,
    expiresInDays: '7',
    email: '',
  });
  const { sendsMail } = useSession().server;
  const [code, setCode] = useState<string | null>();
  const action = useAction(InvitationCreateDocument);
  if (code) {
    return (
      <SecretDialog
        title="Invitation link"
        secret={location.origin + paths.invitation(code)}
        onClose={onClose}
      >
        {email
          ? `A mail is on its way to ${email}. You can also pass on this link.`
          : 'Pass this link to one person. Whoever opens it first joins the team.'}
      </SecretDialog>
    );
  }
  const input = { teamId, role, email: email || null, expiresInDays: readNumber(expiresInDays) };
  const create = async () => setCode((await action.run({ input }))?.code);
  return (
    <FormDialog
      title="Invite someone"
      onClose={onClose}
      action={action}
      onSubmit={create}
      submit={email ? 'Send invitation' : 'Create link'}
    >
      <RoleField {...bind('role')} />
      {sendsMail && (
        <TextField
          label="Mail it to"
          type="email"
          hint="Leave it empty to pass the link on yourself."
          {...bind('email')}
        />
      )}
      <NumberField label="Expires after" unit="days" whole required {...bind('expiresInDays')} />
    </FormDialog>
  );
}

const withdrawal = (id: string) => ({
  title: 'Withdraw this invitation?',
  text: 'Its link stops working.',
  submit: 'Withdraw',
  danger: true,
  mutation: InvitationRevokeDocument,
  variables: { id },
});

export function InvitationsPanel({ teamId }: { teamId: string }) {
  const paging = usePaging();
  const load = useLoad(TeamInvitationsDocument, { id: teamId, ...paging.variables }, { keep: true });
  return (
    <Panel
      flush
      title="Open invitations"
      actions={
        <DialogButton dialog={(close) => <InviteDialog teamId={teamId} onClose={close} />}>
          Invite
        </DialogButton>
      }
    >
      <PagedTable
        load={load}
        paging={paging}
        pick={({ team }) => team?.invitations}
        label="Open invitations"
        empty="No invitation is open."
        columns={[
          {
            header: 'Role',
            cell: ({ role, author, email }) => (
              <>
                {inWords(role)}
                <small>by {nameOf(author)}</small>
                {email && <small>to {email}</small>}
              </>
            ),
          },
          { header: 'Expires', cell: ({ expiresAt }) => <Time at={expiresAt} /> },
          {
            header: 'Actions',
            hideHeader: true,
            cell: ({ id }) => (
              <ConfirmButton small confirm={withdrawal(id)}>
                Withdraw
              </ConfirmButton>
            ),
          },
        ]}
      />
    </Panel>
  );
}
