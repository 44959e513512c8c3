import { useState } from 'react';
import { useParams } from 'react-router';
import { useAction } from '../api/use-action.js';
import { useLoad } from '../api/use-load.js';
import {
  ApiTokenCreateDocument,
  ApiTokenRevokeDocument,
  ApiTokensDocument,
  type ApiTokensQuery,
} from '../generated/graphql.js';
import { useMyTeams } from '../shell/my-teams.js';
import { Badge } from '../ui/badge.js';
import { ConfirmButton } from '../ui/confirm-button.js';
import { DialogButton } from '../ui/dialog-button.js';
import { FormDialog } from '../ui/dialog.js';
import { CheckField, NumberField, SelectField, TextField } from '../ui/fields.js';
import { Panel } from '../ui/page.js';
import { PagedTable } from '../ui/paged-table.js';
import { usePaging } from '../ui/pager.js';
import { readNumber } from '../ui/read-number.js';
import { SecretDialog } from '../ui/secret.js';
import type { Column } from '../ui/table.js';
import { Time } from '../ui/time.js';
import { useFields } from '../ui/use-fields.js';

function NewTokenDialog({ onClose }: { onClose: () => void }) {
  const [values, bind] = useFields({
    name: '',
    teamId: useParams().teamId ?? '',
    expiresInDays: '90',
    readOnly: false,
  });
  const teams = (useMyTeams().data ?? []).map(({ id, name }) => ({ value: id, label: name }));
  const [token, setToken] = useState<string | null>();
  const action = useAction(ApiTokenCreateDocument);
  const input = { ...values, teamId: values.teamId || null, expiresInDays: readNumber(values.expiresInDays) };
  if (token) {
    return (
      <SecretDialog title="API token" secret={token} onClose={onClose}>
        Send it as <code>Authorization: Bearer TOKEN</code>.
      </SecretDialog>
    );
  }
  const create = async () => setToken((await action.run({ input }))?.token);
  return (
    <FormDialog
      title="New API token"
      onClose={onClose}
      action={action}
      onSubmit={create}
      submit="Create token"
    >
      <TextField label="Name" required hint="What it is for." {...bind('name')} />
      <SelectField
        label="Team"
        options={[{ value: '', label: 'All my teams' }, ...teams]}
        {...bind('teamId')}
      />
      <NumberField label="Expires after" unit="days" whole placeholder="Never" {...bind('expiresInDays')} />
      <CheckField label="Read only" checked={values.readOnly} onChange={bind('readOnly').onChange} />
    </FormDialog>
  );
}

const COLUMNS: Column<ApiTokensQuery['apiTokens']['nodes'][number]>[] = [
  { header: 'Name', cell: ({ name }) => name },
  {
    header: 'Team',
    cell: ({ isBound, team }) => (isBound ? (team?.name ?? 'One that you have left') : 'All'),
  },
  { header: 'Access', cell: ({ readOnly }) => (readOnly ? 'Read only' : 'Read and write') },
  { header: 'Created', cell: ({ createdAt }) => <Time at={createdAt} /> },
  { header: 'Last used', cell: ({ lastUsedAt }) => (lastUsedAt ? <Time at={lastUsedAt} /> : 'Never') },
  { header: 'Expires', cell: ({ expiresAt }) => (expiresAt ? <Time at={expiresAt} /> : 'Never') },
  {
    header: 'State',
    hideHeader: true,
    cell: ({ id, name, isActive }) =>
      isActive ? (
        <ConfirmButton
          small
          aria-label={`Revoke ${name}`}
          confirm={{
            title: `Revoke ${name}?`,
            text: 'Whatever uses this token loses access at once.',
            submit: 'Revoke',
            danger: true,
            mutation: ApiTokenRevokeDocument,
            variables: { id },
          }}
        >
          Revoke
        </ConfirmButton>
      ) : (
        <Badge>Expired</Badge>
      ),
  },
];

export function TokensPanel() {
  const paging = usePaging();
  const load = useLoad(ApiTokensDocument, paging.variables, { keep: true });
  return (
    <Panel
      flush
      title="Your API tokens"
      note="For scripts. A token acts as you, in one of your teams or in all."
      actions={<DialogButton dialog={(close) => <NewTokenDialog onClose={close} />}>New token</DialogButton>}
    >
      <PagedTable
        load={load}
        paging={paging}
        pick={({ apiTokens }) => apiTokens}
        label="API tokens"
        columns={COLUMNS}
        empty="You have no tokens."
      />
    </Panel>
  );
}
