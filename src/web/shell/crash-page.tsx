import { useRouteError } from 'react-router';
import { Button } from '../ui/button.js';
import { Page } from '../ui/page.js';
import { Notice } from '../ui/states.js';

export function CrashPage() {
  const error = useRouteError();
  return (
    <Page title="This view could not be shown">
      <Notice tone="bad" actions={<Button onClick={() => location.reload()}>Reload</Button>}>
        <p>
          The connection may be down, or the server may have been upgraded. Reloading loses nothing that was
          saved.
        </p>
        {error instanceof Error && <code>{error.message}</code>}
      </Notice>
    </Page>
  );
}
