import { type Logger, MvcError } from '@mvc/core';
import { createLink, type LinkOptions, type RedisLink } from './redis-link.js';

const FIRST_RETRY_DELAY = 50;
const LONGEST_RETRY_DELAY = 1000;

/** Runs scripts on Redis. While it is out of reach they fail at once, and a new link is tried in the background. */
export class RedisConnection {
  logger: Logger | undefined;
  readonly #options: LinkOptions;
  #link: RedisLink | undefined;
  #isReady = false;
  #isClosed = false;
  #firstAttempt: Promise<void> | undefined;
  #failures = 0;
  #lastFailure: unknown;
  #retry: NodeJS.Timeout | undefined;

  constructor(options: LinkOptions) {
    this.#options = options;
  }

  /** Resolves after the first attempt, whether or not it succeeded. */
  open(): Promise<void> {
    return (this.#firstAttempt ??= this.#connect());
  }

  async run(script: string, keys: readonly [string, ...string[]], args: readonly string[] = []): Promise<unknown> {
    if (!this.#isReady) await this.open();
    const link = this.#link;
    if (!link || !this.#isReady) throw unavailable('Redis is not connected.', this.#lastFailure);
    try {
      return await this.#inTime(link, link.send(keys[0], ['EVAL', script, String(keys.length), ...keys, ...args]));
    } catch (error) {
      // After a failover, the old address leads to a replica until it is looked up again.
      if (error instanceof Error && error.message.startsWith('READONLY')) this.#drop(link, error);
      throw error;
    }
  }

  close(): void {
    this.#isClosed = true;
    clearTimeout(this.#retry);
    if (this.#link) this.#drop(this.#link, undefined);
  }

  async #connect(): Promise<void> {
    if (this.#isClosed) return;
    const link = (this.#link = createLink(this.#options, (cause) => this.#drop(link, cause)));
    try {
      await this.#inTime(link, link.connect());
    } catch (cause) {
      return this.#drop(link, cause);
    }
    if (this.#link !== link) return;
    if (this.#failures > 0) this.logger?.info('Redis is back, and sessions with it');
    this.#isReady = true;
    this.#failures = 0;
  }

  /** The client's own time-out ends once a command is written, so it never notices a server that has frozen. */
  #inTime<T>(link: RedisLink, reply: Promise<T>): Promise<T> {
    const { timeout } = this.#options;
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
    if (this.#failures === 0) {
      this.logger?.error({ err }, 'Redis is out of reach: requests that need a session get 503');
    }
    const delay = Math.min(FIRST_RETRY_DELAY * 2 ** this.#failures++, LONGEST_RETRY_DELAY);
    this.#retry = setTimeout(() => void this.#connect(), delay * (0.5 + Math.random() / 2)).unref();
  }
}

function unavailable(message: string, cause?: unknown): MvcError {
  return new MvcError('MVC_REDIS_UNAVAILABLE', message, { cause });
}
