import { OutageLog } from './outage-log.js';
import { nameOf, type RedisAddress } from './redis-address.js';
import { createLink, type RedisLink } from './redis-link.js';
import { evalCommand, messageOf, PROBE, type ScriptRunner, unavailable } from './script-runner.js';
import { inTime, retryDelay } from './timing.js';

/** One Redis server. While it is out of reach commands fail at once, and a new link is tried in the background. */
export class RedisConnection implements ScriptRunner {
  readonly #timeout: number;
  #link: RedisLink | undefined;
  #isReady = false;
  #isClosed = false;
  #firstAttempt: Promise<void> | undefined;
  #failures = 0;
  #lastFailure: unknown;
  /** From a failure until a command succeeds. A link to a replica is no end of it. */
  #isInOutage = false;
  #retry: NodeJS.Timeout | undefined;

  constructor(
    readonly address: RedisAddress,
    timeout: number,
    private readonly log: OutageLog,
  ) {
    this.#timeout = timeout;
  }

  get isReady(): boolean {
    return this.#isReady;
  }

  get addresses(): RedisAddress[] {
    return [this.address];
  }

  open(): Promise<void> {
    return (this.#firstAttempt ??= this.#connect());
  }

  run(script: string, keys: readonly [string, ...string[]], args?: readonly string[]): Promise<unknown> {
    return this.send(evalCommand(script, keys, args));
  }

  async publish(channel: string, message: string): Promise<void> {
    await this.send(['PUBLISH', channel, message]);
  }

  async check(): Promise<void> {
    const link = await this.#readyLink();
    await this.#inTime(link, link.send(PROBE));
  }

  /** Sends commands with no other between them, and gives the last one's reply. */
  async send(...commands: (readonly string[])[]): Promise<unknown> {
    const link = await this.#readyLink();
    try {
      const replies = await this.#inTime(link, Promise.all(commands.map((command) => link.send(command))));
      if (this.#isInOutage) this.log.recovered(this, this.address);
      this.#isInOutage = false;
      return replies.at(-1);
    } catch (error) {
      // After a failover, the old address leads to a replica until it is looked up again. Redis 6 wraps the code in a script's error.
      if (/(^|[ -])READONLY /.test(messageOf(error))) this.#drop(link, error);
      throw error;
    }
  }

  close(): void {
    this.#isClosed = true;
    clearTimeout(this.#retry);
    if (this.#link) this.#drop(this.#link, undefined);
  }

  async #readyLink(): Promise<RedisLink> {
    if (!this.#isReady) await this.open();
    if (this.#link && this.#isReady) return this.#link;
    const why = this.#isClosed ? 'the store is closed' : messageOf(this.#lastFailure);
    throw unavailable(`Redis at ${nameOf(this.address)} is not connected: ${why}`);
  }

  async #connect(): Promise<void> {
    if (this.#isClosed) return;
    const link = (this.#link = createLink(this.address, this.#timeout, (cause) => this.#drop(link, cause)));
    try {
      await this.#inTime(link, link.connect());
    } catch (cause) {
      return this.#drop(link, cause);
    }
    if (this.#link !== link) return;
    this.#isReady = true;
    this.#failures = 0;
  }

  #inTime<T>(link: RedisLink, reply: Promise<T>): Promise<T> {
    return inTime(reply, this.#timeout, (error) => this.#drop(link, error));
  }

  #drop(link: RedisLink, err: unknown): void {
    if (this.#link !== link) return;
    this.#link = undefined;
    this.#isReady = false;
    this.#lastFailure = err;
    link.destroy();
    if (this.#isClosed) return;
    this.log.failed(this, this.address, err);
    this.#isInOutage = true;
    this.#retry = setTimeout(() => void this.#connect(), retryDelay(this.#failures++)).unref();
  }
}
