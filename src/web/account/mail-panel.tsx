import { useState } from 'react';
import { useAction } from '../api/use-action.js';
import { MailPreferencesUpdateDocument, type NotificationKind } from '../generated/graphql.js';
import { CheckList } from '../ui/check-list.js';
import { Form } from '../ui/form.js';
import { Panel } from '../ui/page.js';

const WORDS: Record<NotificationKind, string> = {
  REVIEW_REQUESTED: 'A review is asked of me',
  REVIEW_DECIDED: 'My work is approved, or changes are requested',
  REPLY: 'Someone replies to me',
  MENTION: 'Someone mentions me',
  RUN_ENDED: 'A run of mine ends',
  BASELINE_UNFIT: 'A baseline no longer serves its case',
};

const OPTIONS = Object.entries(WORDS).map(([value, label]) => ({ value: value as NotificationKind, label }));

export function MailPanel({ saved }: { saved: NotificationKind[] }) {
  const [mailedKinds, setMailedKinds] = useState(saved);
  const action = useAction(MailPreferencesUpdateDocument);
  const isChanged = OPTIONS.some(({ value }) => saved.includes(value) !== mailedKinds.includes(value));
  return (
    <Panel title="Mail" note="Your inbox gets all of these either way.">
      <Form
        action={action}
        onSubmit={() => action.run({ mailedKinds })}
        submit="Save choice"
        disabled={!isChanged}
      >
        <CheckList legend="Mail me when" options={OPTIONS} values={mailedKinds} onChange={setMailedKinds} />
      </Form>
    </Panel>
  );
}
