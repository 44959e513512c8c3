import { useNavigate } from 'react-router';
import { useAction } from '../api/use-action.js';
import { CaseSheet } from '../editor/case-sheet.js';
import { blankDraft, type Draft } from '../editor/draft.js';
import { SaveRow } from '../editor/save-row.js';
import { useStored } from '../editor/use-stored.js';
import { useSubmission } from '../editor/use-submission.js';
import { CaseCreateDocument } from '../generated/graphql.js';
import { paths } from '../paths.js';
import { useTeam } from '../team/team-layout.js';
import { TeamTask } from '../team/team-task.js';

export function NewCasePage() {
  const teamId = useTeam().id;
  const [typed, setTyped] = useStored<Draft>(teamId);
  const draft = typed ?? blankDraft();
  const action = useAction(CaseCreateDocument);
  const submission = useSubmission(draft, action.faults);
  const navigate = useNavigate();

  function discard(): void {
    setTyped(null);
    submission.forget();
  }
  async function save(message: string): Promise<void> {
    const data = submission.read();
    const made = data && (await action.run({ input: { teamId, case: data, message } }))?.case;
    if (!made) return;
    await navigate(paths.case(made.id, 'targets'));
    discard();
  }
  return (
    <TeamTask title="New case">
      <CaseSheet
        draft={draft}
        onChange={setTyped}
        faults={submission.faults}
        footer={
          typed && <SaveRow submit="Create the case" busy={action.busy} onSave={save} onDiscard={discard} />
        }
      />
    </TeamTask>
  );
}
