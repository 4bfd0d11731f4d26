import { type BeanType, isSubclass } from '../beans/bean-type.js';
import { ownCandidate } from '../container/linked/candidates.js';
import { type BeanFactory } from '../container/made/bean-factory.js';
import { loadCodec } from '../conversion/value-codec.js';
import type { AbstractClass } from '../conversion/value-type.js';
import { collecting, type Problem, StartupError } from '../errors/problem.js';
import { type Awaitable, handled } from '../flow/awaitable.js';
import { detached } from '../flow/detached.js';
import { run } from '../flow/task.js';
import { type BeanFinder, BeanMethod } from '../interception/bean-method.js';
import { decodeEvent, encodeEvent } from '../sharing/event-codec.js';
import { EventRelay, type RelayChannel, type RelayedListener } from '../sharing/event-relay.js';
import { callListener, type FarListener } from './far-listeners.js';

/** The listeners of one context that have a relay. Like any listener, they get the events of that context and its descendants. */
export class RelayedEvents {
  parent: RelayedEvents | undefined;
  #channels: readonly { readonly types: readonly AbstractClass[]; readonly channel: RelayChannel }[] = [];
  #ownRelays: readonly EventRelay[] = [];
  /** What is published before the relays exist. */
  #early: object[] | undefined;
  #isStarted = false;
  #stopping: Promise<unknown> | undefined;

  constructor(private readonly factory: BeanFactory) {}

  beginBuffering(): void {
    this.#early = [];
  }

  /** Creates the relays before the ordinary beans, which may publish as they start, and so has them destroyed after those. */
  async connect(listeners: readonly FarListener[]): Promise<void> {
    const { registry, host } = this.factory;
    const own: EventRelay[] = [];
    for (const bean of registry.localOfType(EventRelay, 'everything')) {
      own.push((await run(this.factory.obtain(bean))) as EventRelay);
    }
    this.#ownRelays = own;
    if (listeners.length + own.length > 0) await loadCodec();

    const problems: Problem[] = [];
    this.#channels = listeners.flatMap((listener) => {
      const { bean, key, types, relay } = listener;
      const context = host.context as BeanFinder;
      const relayed: RelayedListener = {
        name: `${bean.name}.${String(key)}`,
        method: new BeanMethod(bean.definition.beanClass as AbstractClass, key, context),
        encode: encodeEvent,
        decode: (encoded) => decodeEvent(encoded, types),
        call: async (...args) => callListener(listener, this.factory, args),
      };
      const channel = collecting(problems, () => {
        const found = ownCandidate(bean, relay as BeanType)?.name ?? relay;
        return context.getBean(found as BeanType<EventRelay>).connect(relayed);
      });
      return channel ? { types, channel } : [];
    });
    if (problems.length > 0) throw new StartupError(`Context "${registry.id}"`, problems);
    const early = this.#early ?? [];
    this.#early = undefined;
    for (const event of early) await Promise.all(this.#sendHere(event));
  }

  /** Every channel gets the event at once, so that a publisher which does not wait still has it in its transaction. */
  send(event: object): Awaitable<unknown>[] {
    this.#early?.push(event);
    return [...this.#sendHere(event), ...(this.parent?.send(event) ?? [])];
  }

  wants(type: AbstractClass): boolean {
    return (
      this.#channels.some(({ types }) => types.some((each) => isSubclass(type, each))) ||
      (this.parent?.wants(type) ?? false)
    );
  }

  start(): void {
    if (this.#isStarted) return;
    this.#isStarted = true;
    detached(() => {
      for (const { channel } of this.#channels) channel.start();
      for (const relay of this.#ownRelays) relay.started?.();
    });
  }

  /** Failures are logged. */
  async stop(): Promise<void> {
    const log = (err: unknown): void =>
      this.factory.host.context.logger.warn({ err }, 'A relay of events failed to stop');
    const running = this.#isStarted ? this.#channels : [];
    this.#isStarted = false;
    await (this.#stopping = Promise.all([this.#stopping, ...running.map(({ channel }) => channel.stop().catch(log))]));
  }

  /** The channels stay, since work may outlast its context, and its transaction must not commit without its events. */
  disconnect(): void {
    this.#ownRelays = [];
    this.#early = undefined;
  }

  #sendHere(event: object): Awaitable<unknown>[] {
    return this.#channels
      .filter(({ types }) => types.some((type) => event instanceof type))
      .map(({ channel }) => handled(channel.send(event)));
  }
}
