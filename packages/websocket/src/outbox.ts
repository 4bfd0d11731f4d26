import type { Duplex } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { WebSocket } from 'ws';
import type { Data } from './endpoint.js';
import type { Settings } from './settings.js';

/** What a waiting message takes in memory besides its content, so that empty ones count too. */
const OVERHEAD = 128;
/** A loop that only sends would keep the process to itself, for as long as its client keeps up. */
const SENDS_PER_TURN = 256;
const SENT = Promise.resolve();

/** The messages on their way to a client. Its promises never reject. */
export class Outbox {
  #sends = 0;
  #backlog: { readonly drained: Promise<void>; readonly release: () => void; count: number } | undefined;

  constructor(
    private readonly socket: WebSocket,
    private readonly connection: Duplex,
    private readonly settings: Settings,
    private readonly owner: { clientIsSlow(): void },
  ) {}

  send(data: Data): Promise<void> {
    const { connection } = this;
    const backlog = this.#backlog;
    if (backlog && connection.writableLength + ++backlog.count * OVERHEAD > this.settings.maxUnsentBytes) {
      this.owner.clientIsSlow();
      return backlog.drained;
    }
    this.socket.send(data);
    if (backlog) return backlog.drained;
    if (connection.writableLength >= connection.writableHighWaterMark) return this.#waitForClient();
    return ++this.#sends % SENDS_PER_TURN === 0 ? nextTurn() : SENT;
  }

  /** Lets those that wait go on. */
  end(): void {
    this.#backlog?.release();
  }

  #waitForClient(): Promise<void> {
    let resolve!: () => void;
    const drained = new Promise<void>((given) => (resolve = given));
    const timer = setTimeout(() => this.owner.clientIsSlow(), this.settings.slowTimeout).unref();
    const release = (): void => {
      clearTimeout(timer);
      this.connection.off('drain', release);
      this.#backlog = undefined;
      resolve();
    };
    this.connection.on('drain', release);
    this.#backlog = { drained, release, count: 0 };
    return drained;
  }
}
