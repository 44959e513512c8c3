import { paths } from '../paths.js';
import { RequestDialog } from '../review/request-dialog.js';
import { ButtonLink } from '../ui/button.js';
import { DialogButton } from '../ui/dialog-button.js';
import { Downloads } from './downloads.js';
import { LabelsDialog } from './labels-dialog.js';
import type { RevisionProps } from './loaded-revision.js';

export function RevisionActions({ revision, network, period }: RevisionProps & { period: string }) {
  const { id, viewerCanEdit, currentReview, isBaseline, parent } = revision;
  const against = (isBaseline ? null : revision.case.baseline) ?? parent;
  return (
    <>
      <ButtonLink to={paths.compare(against?.id, id)}>Compare</ButtonLink>
      <Downloads revision={revision} network={network} period={period} />
      {viewerCanEdit && (
        <>
          <DialogButton dialog={(close) => <LabelsDialog revision={revision} onClose={close} />}>
            Labels
          </DialogButton>
          <ButtonLink to={paths.revision(id, 'edit')}>Edit</ButtonLink>
        </>
      )}
      {currentReview && (
        <ButtonLink variant="primary" to={paths.review(currentReview.id)}>
          Open review {currentReview.number}
        </ButtonLink>
      )}
      {!currentReview && viewerCanEdit && (
        <DialogButton
          variant="primary"
          dialog={(close) => <RequestDialog revision={revision} onClose={close} />}
        >
          Request review
        </DialogButton>
      )}
    </>
  );
}
