import { useSession } from '../shell/session.js';
import { Card } from '../ui/card.js';
import { Credentials } from './credentials.js';

export function SignInPage() {
  const { isSignUpOpen } = useSession();
  return (
    <Card title="Welcome">
      <p className="muted">Design, compare and review heat exchanger networks with your team.</p>
      <Credentials canSignUp={isSignUpOpen} />
      <p className="hint">
        To join a team, open an invitation link from one of its owners. On a new server, open the link that it
        printed when it started.
      </p>
    </Card>
  );
}
