import type pg from 'pg';
import type { Transaction } from '../database/client.js';
import { connect } from '../database/connection.js';
import type { Log } from '../log.js';
import { Inbox } from './inbox.js';

const CHANNEL = 'heatloom';
const RECONNECT_MS = 500;

/** What a subscriber gets when it may have missed events: it should look at the database again. */
export const RESYNC = null;

/** Reaches the subscribers of every process when `tx` commits. PostgreSQL takes 8 kB at most: send ids. */
export async function publish(tx: Transaction, topic: string, payload: object = {}): Promise<void> {
  await tx.$executeRaw`SELECT pg_notify(${CHANNEL}, ${JSON.stringify({ topic, payload })})`;
}

/** An event without a payload on each of many topics, in one statement. */
export async function publishToEach(tx: Transaction, topics: string[]): Promise<void> {
  const texts = topics.map((topic) => JSON.stringify({ topic, payload: {} }));
  await tx.$executeRaw`SELECT pg_notify(${CHANNEL}, text) FROM unnest(${texts}::text[]) text`;
}

/** All subscriptions of a process, on one connection that is renewed when it breaks. */
export class Events {
  private readonly inboxes = new Map<string, Set<Inbox<unknown>>>();
  private connection?: pg.Client;
  private retry?: NodeJS.Timeout;
  private closed = false;

  private constructor(
    private readonly url: string,
    private readonly log: Log,
    private readonly onConnect?: (connection: pg.Client) => Promise<void>,
  ) {}

  static async open(url: string, log: Log, onConnect?: Events['onConnect']): Promise<Events> {
    const events = new Events(url, log, onConnect);
    await events.listen();
    return events;
  }

  /** Hears of everything that commits from this call on. End it with `return`, or by leaving `for await`. */
  subscribe<T = object>(topic: string): Inbox<T> {
    const inboxes = this.inboxes.get(topic) ?? new Set();
    const inbox = new Inbox<unknown>(() => {
      inboxes.delete(inbox);
      if (!inboxes.size) this.inboxes.delete(topic);
    });
    this.inboxes.set(topic, inboxes.add(inbox));
    return inbox as Inbox<T>;
  }

  get isListening(): boolean {
    return this.connection !== undefined;
  }

  async close(): Promise<void> {
    this.closed = true;
    clearTimeout(this.retry);
    for (const inbox of this.allInboxes()) await inbox.return();
    await this.connection?.end();
  }

  private async listen(): Promise<void> {
    const connection = await connect(this.url);
    connection.on('notification', ({ payload }) => this.deliver(payload ?? ''));
    try {
      await this.onConnect?.(connection);
      await connection.query(`LISTEN ${CHANNEL}`);
    } catch (error) {
      await connection.end();
      throw error;
    }
    if (this.closed) return connection.end();
    this.connection = connection.once('end', () => {
      this.connection = undefined;
      if (!this.closed) this.log.warn('The connection to the database broke');
      this.reconnect();
    });
  }

  private reconnect(): void {
    if (this.closed) return;
    const resume = () => {
      this.log.info('The connection to the database is back');
      for (const inbox of this.allInboxes()) inbox.push(RESYNC);
    };
    this.retry = setTimeout(() => void this.listen().then(resume, () => this.reconnect()), RECONNECT_MS);
  }

  private deliver(text: string): void {
    try {
      const { topic, payload } = JSON.parse(text) as { topic: string; payload: object };
      for (const inbox of this.inboxes.get(topic) ?? []) inbox.push(payload);
    } catch {
      this.log.warn('Ignored a notification that is not an event');
    }
  }

  private allInboxes(): Inbox<unknown>[] {
    return [...this.inboxes.values()].flatMap((inboxes) => [...inboxes]);
  }
}
