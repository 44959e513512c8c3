import { useCase } from '../case/case-layout.js';
import { CaseTask } from '../case/case-task.js';
import { useTeam } from '../team/team-layout.js';
import { TeamTask } from '../team/team-task.js';
import { Importer } from './importer.js';

export function ImportCasePage() {
  return (
    <TeamTask title="Import a case">
      <Importer into={{ teamId: useTeam().id }} submit="Import as a new case" />
    </TeamTask>
  );
}

export function ImportVersionPage() {
  const { id, name, currentVersion } = useCase();
  return (
    <CaseTask title="Import new data">
      <Importer
        into={{ caseId: id, expectedVersion: currentVersion.number }}
        name={name}
        submit={`Import as version ${currentVersion.number + 1}`}
      />
    </CaseTask>
  );
}
