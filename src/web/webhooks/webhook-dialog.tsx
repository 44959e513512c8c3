import { useState } from 'react';
import { useAction } from '../api/use-action.js';
import { useLoad } from '../api/use-load.js';
import {
  ActivityKindsDocument,
  WebhookCreateDocument,
  WebhookUpdateDocument,
  type ActivityKind,
  type WebhookRowFragment,
} from '../generated/graphql.js';
import { CheckList } from '../ui/check-list.js';
import { FormDialog } from '../ui/dialog.js';
import { CheckField, TextField } from '../ui/fields.js';
import { inWords } from '../ui/format.js';
import { SecretDialog } from '../ui/secret.js';
import { Loaded } from '../ui/states.js';
import { useFields } from '../ui/use-fields.js';

function KindsField(props: { values: ActivityKind[]; onChange: (kinds: ActivityKind[]) => void }) {
  return (
    <Loaded load={useLoad(ActivityKindsDocument, {}, { fixed: true })}>
      {({ __type }) => {
        const kinds = (__type?.enumValues ?? []).map(({ name }) => name as ActivityKind).sort();
        return (
          <CheckList
            legend="Events"
            options={kinds.map((value) => ({ value, label: inWords(value) }))}
            {...props}
          />
        );
      }}
    </Loaded>
  );
}

interface WebhookDialogProps {
  teamId: string;
  /** Without it, the dialog makes a new one. */
  webhook?: WebhookRowFragment;
  onClose: () => void;
}

export function WebhookDialog({ teamId, webhook, onClose }: WebhookDialogProps) {
  const [{ url, kinds, takesAll, isActive, renewSecret }, bind] = useFields({
    url: webhook?.url ?? '',
    kinds: webhook?.kinds ?? [],
    takesAll: !webhook?.kinds.length,
    isActive: webhook?.isActive ?? true,
    renewSecret: false,
  });
  const [secret, setSecret] = useState<string>();
  const create = useAction(WebhookCreateDocument);
  const update = useAction(WebhookUpdateDocument);
  if (secret) {
    return (
      <SecretDialog title="Signing secret" secret={secret} onClose={onClose}>
        The receiver verifies each event with this, by the Standard Webhooks scheme.
      </SecretDialog>
    );
  }
  async function save(): Promise<void> {
    const details = { url, kinds: takesAll ? [] : kinds };
    const saved = await (webhook
      ? update.run({ input: { ...details, webhookId: webhook.id, isActive, renewSecret } })
      : create.run({ input: { ...details, teamId } }));
    if (saved?.secret) setSecret(saved.secret);
    else if (saved) onClose();
  }
  return (
    <FormDialog
      wide={!takesAll}
      title={webhook ? 'Edit webhook' : 'New webhook'}
      submit={webhook ? 'Save webhook' : 'Create webhook'}
      action={webhook ? update : create}
      disabled={!takesAll && !kinds.length}
      onSubmit={save}
      onClose={onClose}
    >
      <TextField
        label="Address"
        type="url"
        required
        placeholder="https://example.com/hooks"
        {...bind('url')}
      />
      <CheckField label="All events" checked={takesAll} onChange={bind('takesAll').onChange} />
      {!takesAll && <KindsField values={kinds} onChange={bind('kinds').onChange} />}
      {webhook && (
        <>
          <CheckField label="Active" checked={isActive} onChange={bind('isActive').onChange} />
          <CheckField
            label="Replace the secret"
            checked={renewSecret}
            onChange={bind('renewSecret').onChange}
          />
        </>
      )}
    </FormDialog>
  );
}
