/** A subscriber further behind than this gets one `null` in place of all that it has not read. */
const LONGEST_BACKLOG = 1000;
const DONE = { done: true, value: undefined } as const;

/** The events of one subscriber. Unlike a generator, it can be ended while a `next` is waiting. */
export class Inbox<T> implements AsyncIterableIterator<T | null> {
  private backlog: (T | null)[] = [];
  private readonly readers: ((result: IteratorResult<T | null>) => void)[] = [];
  private ended = false;

  constructor(private readonly onEnd: () => void) {}

  push(value: T | null): void {
    const reader = this.readers.shift();
    if (reader) reader({ done: false, value });
    else if (this.backlog.push(value) > LONGEST_BACKLOG) this.backlog = [null];
  }

  next(): Promise<IteratorResult<T | null>> {
    if (this.ended) return Promise.resolve(DONE);
    if (this.backlog.length) return Promise.resolve({ done: false, value: this.backlog.shift() ?? null });
    return new Promise((resolve) => this.readers.push(resolve));
  }

  return(): Promise<IteratorResult<T | null>> {
    if (!this.ended) this.onEnd();
    this.ended = true;
    for (const reader of this.readers.splice(0)) reader(DONE);
    return Promise.resolve(DONE);
  }

  [Symbol.asyncIterator](): this {
    return this;
  }
}
