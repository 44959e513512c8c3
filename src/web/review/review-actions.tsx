import { useState } from 'react';
import { useAction } from '../api/use-action.js';
import { revisionOption, useRevisionChoices } from '../compare/revision-picker.js';
import {
  BaselineSetDocument,
  ReviewCloseDocument,
  ReviewMoveDocument,
  ReviewReopenDocument,
  ReviewUpdateDocument,
  type ReviewStandingFragment,
} from '../generated/graphql.js';
import { ConfirmButton } from '../ui/confirm-button.js';
import { DialogButton } from '../ui/dialog-button.js';
import { FormDialog } from '../ui/dialog.js';
import { SelectField } from '../ui/fields.js';
import { Loaded } from '../ui/states.js';
import { ReviewFields } from './review-fields.js';

interface DialogProps {
  review: ReviewStandingFragment;
  onClose: () => void;
}

function EditDialog({ review, onClose }: DialogProps) {
  const { id: reviewId, title, description, reviewers, author, revision } = review;
  const [initial] = useState({ title, description, reviewerIds: reviewers.map(({ user }) => user.id) });
  const [details, setDetails] = useState(initial);
  const update = useAction(ReviewUpdateDocument);
  async function save() {
    const { reviewerIds, ...texts } = details;
    const addReviewerIds = reviewerIds.filter((id) => !initial.reviewerIds.includes(id));
    const removeReviewerIds = initial.reviewerIds.filter((id) => !reviewerIds.includes(id));
    if (await update.run({ input: { reviewId, ...texts, addReviewerIds, removeReviewerIds } })) onClose();
  }
  return (
    <FormDialog
      title="Edit the review"
      submit="Save review"
      action={update}
      onSubmit={save}
      onClose={onClose}
    >
      <ReviewFields
        teamId={review.case.team.id}
        isAuthor={({ id }) => id === author.id || id === revision.author?.id}
        value={details}
        onChange={setDetails}
      />
    </FormDialog>
  );
}

function MoveDialog({ review, onClose }: DialogProps) {
  const choices = useRevisionChoices(review.case.id);
  const newer =
    choices.data?.filter(({ number }) => number > review.revision.number).map(revisionOption) ?? [];
  const [chosen, setChosen] = useState<string>();
  const revisionId = chosen ?? newer.at(0)?.value ?? '';
  const move = useAction(ReviewMoveDocument);
  async function save() {
    if (
      await move.run({ input: { reviewId: review.id, expectedRevisionId: review.revision.id, revisionId } })
    )
      onClose();
  }
  return (
    <FormDialog
      title="Move to a newer revision"
      submit="Move review"
      disabled={!revisionId}
      action={move}
      onSubmit={save}
      onClose={onClose}
    >
      <Loaded load={choices}>
        {() => (
          <SelectField
            label="Revision"
            name="revisionId"
            hint="Approvals become stale. Requests for changes stand."
            options={newer}
            value={revisionId}
            onChange={setChosen}
          />
        )}
      </Loaded>
    </FormDialog>
  );
}

function BaselineDialog({ review, onClose }: DialogProps) {
  // What the dialog said when it opened is what gets confirmed, whatever others do meanwhile.
  const [{ revision, baseline }] = useState(review);
  const set = useAction(BaselineSetDocument);
  async function save() {
    if (await set.run({ input: { revisionId: revision.id, expectedBaselineId: baseline?.id } })) onClose();
  }
  return (
    <FormDialog title="Set the baseline" submit="Set baseline" action={set} onSubmit={save} onClose={onClose}>
      <p>
        Revision {revision.number} becomes the baseline of this case
        {baseline && `, in place of revision ${baseline.number}`}. That closes this review.
      </p>
    </FormDialog>
  );
}

function StateButton({ review: { id: reviewId, number, isOpen } }: Pick<DialogProps, 'review'>) {
  const words = isOpen ? 'Close' : 'Reopen';
  const confirm = { title: `${words} review ${number}?`, submit: `${words} review`, variables: { reviewId } };
  return isOpen ? (
    <ConfirmButton
      confirm={{
        ...confirm,
        text: 'Its approvals then count for nothing. It can be reopened.',
        mutation: ReviewCloseDocument,
      }}
    >
      {words}
    </ConfirmButton>
  ) : (
    <ConfirmButton
      confirm={{
        ...confirm,
        text: 'It opens again with the verdicts that it had.',
        mutation: ReviewReopenDocument,
      }}
    >
      {words}
    </ConfirmButton>
  );
}

export function ReviewActions({ review }: Pick<DialogProps, 'review'>) {
  if (!review.viewerCanManage) return null;
  const { isOpen, status, revision } = review;
  const hasNewer = (review.case.latestRevision?.number ?? 0) > revision.number;
  const opens = (Dialog: typeof EditDialog) => (close: () => void) => (
    <Dialog review={review} onClose={close} />
  );
  return (
    <>
      {isOpen && <DialogButton dialog={opens(EditDialog)}>Edit review</DialogButton>}
      {isOpen && hasNewer && <DialogButton dialog={opens(MoveDialog)}>Move to a newer revision</DialogButton>}
      {/* The key shuts an open dialog when someone else gets there first. */}
      <StateButton key={String(isOpen)} review={review} />
      {isOpen && status === 'APPROVED' && (
        <DialogButton variant="primary" dialog={opens(BaselineDialog)}>
          Make it the baseline
        </DialogButton>
      )}
    </>
  );
}
