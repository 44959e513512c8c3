import type { ComponentProps, ReactNode } from 'react';
import type { AnyVariables, TypedDocumentNode } from 'urql';
import { useAction } from '../api/use-action.js';
import type { Button } from './button.js';
import { DialogButton } from './dialog-button.js';
import { FormDialog } from './dialog.js';

interface Confirmation<Data, Variables> {
  title: string;
  /** What will follow */
  text: ReactNode;
  submit: string;
  danger?: boolean;
  dismiss?: string;
  mutation: TypedDocumentNode<Data, Variables>;
  variables: NoInfer<Variables>;
  onDone?: () => unknown;
}

function ConfirmDialog<Data extends object, Variables extends AnyVariables>({
  text,
  mutation,
  variables,
  onDone,
  ...dialog
}: Confirmation<Data, Variables> & { onClose: () => void }) {
  const action = useAction(mutation);
  async function confirm(): Promise<void> {
    if (!(await action.run(variables))) return;
    dialog.onClose();
    onDone?.();
  }
  return (
    <FormDialog {...dialog} action={action} onSubmit={confirm}>
      <p>{text}</p>
    </FormDialog>
  );
}

/** A button for a mutation that asks first. */
export function ConfirmButton<Data extends object, Variables extends AnyVariables>({
  confirm,
  ...button
}: ComponentProps<typeof Button> & { confirm: Confirmation<Data, Variables> }) {
  return <DialogButton {...button} dialog={(close) => <ConfirmDialog {...confirm} onClose={close} />} />;
}
