import { createContext, refreshContext, type Context } from '../../graphql/context.js';
import { can, viewerId } from '../../graphql/permissions.js';
import { despiteOutage } from '../../platform/database/unavailable.js';
import { accessTopic } from '../../platform/events/access-changed.js';

/** No event announces that a token has expired, so an idle subscription looks for itself this often. */
const ACCESS_CHECK_MS = 30_000;

export interface Feed<Event, Item> {
  /** Null for a feed across teams, which lasts as long as its token. Its `read` must keep to what may be seen. */
  teamId: string | null;
  topic: string;
  /**
   * What to send for an event, or null where the feed's subject has been deleted. A null event stands for the
   * start, and for events that may have been missed.
   */
  read(event: Event | null): Promise<Item[] | null>;
  /** Ends the subscription after this item. */
  isLast?(item: Item): boolean;
}

const mayRead = async (context: Context, teamId: string | null): Promise<boolean> =>
  teamId === null ? context.viewer !== null : can(context, teamId, 'view');

/** Calls `stop` when the viewer can no longer see the team. Returns the way to stop watching. */
function watchAccess(context: Context, teamId: string | null, stop: () => void): () => void {
  const { platform, caller } = context;
  const prompts = platform.events.subscribe(accessTopic(viewerId(context)));
  const timer = setInterval(() => prompts.push(null), ACCESS_CHECK_MS).unref();
  const check = async () => {
    if (!(await mayRead(await createContext(platform, caller), teamId))) stop();
  };
  void (async () => {
    while (!(await prompts.next()).done) {
      await check().catch((err: unknown) => platform.log.warn({ err }, 'Could not check a subscription'));
    }
  })();
  return () => {
    clearInterval(timer);
    void prompts.return();
  };
}

/** A subscription to something of a team's. It checks token and membership anew before every event. */
export function teamFeed<Event, Item>(
  context: Context,
  feed: Feed<Event, Item>,
): AsyncIterableIterator<Item> {
  const events = context.platform.events.subscribe<Event>(feed.topic);
  const stopping = new AbortController();
  const unwatch = watchAccess(context, feed.teamId, stop);
  events.push(null);

  function stop(): void {
    stopping.abort();
    unwatch();
    void events.return();
  }

  /** Null where the viewer has lost access. */
  async function read(event: Event | null): Promise<Item[] | null> {
    await refreshContext(context);
    return (await mayRead(context, feed.teamId)) ? feed.read(event) : null;
  }

  async function* generate(): AsyncGenerator<Item, undefined> {
    try {
      for await (const event of events) {
        const found = await despiteOutage(stopping.signal, () => read(event));
        if (!found) return;
        for (const item of found) {
          yield item;
          if (feed.isLast?.(item)) return;
        }
      }
    } catch (error) {
      if (!stopping.signal.aborted) throw error;
    } finally {
      stop();
    }
  }

  const items = generate();
  return {
    next: () => items.next(),
    // A generator's own `return` would wait for the next event.
    return() {
      stop();
      return items.return(undefined);
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
