import { useState } from 'react';
import { useAction } from '../api/use-action.js';
import { useLoad } from '../api/use-load.js';
import { CaseSheet } from '../editor/case-sheet.js';
import { readsSame, toDraft, type Draft } from '../editor/draft.js';
import { canMerge, mergeDrafts } from '../editor/merge.js';
import { SaveRow } from '../editor/save-row.js';
import { useStored } from '../editor/use-stored.js';
import { useSubmission } from '../editor/use-submission.js';
import { CaseEditorDocument, CaseReplaceDocument, type CaseDataFragment } from '../generated/graphql.js';
import { Button } from '../ui/button.js';
import { Loaded, Notice } from '../ui/states.js';
import { useCase } from './case-layout.js';
import { Readiness } from './readiness.js';
import { VersionChanges } from './version-changes.js';

type Version = CaseDataFragment & { id: string; number: number };

/** Typing, and the version that it started from. */
interface Work {
  base: Version;
  draft: Draft;
}

function Conflict({
  work,
  current,
  onMerge,
}: {
  work: Work;
  current: Version;
  onMerge: (work: Work) => void;
}) {
  const drafts = [toDraft(work.base), work.draft, toDraft(current)] as const;
  const merge = () => onMerge({ base: current, draft: mergeDrafts(...drafts) });
  const isMergeable = canMerge(...drafts);
  return (
    <Notice
      tone="warn"
      title={`Version ${current.number} was saved while you were editing version ${work.base.number}`}
      actions={
        <Button onClick={merge}>{isMergeable ? 'Merge with my changes' : 'Keep my data instead'}</Button>
      }
    >
      <p>
        Your typing is kept.{' '}
        {isMergeable
          ? 'Merging brings in the changes below; where you both changed a cell, yours stands.'
          : 'The two cannot be merged, since the temperature unit changed. Keeping yours undoes the changes below.'}
      </p>
      <VersionChanges from={work.base.id} to={current.id} />
    </Notice>
  );
}

function Editor({ loaded }: { loaded: Version }) {
  const heatCase = useCase();
  const [work, setWork] = useStored<Work>(heatCase.id);
  const [saved, setSaved] = useState<Version>();
  // The answer to a save comes before the refresh that follows it.
  const current = saved && saved.number > loaded.number ? saved : loaded;
  const base = work?.base ?? current;
  const draft = work?.draft ?? toDraft(current);
  const action = useAction(CaseReplaceDocument);
  const submission = useSubmission(draft, action.faults);
  const isBehind = base.number < current.number && !action.busy;

  function keep(next: Work | null): void {
    const isUnsaved = next !== null && !readsSame(next.draft, toDraft(next.base));
    setWork(isUnsaved ? next : null);
    if (!isUnsaved) submission.forget();
  }
  async function save(message: string): Promise<void> {
    const data = submission.read();
    const input = data && { caseId: heatCase.id, expectedVersion: base.number, case: data, message };
    const result = input && (await action.run({ input }))?.case;
    if (!result) return;
    setSaved(result.currentVersion);
    keep(null);
  }

  return (
    <>
      <Readiness heatCase={heatCase} />
      <CaseSheet
        draft={draft}
        onChange={(next) => action.busy || keep({ base, draft: next })}
        faults={submission.faults}
        footer={
          work && (
            <>
              {isBehind && <Conflict work={work} current={current} onMerge={keep} />}
              <SaveRow
                submit={`Save as version ${current.number + 1}`}
                busy={action.busy}
                disabled={isBehind}
                onSave={save}
                onDiscard={() => keep(null)}
              />
            </>
          )
        }
      />
      <p className="visually-hidden" role="status">
        {saved && !work && `Saved as version ${saved.number}.`}
      </p>
    </>
  );
}

export function DataTab() {
  const { id, viewerCanEdit } = useCase();
  return (
    <Loaded load={useLoad(CaseEditorDocument, { id })}>
      {({ case: found }) =>
        found &&
        (viewerCanEdit ? (
          <Editor loaded={found.currentVersion} />
        ) : (
          <CaseSheet draft={toDraft(found.currentVersion)} faults={[]} />
        ))
      }
    </Loaded>
  );
}
