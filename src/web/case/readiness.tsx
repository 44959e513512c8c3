import type { CaseHeadFragment } from '../generated/graphql.js';
import { paths } from '../paths.js';
import { ButtonLink } from '../ui/button.js';
import { Faults } from '../ui/states.js';

/** What the case lacks before a run can start; nothing where it lacks nothing. */
export function Readiness({ heatCase, withLink }: { heatCase: CaseHeadFragment; withLink?: boolean }) {
  return (
    <Faults
      tone="warn"
      title="A run needs more data"
      faults={heatCase.currentVersion.missingForSynthesis}
      actions={
        withLink &&
        heatCase.viewerCanEdit && <ButtonLink to={paths.case(heatCase.id, 'data')}>Edit the data</ButtonLink>
      }
    />
  );
}
