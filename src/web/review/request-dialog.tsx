import { useState } from 'react';
import { useNavigate } from 'react-router';
import { useAction } from '../api/use-action.js';
import { ReviewRequestDocument, type RevisionStandingFragment } from '../generated/graphql.js';
import { paths } from '../paths.js';
import { FormDialog } from '../ui/dialog.js';
import { ReviewFields, type ReviewDetails } from './review-fields.js';

const LONGEST_DEFAULT_TITLE = 100;

export function RequestDialog({
  revision,
  onClose,
}: {
  revision: RevisionStandingFragment;
  onClose: () => void;
}) {
  const title = (revision.message.split('\n')[0] || revision.case.name).slice(0, LONGEST_DEFAULT_TITLE);
  const [details, setDetails] = useState<ReviewDetails>({ title, description: '', reviewerIds: [] });
  const request = useAction(ReviewRequestDocument);
  const navigate = useNavigate();
  async function send() {
    const review = (await request.run({ input: { revisionId: revision.id, ...details } }))?.review;
    if (review) await navigate(paths.review(review.id));
  }
  return (
    <FormDialog
      title={`Request a review of revision ${revision.number}`}
      submit="Send request"
      disabled={!details.reviewerIds.length}
      action={request}
      onSubmit={send}
      onClose={onClose}
    >
      <ReviewFields
        teamId={revision.case.team.id}
        isAuthor={({ id, isViewer }) => isViewer || id === revision.author?.id}
        value={details}
        onChange={setDetails}
      />
    </FormDialog>
  );
}
