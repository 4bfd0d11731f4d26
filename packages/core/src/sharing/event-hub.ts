import { randomUUID } from 'node:crypto';
import { classOf, isSubclass, lineage } from '../beans/bean-type.js';
import { loadCodec } from '../conversion/value-codec.js';
import type { AbstractClass } from '../conversion/value-type.js';
import type { CurrentTransaction } from '../interception/current-transaction.js';
import { type MethodInterceptor } from '../interception/method-interceptor.js';
import { type Logger } from '../logging/logger.js';
import { type EventBroadcaster } from './event-broadcaster.js';
import { decodeEvent, encodeEvent } from './event-codec.js';
import { ownEventName } from './event-name.js';

/** A listener or a stream that hears all contexts of an app. `hear` must not throw. */
export interface Subscriber {
  readonly types: readonly AbstractClass[];
  readonly everyProcess: boolean;
  hear(event: object, tenant: string | undefined): void;
}

/** The version of the format, the sender, the event's name, and its text. In version 2, the tenant follows the version. */
const MESSAGE = /^(?:1|2 (\S+)) (\S+) (\S+) (.*)$/s;

/** Passes committed events to the subscribers of one hierarchy of contexts, and to and from its other processes. */
export class EventHub {
  /** The interceptors that know of transactions, of every context that uses this hub. */
  readonly transactionSources = new Set<MethodInterceptor>();
  /** By class, so that an event costs nothing for the many streams that wait for others. */
  readonly #subscribers = new Map<AbstractClass, Set<Subscriber>>();
  readonly #origin = randomUUID();
  #broadcaster: EventBroadcaster | undefined;

  get isShared(): boolean {
    return this.#broadcaster !== undefined;
  }

  get currentTransaction(): CurrentTransaction | undefined {
    for (const source of this.transactionSources) {
      const transaction = source.currentTransaction?.();
      if (transaction) return transaction;
    }
    return undefined;
  }

  async connect(broadcaster: EventBroadcaster, logger: Logger): Promise<void> {
    await loadCodec();
    this.#broadcaster = broadcaster;
    await broadcaster.subscribe((message) => {
      try {
        this.#receive(message);
      } catch (err) {
        logger.error({ err }, 'An event from another process was dropped');
      }
    });
  }

  /** Gives the function that ends the subscription. */
  subscribe(subscriber: Subscriber): () => void {
    for (const type of subscriber.types) {
      this.#subscribers.set(type, (this.#subscribers.get(type) ?? new Set()).add(subscriber));
    }
    return () => {
      for (const type of subscriber.types) {
        const others = this.#subscribers.get(type);
        if (others?.delete(subscriber) && others.size === 0) this.#subscribers.delete(type);
      }
    };
  }

  wants(type: AbstractClass | undefined): boolean {
    if (this.isShared && ownEventName(type)) return true;
    return this.#subscribers.size > 0 && [...this.#subscribers.keys()].some((each) => isSubclass(type, each));
  }

  publish(event: object, tenant: string | undefined): void {
    const type = classOf(event);
    const subscribers = this.#subscribersOf(type);
    const leaves = this.isShared && (ownEventName(type) || subscribers.some(({ everyProcess }) => everyProcess));
    const encoded = leaves ? encodeEvent(event) : undefined;
    const send = (): void => {
      const head = tenant === undefined ? '1' : `2 ${encodeURIComponent(tenant)}`;
      if (encoded) this.#broadcaster?.broadcast(`${head} ${this.#origin} ${encoded.name} ${encoded.text}`);
      for (const subscriber of this.#subscribersOf(type)) subscriber.hear(event, tenant);
    };
    // A stream may open before the commit, having read the state from before it.
    if (!encoded && subscribers.length === 0 && !ownEventName(type)) return;
    const transaction = this.currentTransaction;
    if (transaction) transaction.afterCompletion((outcome) => outcome === 'committed' && send());
    else send();
  }

  #receive(message: string): void {
    const [, tenant, origin, name = '', text = ''] = MESSAGE.exec(message) ?? [];
    if (origin === undefined || origin === this.#origin) return;
    const event = decodeEvent({ name, text }, [...this.#subscribers.keys()]);
    for (const subscriber of event ? this.#subscribersOf(classOf(event)) : []) {
      if (subscriber.everyProcess) subscriber.hear(event as object, tenant && decodeURIComponent(tenant));
    }
  }

  #subscribersOf(type: AbstractClass | undefined): Subscriber[] {
    if (!type || this.#subscribers.size === 0) return [];
    return [...new Set(lineage(type).flatMap((each) => [...(this.#subscribers.get(each) ?? [])]))];
  }
}
