import { useNavigate } from 'react-router';
import { useAction } from '../api/use-action.js';
import { useLoad } from '../api/use-load.js';
import { InvitationAcceptDocument, InvitationPreviewDocument } from '../generated/graphql.js';
import { paths } from '../paths.js';
import { ROLE_RIGHTS } from '../roles.js';
import { useSession } from '../shell/session.js';
import { ButtonLink } from '../ui/button.js';
import { Card } from '../ui/card.js';
import { Form } from '../ui/form.js';
import { inWords } from '../ui/format.js';
import { Loaded } from '../ui/states.js';
import { usePathParam } from '../ui/use-url.js';
import { Credentials } from './credentials.js';

/** Also where the starter team is claimed: its link is an invitation to be the owner. */
export function InvitationPage() {
  const code = usePathParam('code');
  const { viewer } = useSession();
  const preview = useLoad(InvitationPreviewDocument, { code }, { fixed: true });
  const action = useAction(InvitationAcceptDocument);
  const navigate = useNavigate();
  const enter = (teamId: string) => navigate(paths.team(teamId), { replace: true });

  async function accept(): Promise<void> {
    const team = (await action.run({ code }))?.team;
    if (team) await enter(team.id);
  }
  return (
    <Loaded load={preview}>
      {({ invitationPreview: invitation }) =>
        invitation ? (
          <Card title={`Join ${invitation.teamName}`}>
            <p className="muted">
              Your role will be <strong>{inWords(invitation.role)}</strong>: {ROLE_RIGHTS[invitation.role]}.
            </p>
            {viewer ? (
              <Form action={action} onSubmit={accept} submit="Join the team">
                <p>
                  You are signed in as {viewer.name} ({viewer.email}).
                </p>
              </Form>
            ) : (
              <Credentials canSignUp invitationCode={code} onJoined={enter} />
            )}
          </Card>
        ) : (
          <Card title="This link no longer works">
            <p className="muted">
              It has been used, was withdrawn or has expired. Ask an owner of the team for a new one. A server
              prints a new link for its unclaimed starter team each time it starts.
            </p>
            <ButtonLink to="/">{viewer ? 'Go to the dashboard' : 'Sign in'}</ButtonLink>
          </Card>
        )
      }
    </Loaded>
  );
}
