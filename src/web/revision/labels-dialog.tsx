import { useState } from 'react';
import { useAction } from '../api/use-action.js';
import { RevisionLabelDocument, type RevisionStandingFragment } from '../generated/graphql.js';
import { FormDialog } from '../ui/dialog.js';
import { CheckField, TextField } from '../ui/fields.js';

export function LabelsDialog({
  revision,
  onClose,
}: {
  revision: RevisionStandingFragment;
  onClose: () => void;
}) {
  const [added, setAdded] = useState('');
  const [remove, setRemove] = useState<string[]>([]);
  const label = useAction(RevisionLabelDocument);
  async function save() {
    const add = added.trim() ? [added.trim()] : [];
    if (await label.run({ input: { revisionId: revision.id, add, remove } })) onClose();
  }
  return (
    <FormDialog title="Labels" submit="Save labels" action={label} onSubmit={save} onClose={onClose}>
      {revision.labels.map((name) => (
        <CheckField
          key={name}
          label={name}
          checked={!remove.includes(name)}
          onChange={(keep) => setRemove(keep ? remove.filter((other) => other !== name) : [...remove, name])}
        />
      ))}
      <TextField label="New label" name="add.0" value={added} onChange={setAdded} />
    </FormDialog>
  );
}
