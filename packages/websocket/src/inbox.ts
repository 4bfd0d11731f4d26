import type { WebSocket } from 'ws';
import type { Data } from './endpoint.js';
import type { Settings } from './settings.js';

/** What a message takes in memory besides its content, so that empty ones count too. */
const OVERHEAD = 64;
const END: IteratorResult<Data> = Object.freeze({ done: true, value: undefined });

/** The messages that wait for a handler. When they are too many, the connection is no longer read. */
export class Inbox {
  isDiscarded = false;
  #messages: Data[] = [];
  #readers: ((result: IteratorResult<Data>) => void)[] = [];
  #size = 0;
  #hasEnded = false;
  /** It runs while the connection is not read. */
  #stall: NodeJS.Timeout | undefined;

  constructor(
    private readonly socket: WebSocket,
    private readonly settings: Settings,
    private readonly owner: { handlerIsSlow(): void },
  ) {}

  get isFull(): boolean {
    return this.#stall !== undefined;
  }

  add(bytes: Buffer, isBinary: boolean): void {
    if (this.#hasEnded) return;
    const reader = this.#readers.shift();
    if (reader) return reader({ done: false, value: isBinary ? bytes : bytes.toString() });
    // The bytes may be a small part of a large buffer, which they would keep alive.
    const message = isBinary ? Buffer.from(new Uint8Array(bytes).buffer) : bytes.toString();
    this.#messages.push(message);
    this.#size += message.length + OVERHEAD;
    if (this.#size <= this.settings.maxUnreadBytes || this.#stall) return;
    this.socket.pause();
    this.#stall = setTimeout(() => this.owner.handlerIsSlow(), this.settings.slowTimeout).unref();
  }

  next(): Promise<IteratorResult<Data>> {
    const value = this.#messages.shift();
    if (value === undefined) {
      return this.#hasEnded ? Promise.resolve(END) : new Promise((resolve) => this.#readers.push(resolve));
    }
    this.#size -= value.length + OVERHEAD;
    if (this.#size > this.settings.maxUnreadBytes / 2) this.#stall?.refresh();
    else this.#resume();
    return Promise.resolve({ done: false, value });
  }

  /** What has arrived can still be read. The connection is read again, for the client's close frame. */
  end(): void {
    this.#hasEnded = true;
    this.#resume();
    for (const reader of this.#readers) reader(END);
    this.#readers = [];
  }

  discard(): void {
    this.isDiscarded = true;
    this.#messages = [];
    this.end();
  }

  #resume(): void {
    if (!this.#stall) return;
    clearTimeout(this.#stall);
    this.#stall = undefined;
    this.socket.resume();
  }
}
