import { useState, type ComponentProps, type ReactNode } from 'react';
import { Button } from './button.js';

type DialogButtonProps = ComponentProps<typeof Button> & { dialog: (close: () => void) => ReactNode };

/** A button with the dialog that it opens, which starts afresh each time. */
export function DialogButton({ dialog, ...button }: DialogButtonProps) {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button aria-haspopup="dialog" {...button} onClick={() => setOpen(true)} />
      {open && dialog(() => setOpen(false))}
    </>
  );
}
