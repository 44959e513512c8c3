import { useLoad } from '../api/use-load.js';
import {
  TeamWebhooksDocument,
  WebhookDeleteDocument,
  type WebhookRowFragment,
} from '../generated/graphql.js';
import { Badge } from '../ui/badge.js';
import { ConfirmButton } from '../ui/confirm-button.js';
import { DialogButton } from '../ui/dialog-button.js';
import { inWords } from '../ui/format.js';
import { Panel } from '../ui/page.js';
import { PagedList } from '../ui/paged-list.js';
import { usePaging } from '../ui/pager.js';
import { DeliveriesDialog } from './deliveries-dialog.js';
import { WebhookDialog } from './webhook-dialog.js';

function Webhook({ teamId, webhook }: { teamId: string; webhook: WebhookRowFragment }) {
  const { id, url, kinds, isActive, deliveries } = webhook;
  const removal = {
    title: 'Delete this webhook?',
    text: 'Its deliveries go with it, also those that still wait.',
    submit: 'Delete webhook',
    danger: true,
    mutation: WebhookDeleteDocument,
    variables: { id },
  };
  return (
    <div className="row">
      <div className="grows">
        {url} {!isActive && <Badge tone="warn">Paused</Badge>}
        {isActive && deliveries.nodes.at(0)?.failure && <Badge tone="bad">Failing</Badge>}
        <small>{kinds.length ? kinds.map(inWords).join(', ') : 'All events'}</small>
      </div>
      <DialogButton small dialog={(close) => <DeliveriesDialog webhookId={id} onClose={close} />}>
        Deliveries
      </DialogButton>
      <DialogButton
        small
        dialog={(close) => <WebhookDialog teamId={teamId} webhook={webhook} onClose={close} />}
      >
        Edit
      </DialogButton>
      <ConfirmButton small confirm={removal}>
        Delete
      </ConfirmButton>
    </div>
  );
}

export function WebhooksPanel({ teamId }: { teamId: string }) {
  const paging = usePaging();
  const load = useLoad(TeamWebhooksDocument, { id: teamId, ...paging.variables }, { keep: true });
  return (
    <Panel
      flush
      title="Webhooks"
      note="The team's events are posted to these addresses, signed."
      actions={
        <DialogButton dialog={(close) => <WebhookDialog teamId={teamId} onClose={close} />}>
          New webhook
        </DialogButton>
      }
    >
      <PagedList
        load={load}
        paging={paging}
        pick={({ team }) => team?.webhooks}
        empty="The team has no webhooks."
      >
        {(webhook) => <Webhook key={webhook.id} teamId={teamId} webhook={webhook} />}
      </PagedList>
    </Panel>
  );
}
