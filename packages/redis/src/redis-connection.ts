import type { Logger } from '@mvc/core';
import { nameOf, type RedisAddress } from './redis-address.js';
import { createLink, type RedisLink } from './redis-link.js';
import { evalCommand, messageOf, PROBE, type ScriptRunner, unavailable } from './script-runner.js';

const FIRST_RETRY_DELAY = 50;
const LONGEST_RETRY_DELAY = 1000;

/** One Redis server. While it is out of reach commands fail at once, and a new link is tried in the background. */
export class RedisConnection implements ScriptRunner {
  readonly #timeout: number;
  #logger: Logger | undefined;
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
  ) {
    this.#timeout = timeout;
  }

  open(logger?: Logger): Promise<void> {
    this.#logger ??= logger;
    return (this.#firstAttempt ??= this.#connect());
  }

  run(script: string, keys: readonly [string, ...string[]], args?: readonly string[]): Promise<unknown> {
    return this.send(evalCommand(script, keys, args));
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
      if (this.#isInOutage) this.#logger?.info(`Redis at ${nameOf(this.address)} is back`);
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

  /** The client's own time-out ends once a command is written, so it never notices a server that has frozen. */
  #inTime<T>(link: RedisLink, reply: Promise<T>): Promise<T> {
    const timeout = this.#timeout;
    return new Promise((resolve, reject) => {
      let isAnswered = false;
      const giveUp = (): void => {
        if (isAnswered) return;
        const error = unavailable(`Redis did not answer within ${timeout} ms.`);
        reject(error);
        this.#drop(link, error);
      };
      // If this process was the slow one, the answer is waiting to be read before the next immediate.
      const timer = setTimeout(() => setImmediate(giveUp), timeout);
      void reply.then(resolve, reject).then(() => {
        isAnswered = true;
        clearTimeout(timer);
      });
    });
  }

  #drop(link: RedisLink, err: unknown): void {
    if (this.#link !== link) return;
    this.#link = undefined;
    this.#isReady = false;
    this.#lastFailure = err;
    link.destroy();
    if (this.#isClosed) return;
    if (!this.#isInOutage) this.#logger?.error({ err }, this.#describeOutage(err));
    this.#isInOutage = true;
    const delay = Math.min(FIRST_RETRY_DELAY * 2 ** this.#failures++, LONGEST_RETRY_DELAY);
    this.#retry = setTimeout(() => void this.#connect(), delay * (0.5 + Math.random() / 2)).unref();
  }

  #describeOutage(cause: unknown): string {
    const isRefused = /^(WRONGPASS|NOAUTH|NOPERM|ERR AUTH)/.test(messageOf(cause));
    const state = isRefused ? 'refuses the user or password of the url' : 'is out of reach';
    return `Redis at ${nameOf(this.address)} ${state}: requests that need its sessions get 503`;
  }
}
