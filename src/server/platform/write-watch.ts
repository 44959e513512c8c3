import type { Database } from './database/client.js';
import { isDatabaseUnavailable, type WriteRefusal, writeRefusal } from './database/unavailable.js';
import { type Events, publish } from './events/events.js';
import type { Log } from './log.js';

const FULL_TOPIC = 'database-full';
/** Longer than the pause between a worker's tries */
const REMEMBERED_MS = 3000;
const TELL_OTHERS_MS = 1000;

/** A full disk still takes small writes into pages that it has. This needs a megabyte of new ones. */
const TRY_FOR_ROOM = `DO $$ BEGIN
  CREATE TABLE heatloom_room AS SELECT generate_series(1, 30000);
  DROP TABLE heatloom_room;
END $$`;

/** Knows whether the database takes writes, from those that any process was refused. */
export class WriteWatch {
  private last?: { refusal: WriteRefusal; at: number };
  private toldAt = -Infinity;

  constructor(
    private readonly db: Database,
    events: Events,
    private readonly log: Log,
  ) {
    void (async () => {
      for await (const news of events.subscribe(FULL_TOPIC)) if (news) this.remember('full');
    })();
  }

  note(refusal: WriteRefusal): void {
    this.remember(refusal);
    if (refusal !== 'full' || performance.now() - this.toldAt < TELL_OTHERS_MS) return;
    this.toldAt = performance.now();
    publish(this.db, FULL_TOPIC).catch(() => undefined);
  }

  get wasRefusedLately(): boolean {
    return this.last !== undefined && performance.now() - this.last.at < REMEMBERED_MS;
  }

  /** Null where writing works. Throws where the database does not answer. */
  async check(): Promise<WriteRefusal | null> {
    try {
      await this.db.$executeRaw`DELETE FROM "RateLimit" WHERE false`;
      if (this.last?.refusal === 'full') {
        if (this.wasRefusedLately) return 'full';
        await this.db.$executeRawUnsafe(TRY_FOR_ROOM).catch((error: unknown) => {
          if (isDatabaseUnavailable(error)) throw error;
        });
        this.last = undefined;
      }
      return null;
    } catch (error) {
      const refusal = writeRefusal(error);
      if (refusal) return refusal;
      throw error;
    }
  }

  private remember(refusal: WriteRefusal): void {
    if (!this.wasRefusedLately)
      this.log.warn(`The database is ${refusal}. Results wait until it takes writes.`);
    this.last = { refusal, at: performance.now() };
  }
}
