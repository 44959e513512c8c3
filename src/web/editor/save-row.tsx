import { useState } from 'react';
import { DialogButton } from '../ui/dialog-button.js';
import { FormDialog } from '../ui/dialog.js';
import { TextField } from '../ui/fields.js';
import { Form } from '../ui/form.js';

interface SaveRowProps {
  submit: string;
  busy: boolean;
  disabled?: boolean;
  onSave: (message: string) => unknown;
  onDiscard: () => void;
}

export function SaveRow({ submit, busy, disabled, onSave, onDiscard }: SaveRowProps) {
  const [message, setMessage] = useState('');
  const action = { busy, faults: [] };
  const discard = (close: () => void) => (
    <FormDialog
      title="Discard your changes?"
      onClose={close}
      action={action}
      submit="Discard"
      danger
      onSubmit={() => {
        close();
        onDiscard();
      }}
    >
      <p>What you typed since the last save will be lost.</p>
    </FormDialog>
  );
  return (
    <Form
      action={action}
      onSubmit={() => onSave(message)}
      submit={submit}
      disabled={disabled}
      buttons={<DialogButton dialog={discard}>Discard</DialogButton>}
    >
      <strong>Unsaved changes</strong>
      <TextField
        label="Message"
        hideLabel
        placeholder="Why the data change (optional)"
        value={message}
        onChange={setMessage}
      />
    </Form>
  );
}
