import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import { text } from 'node:stream/consumers';
import { Webhook } from 'standardwebhooks';
import { onTestFinished } from 'vitest';

/** Lets a server's webhooks reach the receivers of tests. */
export const LOOPBACK_HOOKS = { HEATLOOM_WEBHOOK_PRIVATE_HOSTS: '127.0.0.1' };

/** An HTTP server on loopback that ends with the test. Gives its origin. */
export async function listenOnLoopback(listener: RequestListener): Promise<string> {
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

/** Verifies each call with the scheme's own library. It gives `answers` in turn, null being none, and then 204. */
export async function startReceiver(...answers: (number | null)[]) {
  const receiver = { url: '', secret: '', calls: [] };
  const origin = await listenOnLoopback(async (request, response) => {
    const { headers, url: path } = request;
    const body = await text(request);
    let event = null;
    try {
      event = new Webhook(receiver.secret).verify(body, headers);
    } catch {
      answers.unshift(401);
    }
    const status = answers.length ? answers.shift() : 204;
    receiver.calls.push({ id: headers['webhook-id'], path, event, status });
    if (status) response.writeHead(status, { location: `${origin}/elsewhere` }).end();
  });
  return Object.assign(receiver, { url: `${origin}/hooks?key=private` });
}

/** Such a receiver, subscribed to the team by its owner */
export async function subscribe({ owner, teamId }, answers: (number | null)[] = [], kinds?: string[]) {
  const receiver = await startReceiver(...answers);
  const input = { teamId, url: receiver.url, kinds };
  const { secret, webhook } = await owner.mutate('webhookCreate', input, 'secret webhook { id }');
  return Object.assign(receiver, { secret, webhookId: webhook.id });
}
