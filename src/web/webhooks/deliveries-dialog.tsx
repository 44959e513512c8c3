import { useEffect, useEffectEvent } from 'react';
import { useAction } from '../api/use-action.js';
import { useLoad } from '../api/use-load.js';
import {
  WebhookDeliveriesDocument,
  WebhookDeliveryResendDocument,
  type DeliveryFragment,
} from '../generated/graphql.js';
import { Badge } from '../ui/badge.js';
import { Button } from '../ui/button.js';
import { Dialog } from '../ui/dialog.js';
import { counted, inWords } from '../ui/format.js';
import { PagedList } from '../ui/paged-list.js';
import { usePaging } from '../ui/pager.js';
import { Faults } from '../ui/states.js';
import { Time } from '../ui/time.js';

/** An attempt sends no event. */
const LOOK_MS = 3000;

const TONES = { PENDING: 'info', DELIVERED: 'good', FAILED: 'bad' } as const;

function Delivery({ delivery }: { delivery: DeliveryFragment }) {
  const { id, status, activity, createdAt, attempts, failure, nextAttemptAt } = delivery;
  const resend = useAction(WebhookDeliveryResendDocument);
  return (
    <>
      <div className="row">
        <Badge tone={TONES[status]}>{inWords(status)}</Badge>
        <span className="spacer">{inWords(activity.kind)}</span>
        <Button small busy={resend.busy} onClick={() => resend.run({ id })}>
          Resend
        </Button>
      </div>
      <small>
        <Time at={createdAt} /> · {counted(attempts, 'attempt')}
        {failure && ` · ${failure}`}
        {failure && nextAttemptAt && (
          <>
            {' '}
            Next attempt: <Time at={nextAttemptAt} />
          </>
        )}
      </small>
      <Faults faults={resend.faults} />
    </>
  );
}

export function DeliveriesDialog({ webhookId, onClose }: { webhookId: string; onClose: () => void }) {
  const paging = usePaging(10);
  const load = useLoad(WebhookDeliveriesDocument, { id: webhookId, ...paging.variables }, { keep: true });
  const look = useEffectEvent(load.reload);
  useEffect(() => {
    const timer = setInterval(() => look(), LOOK_MS);
    return () => clearInterval(timer);
  }, []);
  return (
    <Dialog wide title="Deliveries of the last 30 days" onClose={onClose}>
      <div className="stack">
        <div className="panel">
          <PagedList
            load={load}
            paging={paging}
            pick={({ node }) => node && 'deliveries' in node && node.deliveries}
            empty="Nothing has been sent yet."
          >
            {(delivery) => <Delivery key={delivery.id} delivery={delivery} />}
          </PagedList>
        </div>
        <div className="row">
          <Button onClick={onClose}>Close</Button>
        </div>
      </div>
    </Dialog>
  );
}
