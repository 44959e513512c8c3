import { useRef, useState, type ReactNode } from 'react';
import { Button } from './button.js';
import { Dialog } from './dialog.js';

interface SecretProps {
  title: string;
  secret: string;
  onClose: () => void;
  children: ReactNode;
}

/** Something that the server shows only once. */
export function SecretDialog({ title, secret, onClose, children }: SecretProps) {
  const input = useRef<HTMLInputElement>(null);
  const [outcome, setOutcome] = useState('');
  async function copy(): Promise<void> {
    input.current?.select();
    try {
      await navigator.clipboard.writeText(secret);
      setOutcome('Copied.');
    } catch {
      // A page served over plain HTTP has no clipboard.
      setOutcome('Press Ctrl+C or ⌘C to copy it.');
    }
  }
  return (
    <Dialog title={title} onClose={onClose}>
      <div className="stack">
        <p>{children} It is shown only now.</p>
        <input
          ref={input}
          readOnly
          aria-label={title}
          value={secret}
          onFocus={({ target }) => target.select()}
        />
        <div className="row">
          <Button variant="primary" onClick={copy}>
            Copy
          </Button>
          <Button onClick={onClose}>Done</Button>
          <span className="muted" role="status">
            {outcome}
          </span>
        </div>
      </div>
    </Dialog>
  );
}
