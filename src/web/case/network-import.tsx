import { useState } from 'react';
import { useNavigate } from 'react-router';
import { useAction } from '../api/use-action.js';
import { RevisionImportDocument, type CaseHeadFragment, type FileInput } from '../generated/graphql.js';
import { FilePicker } from '../import/file-picker.js';
import { paths } from '../paths.js';
import { CrossZoneField, readRules, RulesFields, rulesText } from '../run/rules-fields.js';
import { FormDialog } from '../ui/dialog.js';
import { TextField } from '../ui/fields.js';
import { useFields } from '../ui/use-fields.js';

export function NetworkImportDialog({
  heatCase,
  onClose,
}: {
  heatCase: CaseHeadFragment;
  onClose: () => void;
}) {
  const [files, setFiles] = useState<FileInput[]>([]);
  const [message, setMessage] = useState('');
  const [rules, bind] = useFields(rulesText());
  const action = useAction(RevisionImportDocument);
  const navigate = useNavigate();
  async function submit(): Promise<void> {
    const place = { caseId: heatCase.id, expectedVersion: heatCase.currentVersion.number };
    const made = (await action.run({ input: { ...place, file: files[0], message, rules: readRules(rules) } }))
      ?.revision;
    if (made) await navigate(paths.revision(made.id));
  }
  return (
    <FormDialog
      wide
      title="Import a network"
      onClose={onClose}
      action={action}
      onSubmit={submit}
      submit="Rate and save"
      disabled={!files.length}
    >
      <p className="muted">
        A network file (.json) keeps its duties. Exchangers that give shells and area are rated as built, and
        the others are sized.
      </p>
      <FilePicker label="Network file" accept=".json" files={files} onChange={setFiles} />
      <div className="fields">
        <RulesFields bind={bind} />
      </div>
      <CrossZoneField zones={heatCase.currentVersion.zones} {...bind('allowCrossZone')} />
      <TextField label="Message" name="message" value={message} onChange={setMessage} />
    </FormDialog>
  );
}
