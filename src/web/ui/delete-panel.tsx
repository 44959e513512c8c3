import { useState, type ReactNode } from 'react';
import type { ActionState } from '../api/use-action.js';
import { DialogButton } from './dialog-button.js';
import { FormDialog } from './dialog.js';
import { TextField } from './fields.js';
import { Panel } from './page.js';

interface DeletePanelProps {
  /** Such as "team" */
  what: string;
  /** What must be typed first. Without it, that is the password. */
  name?: string;
  action: ActionState & { clear: () => void };
  onDelete: (typed: string) => unknown;
  /** What will follow */
  children: ReactNode;
}

function DeleteDialog({
  what,
  name,
  action,
  onDelete,
  children,
  onClose,
}: DeletePanelProps & { onClose: () => void }) {
  const [typed, setTyped] = useState('');
  const proof = name
    ? { label: `Type ${name} to confirm`, autoComplete: 'off' }
    : { label: 'Your password', name: 'password', type: 'password', autoComplete: 'current-password' };
  return (
    <FormDialog
      danger
      title={`Delete this ${what}?`}
      submit="Delete for good"
      disabled={name ? typed.trim() !== name : !typed}
      action={action}
      onSubmit={() => onDelete(typed)}
      onClose={() => {
        action.clear();
        onClose();
      }}
    >
      <p>{children} This cannot be undone.</p>
      <TextField {...proof} value={typed} onChange={setTyped} />
    </FormDialog>
  );
}

export function DeletePanel(props: DeletePanelProps) {
  return (
    <Panel title="Deletion">
      <p className="muted">{props.children}</p>
      <div className="row">
        <DialogButton dialog={(close) => <DeleteDialog {...props} onClose={close} />}>
          Delete {props.what}
        </DialogButton>
      </div>
    </Panel>
  );
}
