import { useNavigate } from 'react-router';
import { useAction } from '../api/use-action.js';
import { TeamCreateDocument, TeamDeleteDocument, TeamUpdateDocument } from '../generated/graphql.js';
import { paths } from '../paths.js';
import { Card } from '../ui/card.js';
import { DeletePanel } from '../ui/delete-panel.js';
import { NumberField, TextField } from '../ui/fields.js';
import { Form } from '../ui/form.js';
import { Panel } from '../ui/page.js';
import { readNumber } from '../ui/read-number.js';
import { Empty } from '../ui/states.js';
import { useFields } from '../ui/use-fields.js';
import { WebhooksPanel } from '../webhooks/webhooks-panel.js';
import { useTeam } from './team-layout.js';

function useTeamFields(team: { name: string; requiredApprovals: number }) {
  const [values, bind] = useFields({ name: team.name, requiredApprovals: String(team.requiredApprovals) });
  const input = { name: values.name, requiredApprovals: readNumber(values.requiredApprovals) };
  const fields = (
    <>
      <TextField label="Team name" required {...bind('name')} />
      <NumberField label="Approvals that a review needs" whole required {...bind('requiredApprovals')} />
    </>
  );
  return {
    input,
    fields,
    isChanged: input.name !== team.name || input.requiredApprovals !== team.requiredApprovals,
  };
}

export function NewTeamPage() {
  const { input, fields } = useTeamFields({ name: '', requiredApprovals: 1 });
  const action = useAction(TeamCreateDocument);
  const navigate = useNavigate();
  async function create(): Promise<void> {
    const team = (await action.run({ input }))?.team;
    if (team) await navigate(paths.team(team.id));
  }
  return (
    <Card title="New team">
      <p className="muted">
        Only its members see a team's cases. To join a team that exists, open an invitation link from one of
        its owners.
      </p>
      <Form action={action} onSubmit={create} submit="Create team">
        {fields}
      </Form>
    </Card>
  );
}

function TeamDeletion() {
  const { id, name } = useTeam();
  const action = useAction(TeamDeleteDocument);
  const navigate = useNavigate();
  const remove = async () => (await action.run({ id })) && navigate('/', { replace: true });
  return (
    <DeletePanel what="team" name={name} action={action} onDelete={remove}>
      All its cases go with it, with their revisions, reviews and comments. Its runs are stopped.
    </DeletePanel>
  );
}

export function SettingsTab() {
  const team = useTeam();
  const { input, fields, isChanged } = useTeamFields(team);
  const action = useAction(TeamUpdateDocument);
  if (!team.viewerCanManage) return <Empty>Only an owner can change the team's settings.</Empty>;
  return (
    <div className="narrow stack">
      <Panel title="Settings">
        <Form
          action={action}
          onSubmit={() => action.run({ input: { ...input, teamId: team.id } })}
          submit="Save settings"
          disabled={!isChanged}
        >
          <div className="fields">{fields}</div>
        </Form>
      </Panel>
      <WebhooksPanel teamId={team.id} />
      <TeamDeletion />
    </div>
  );
}
