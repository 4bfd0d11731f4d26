import { MvcError } from '../errors/mvc-error.js';

const DONE = { done: true, value: undefined } as const;

/** The events that one reader has yet to take. */
export class EventQueue<Event> implements AsyncIterableIterator<Event> {
  readonly #events: Event[] = [];
  readonly #readers: ((result: IteratorResult<Event>) => void)[] = [];
  #hasEnded = false;
  #failure: Error | undefined;

  constructor(
    private readonly limit: number,
    private readonly onEnd: () => void,
  ) {}

  push(event: Event): void {
    if (this.#hasEnded) return;
    const reader = this.#readers.shift();
    if (reader) return reader({ done: false, value: event });
    if (this.#events.length < this.limit) return void this.#events.push(event);
    // Leaving events out in silence would show the reader a wrong state.
    this.#failure = new MvcError(
      'MVC_SLOW_READER',
      `More than ${this.limit} events waited to be read (the option buffer of eventsOf).`,
    );
    this.#end();
  }

  async next(): Promise<IteratorResult<Event>> {
    if (this.#events.length > 0) return { done: false, value: this.#events.shift() as Event };
    const failure = this.#failure;
    this.#failure = undefined;
    if (failure) throw failure;
    return this.#hasEnded ? DONE : new Promise((resolve) => this.#readers.push(resolve));
  }

  async return(): Promise<IteratorResult<Event>> {
    this.close();
    return DONE;
  }

  /** Also drops what has not been read. */
  close(): void {
    this.#events.length = 0;
    this.#failure = undefined;
    this.#end();
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  #end(): void {
    if (this.#hasEnded) return;
    this.#hasEnded = true;
    for (const reader of this.#readers.splice(0)) reader(DONE);
    this.onEnd();
  }
}
