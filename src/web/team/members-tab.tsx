import { useState } from 'react';
import { useNavigate } from 'react-router';
import { useAction } from '../api/use-action.js';
import { useLoad } from '../api/use-load.js';
import {
  MemberRemoveDocument,
  MemberRoleChangeDocument,
  TeamMembersDocument,
  type MemberRowFragment,
} from '../generated/graphql.js';
import { ConfirmButton } from '../ui/confirm-button.js';
import { DialogButton } from '../ui/dialog-button.js';
import { FormDialog } from '../ui/dialog.js';
import { inWords } from '../ui/format.js';
import { Panel } from '../ui/page.js';
import { PagedTable } from '../ui/paged-table.js';
import { usePaging } from '../ui/pager.js';
import type { Column } from '../ui/table.js';
import { Time } from '../ui/time.js';
import { InvitationsPanel } from './invitations-panel.js';
import { RoleField } from './role-field.js';
import { useTeam } from './team-layout.js';

function RoleDialog({ member, onClose }: { member: MemberRowFragment; onClose: () => void }) {
  const [role, setRole] = useState(member.role);
  const action = useAction(MemberRoleChangeDocument);
  const input = { teamId: useTeam().id, userId: member.user.id, role };
  const submit = async () => (await action.run({ input })) && onClose();
  return (
    <FormDialog
      title={`Role of ${member.user.name}`}
      onClose={onClose}
      action={action}
      onSubmit={submit}
      submit="Change role"
    >
      <RoleField value={role} onChange={setRole} />
    </FormDialog>
  );
}

function MemberActions({ member }: { member: MemberRowFragment }) {
  const team = useTeam();
  const navigate = useNavigate();
  const { id: userId, name, isViewer } = member.user;
  const verb = isViewer ? 'Leave' : 'Remove';
  const removal = `${verb} ${isViewer ? team.name : name}`;
  return (
    <>
      {team.viewerCanManage && (
        <DialogButton
          small
          aria-label={`Change role of ${name}`}
          dialog={(close) => <RoleDialog member={member} onClose={close} />}
        >
          Change role
        </DialogButton>
      )}{' '}
      {(team.viewerCanManage || isViewer) && (
        <ConfirmButton
          small
          aria-label={removal}
          confirm={{
            title: `${removal}?`,
            text: 'Access ends at once, and only a new invitation brings it back. Revisions and comments stay.',
            submit: verb,
            danger: true,
            mutation: MemberRemoveDocument,
            variables: { input: { teamId: team.id, userId } },
            onDone: () => isViewer && navigate('/'),
          }}
        >
          {verb}
        </ConfirmButton>
      )}
    </>
  );
}

const COLUMNS: Column<MemberRowFragment>[] = [
  {
    header: 'Name',
    cell: ({ user }) => (
      <>
        {user.name}
        {user.isViewer && ' (you)'}
        <small>{user.email}</small>
      </>
    ),
  },
  { header: 'Role', cell: ({ role }) => inWords(role) },
  { header: 'Joined', cell: ({ createdAt }) => <Time at={createdAt} /> },
  { header: 'Actions', hideHeader: true, cell: (member) => <MemberActions member={member} /> },
];

export function MembersTab() {
  const { id, viewerCanManage } = useTeam();
  const paging = usePaging(50);
  const load = useLoad(TeamMembersDocument, { id, ...paging.variables }, { keep: true });
  return (
    <div className="with-side">
      <Panel flush title="Members">
        <PagedTable
          load={load}
          paging={paging}
          pick={({ team }) => team?.members}
          label="Members"
          columns={COLUMNS}
        />
      </Panel>
      {viewerCanManage && <InvitationsPanel teamId={id} />}
    </div>
  );
}
