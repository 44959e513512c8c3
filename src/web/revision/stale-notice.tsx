import { useState } from 'react';
import { useNavigate } from 'react-router';
import { useAction } from '../api/use-action.js';
import { useLoad } from '../api/use-load.js';
import {
  RevisionCarryForwardDocument,
  RevisionRecheckDocument,
  type RevisionStandingFragment,
} from '../generated/graphql.js';
import { paths } from '../paths.js';
import { Button } from '../ui/button.js';
import { money, perYear } from '../ui/format.js';
import { Faults, Loaded, Notice } from '../ui/states.js';

interface StaleProps {
  revision: RevisionStandingFragment;
  ownVersion: number;
}

function Recheck({ revision }: Pick<StaleProps, 'revision'>) {
  const version = revision.case.currentVersion.number;
  const load = useLoad(RevisionRecheckDocument, { id: revision.id, version }, { fixed: true });
  const carry = useAction(RevisionCarryForwardDocument);
  const navigate = useNavigate();
  async function save() {
    const saved = (await carry.run({ revisionId: revision.id, expectedVersion: version }))?.revision;
    if (saved) await navigate(paths.revision(saved.id));
  }
  return (
    <Loaded load={load} waiting={`Checking this hardware against version ${version}…`}>
      {({ revisionRecheck: audit }) => (
        <>
          {audit?.network && (
            <Notice
              tone="good"
              title={`This hardware serves version ${version}`}
              actions={
                revision.viewerCanEdit && (
                  <Button busy={carry.busy} onClick={save}>
                    Save as a new revision
                  </Button>
                )
              }
            >
              With its duties adjusted where need be, it then costs {money(audit.network.totalAnnualCost)}{' '}
              {perYear(audit.network.currency)}.
            </Notice>
          )}
          <Faults title={`This hardware does not serve version ${version}`} faults={audit?.faults ?? []} />
          <Faults faults={carry.faults} />
        </>
      )}
    </Loaded>
  );
}

export function StaleNotice({ revision, ownVersion }: StaleProps) {
  const [isAsked, setAsked] = useState(false);
  if (!revision.isStale) return null;
  const current = revision.case.currentVersion.number;
  return (
    <>
      <Notice
        tone="warn"
        title="The case has changed since this revision"
        actions={
          <Button busy={isAsked} onClick={() => setAsked(true)}>
            Check against version {current}
          </Button>
        }
      >
        Its figures are for version {ownVersion} of the case, which is now at version {current}.
      </Notice>
      {isAsked && <Recheck revision={revision} />}
    </>
  );
}
