import { EventBroadcaster, Logger } from '@mvc/core';
import { RedisClient } from './redis-client.js';
import { RedisSubscriber } from './redis-subscriber.js';

/** The characters that may be on their way to the server at once. A server that has stalled costs no more memory. */
const MAX_PENDING = 64 * 1024 * 1024;
const MAX_AT_ONCE = 1000;
const ERROR_GAP = 60_000;

/** Carries events over one channel of Redis. */
export class RedisBroadcaster extends EventBroadcaster {
  readonly #channel: string;
  readonly #waiting: string[] = [];
  #pendingSize = 0;
  #sending: Promise<void> | undefined;
  #subscriber: RedisSubscriber | undefined;
  #loggedAt = -Infinity;

  constructor(
    private readonly client: RedisClient,
    private readonly logger: Logger,
  ) {
    super();
    // A channel belongs to no database, and two apps may be kept apart by that alone.
    this.#channel = `${client.prefix}events:v1:${client.runner.addresses[0]?.database}`;
  }

  broadcast(message: string): void {
    if (this.#pendingSize + message.length > MAX_PENDING) {
      return this.#log(new Error('Too many are waiting to be sent.'));
    }
    this.#pendingSize += message.length;
    this.#waiting.push(message);
    this.#sending ??= this.#sendAll();
  }

  subscribe(receive: (message: string) => void): Promise<void> {
    this.#subscriber = new RedisSubscriber(this.client, this.#channel, receive);
    return this.#subscriber.connect();
  }

  async destroy(): Promise<void> {
    this.#subscriber?.close();
    await this.#sending;
  }

  /** In parts, so that a burst leaves room on the connection for the sessions. */
  async #sendAll(): Promise<void> {
    while (this.#waiting.length > 0) {
      const messages = this.#waiting.splice(0, MAX_AT_ONCE);
      await Promise.all(messages.map((message) => this.#send(message)));
    }
    this.#sending = undefined;
  }

  async #send(message: string): Promise<void> {
    try {
      await this.client.runner.publish(this.#channel, message);
    } catch (error) {
      // The connection has logged its outage.
      if (!this.client.log.hasOutage) this.#log(error);
    } finally {
      this.#pendingSize -= message.length;
    }
  }

  #log(err: unknown): void {
    if (performance.now() - this.#loggedAt < ERROR_GAP) return;
    this.#loggedAt = performance.now();
    this.logger.error({ err }, 'An event was not sent to the other processes');
  }
}
