import { useNavigate } from 'react-router';
import { useAction } from '../api/use-action.js';
import {
  CaseArchiveDocument,
  CaseCopyDocument,
  CaseDeleteDocument,
  CaseRestoreDocument,
  type CaseHeadFragment,
} from '../generated/graphql.js';
import { paths } from '../paths.js';
import { useMyTeams } from '../shell/my-teams.js';
import { ButtonLink } from '../ui/button.js';
import { ConfirmButton } from '../ui/confirm-button.js';
import { DialogButton } from '../ui/dialog-button.js';
import { FormDialog } from '../ui/dialog.js';
import { SelectField, TextField, type Option } from '../ui/fields.js';
import { useFields } from '../ui/use-fields.js';
import { VersionDownloads } from './version-downloads.js';

interface CopyProps {
  heatCase: CaseHeadFragment;
  version: number;
}

function CopyDialog({
  heatCase,
  version,
  teams,
  onClose,
}: CopyProps & { teams: Option<string>[]; onClose: () => void }) {
  const teamId = heatCase.team.viewerCanDesign ? heatCase.team.id : teams[0].value;
  const [values, bind] = useFields({ name: `${heatCase.name} (copy)`, teamId });
  const action = useAction(CaseCopyDocument);
  const navigate = useNavigate();
  async function copy(): Promise<void> {
    const made = (await action.run({ input: { ...values, caseId: heatCase.id, version } }))?.case;
    if (made) await navigate(paths.case(made.id, 'data'));
  }
  return (
    <FormDialog
      title={`Copy version ${version}`}
      onClose={onClose}
      action={action}
      onSubmit={copy}
      submit="Copy"
    >
      <p className="muted">The copy is a new case with the same data, and no runs or revisions.</p>
      <TextField label="Name" required {...bind('name')} />
      <SelectField label="Team" options={teams} {...bind('teamId')} />
    </FormDialog>
  );
}

/** Offered to whoever may design in some team, since a copy can go to any of them. */
export function CopyButton(props: CopyProps) {
  const teams = (useMyTeams().data ?? [])
    .filter((team) => team.viewerCanDesign)
    .map(({ id, name }) => ({ value: id, label: name }));
  if (!teams.length) return null;
  return (
    <DialogButton dialog={(close) => <CopyDialog {...props} teams={teams} onClose={close} />}>
      Copy
    </DialogButton>
  );
}

function ArchiveButton({ heatCase: { id, isArchived } }: { heatCase: CaseHeadFragment }) {
  const variables = { id };
  return isArchived ? (
    <ConfirmButton
      confirm={{
        title: 'Restore this case?',
        text: 'It takes edits and runs again.',
        submit: 'Restore',
        mutation: CaseRestoreDocument,
        variables,
      }}
    >
      Restore
    </ConfirmButton>
  ) : (
    <ConfirmButton
      confirm={{
        title: 'Archive this case?',
        text: 'It leaves the dashboard and takes no more edits or runs. Nothing is deleted, and it can be restored.',
        submit: 'Archive',
        mutation: CaseArchiveDocument,
        variables,
      }}
    >
      Archive
    </ConfirmButton>
  );
}

function DeleteButton({ heatCase: { id, name, team } }: { heatCase: CaseHeadFragment }) {
  const navigate = useNavigate();
  return (
    <ConfirmButton
      confirm={{
        title: `Delete ${name}?`,
        text: 'All its versions, runs, revisions, reviews and comments go with it. This cannot be undone.',
        submit: 'Delete for good',
        danger: true,
        mutation: CaseDeleteDocument,
        variables: { id },
        onDone: () => navigate(paths.team(team.id), { replace: true }),
      }}
    >
      Delete
    </ConfirmButton>
  );
}

export function CaseActions({ heatCase }: { heatCase: CaseHeadFragment }) {
  const { id, currentVersion } = heatCase;
  return (
    <>
      <VersionDownloads version={currentVersion} />
      <CopyButton heatCase={heatCase} version={currentVersion.number} />
      {heatCase.viewerCanArchive && <ArchiveButton heatCase={heatCase} />}
      {heatCase.viewerCanDelete && <DeleteButton heatCase={heatCase} />}
      {heatCase.viewerCanEdit && (
        <>
          <ButtonLink to={paths.case(id, 'import')}>Import data</ButtonLink>
          <ButtonLink to={paths.case(id, 'new-run')} variant="primary">
            New run
          </ButtonLink>
        </>
      )}
    </>
  );
}
