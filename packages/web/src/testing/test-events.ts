import type { IncomingMessage } from 'node:http';
import { MvcError } from '@mvc/core';
import { createParser } from 'eventsource-parser';
import type { TestConnection } from './test-connection.js';

/** One server-sent event. */
export interface TestEvent {
  /** Its lines of data, joined. */
  readonly data: string;
  /** Its name, if it has one. */
  readonly event?: string;
  /** Its id, if it has one. */
  readonly id?: string;
}

/** An event stream that is open. `for await` gives its events until the app ends it. */
export class TestEvents implements AsyncIterable<TestEvent>, AsyncDisposable {
  readonly #link: TestConnection;
  readonly #chunks: AsyncIterator<string>;
  readonly #events: TestEvent[] = [];
  readonly #parser = createParser({ onEvent: (event) => this.#events.push(event) });
  #isClosed = false;

  /** @internal */
  constructor(link: TestConnection, incoming: IncomingMessage) {
    this.#link = link;
    this.#chunks = incoming.setEncoding('utf8')[Symbol.asyncIterator]();
    incoming.on('error', () => {});
  }

  /** Gives the next event. It rejects when the stream has ended and none is left. */
  async next(): Promise<TestEvent> {
    const event = await this.#take();
    if (!event) throw new MvcError('MVC_ILLEGAL_STATE', 'The event stream has ended.');
    return event;
  }

  /** Leaves, and resolves when the request is over. */
  close(): Promise<void> {
    this.#isClosed = true;
    return this.#link.close();
  }

  async *[Symbol.asyncIterator](): AsyncIterator<TestEvent> {
    for (let event; (event = await this.#take());) yield event;
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  async #take(): Promise<TestEvent | undefined> {
    try {
      while (this.#events.length === 0) {
        const { done, value } = await this.#chunks.next();
        if (done) break;
        this.#parser.feed(value);
      }
    } catch (error) {
      if (!this.#isClosed) throw error;
    }
    return this.#events.shift();
  }
}
