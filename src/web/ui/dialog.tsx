import { useId, useLayoutEffect, useRef, type ReactNode } from 'react';
import { Button } from './button.js';
import { Form, type FormProps } from './form.js';

interface DialogProps {
  title: string;
  onClose: () => void;
  wide?: boolean;
  children?: ReactNode;
}

/** Open for as long as it is rendered. The browser keeps the focus inside, and gives it back. */
export function Dialog({ title, onClose, wide, children }: DialogProps) {
  const ref = useRef<HTMLDialogElement>(null);
  const id = useId();
  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog?.showModal();
    return () => dialog?.close();
  }, []);
  return (
    <dialog
      ref={ref}
      className={wide ? 'dialog wide' : 'dialog'}
      aria-labelledby={id}
      onClose={(event) => event.target === ref.current && onClose()}
    >
      <h2 id={id}>{title}</h2>
      {children}
    </dialog>
  );
}

export function FormDialog({
  title,
  onClose,
  wide,
  dismiss = 'Cancel',
  ...form
}: DialogProps & FormProps & { dismiss?: string }) {
  return (
    <Dialog title={title} onClose={onClose} wide={wide}>
      <Form buttons={<Button onClick={onClose}>{dismiss}</Button>} {...form} />
    </Dialog>
  );
}
