import { useState, type ReactNode } from 'react';
import type { ActionState } from '../api/use-action.js';
import { Button } from '../ui/button.js';
import { TextArea } from '../ui/fields.js';
import { Form } from '../ui/form.js';

interface CommentFormProps {
  label: string;
  submit: string;
  action: ActionState;
  /** Resolves with null where it was refused; the text then stays. */
  send: (body: string) => Promise<object | null>;
  initial?: string;
  /** Given to a form that a button has opened, which takes the focus and can be cancelled. */
  onClose?: () => void;
  /** Shown once there is text */
  children?: ReactNode;
}

export function CommentForm({
  label,
  submit,
  action,
  send,
  initial = '',
  onClose,
  children,
}: CommentFormProps) {
  const [body, setBody] = useState(initial);
  const hasText = body.trim() !== '';
  async function onSubmit() {
    if (!hasText || !(await send(body))) return;
    setBody('');
    onClose?.();
  }
  return (
    <div className="comment-form">
      <Form
        action={action}
        submit={submit}
        disabled={!hasText}
        onSubmit={onSubmit}
        buttons={onClose ? <Button onClick={onClose}>Cancel</Button> : hasText && children}
      >
        <TextArea
          hideLabel
          label={label}
          placeholder={label}
          name="body"
          hint={hasText && "Write @ and a member's name to tell them."}
          rows={2}
          autoFocus={Boolean(onClose)}
          value={body}
          onChange={setBody}
          onKeyDown={({ key, ctrlKey, metaKey, currentTarget }) => {
            if (key === 'Enter' && (ctrlKey || metaKey)) currentTarget.form?.requestSubmit();
          }}
        />
      </Form>
    </div>
  );
}
