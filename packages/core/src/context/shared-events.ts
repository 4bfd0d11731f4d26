import { setTimeout as sleep } from 'node:timers/promises';
import { linksOf } from '../container/declared/managed-bean.js';
import { chooseOne } from '../container/linked/candidates.js';
import { type BeanFactory } from '../container/made/bean-factory.js';
import type { AbstractClass } from '../conversion/value-type.js';
import { MvcError } from '../errors/mvc-error.js';
import { ProblemError } from '../errors/problem.js';
import { requireKnownOptions, requireWholeNumber } from '../errors/require-options.js';
import { runFor } from '../flow/actor.js';
import { detached } from '../flow/detached.js';
import { run } from '../flow/task.js';
import { type MethodInterceptor } from '../interception/method-interceptor.js';
import { EventBroadcaster } from '../sharing/event-broadcaster.js';
import { EventHub } from '../sharing/event-hub.js';
import { namingProblems } from '../sharing/event-name.js';
import { EventQueue } from '../sharing/event-queue.js';
import { type EventStreamOptions, EventStreams } from '../sharing/event-streams.js';
import type { TenantHolder } from '../sharing/tenant-holder.js';
import { callListener, type FarListener } from './far-listeners.js';

const DEFAULT_BUFFER = 1000;
const MAX_BUFFER = 1_000_000;
/** Milliseconds that a closing context waits for its listeners. */
const STOP_TIMEOUT = 10_000;
const NO_BROADCASTER = "List redis() in the root's beans.";

/** One context's part in the hub of its hierarchy: its `everyProcess` listeners and its streams. */
export class SharedEvents extends EventStreams {
  parent: SharedEvents | undefined;
  /** Set for a context that is to take another's place. Until then the other hears the events, so that only one does. */
  isReplacement = false;
  #ownHub: EventHub | undefined;
  #listeners: readonly FarListener[] = [];
  #transactionSources: readonly MethodInterceptor[] = [];
  #unsubscribes: (() => void)[] | undefined;
  readonly #streams = new Set<{ close(): void }>();
  readonly #calls = new Set<Promise<unknown>>();
  #isClosed = false;
  #hasWarned = false;

  constructor(
    private readonly factory: BeanFactory,
    private readonly tenants: TenantHolder,
  ) {
    super();
  }

  /** That of the nearest context with a broadcaster, or else the topmost's. */
  get hub(): EventHub {
    return this.#ownHub ?? this.parent?.hub ?? (this.#ownHub = new EventHub());
  }

  /** Reports what would stay in the process. It needs no bean. */
  check(listeners: readonly FarListener[]): void {
    const { registry, host } = this.factory;
    if (registry.offers(EventBroadcaster)) return;
    for (const { site } of listeners) {
      host.context.requireShared(
        `${site} has everyProcess: true, but would hear only its own process.`,
        NO_BROADCASTER,
      );
    }
    for (const bean of registry.beans) {
      if (!linksOf(bean).some((link) => link.kind === 'value' && link.value === this)) continue;
      host.context.requireShared(
        `${bean.definition.label} injects EventStreams, which would have only the events of its own process.`,
        NO_BROADCASTER,
      );
    }
  }

  async connect(listeners: readonly FarListener[], interceptors: readonly MethodInterceptor[]): Promise<void> {
    const { registry, host } = this.factory;
    const bean = chooseOne(registry, EventBroadcaster, registry.localOfType(EventBroadcaster));
    if (bean) {
      this.#ownHub ??= new EventHub();
      const broadcaster = (await run(this.factory.obtain(bean))) as EventBroadcaster;
      await detached(() => this.hub.connect(broadcaster, host.context.logger));
    }
    this.#transactionSources = interceptors.filter(
      (each) => each.currentTransaction && !this.hub.transactionSources.has(each),
    );
    for (const each of this.#transactionSources) this.hub.transactionSources.add(each);
    this.#listeners = listeners;
    if (!this.isReplacement) this.listen();
  }

  listen(): void {
    this.#unsubscribes ??= this.#listeners.map((listener) =>
      this.hub.subscribe({
        types: listener.types,
        everyProcess: true,
        hear: (event, tenant) => this.#call(listener, event, tenant),
      }),
    );
  }

  stopListening(): void {
    for (const unsubscribe of this.#unsubscribes?.splice(0) ?? []) unsubscribe();
  }

  eventsOf<Event extends object>(
    type: AbstractClass<Event>,
    options: EventStreamOptions = {},
  ): AsyncIterableIterator<Event> {
    requireKnownOptions('eventsOf', options, ['signal', 'everyProcess', 'buffer']);
    const { signal, everyProcess = false, buffer = DEFAULT_BUFFER } = options;
    if (typeof type !== 'function') throw new MvcError('MVC_BAD_EVENT', 'eventsOf takes a class of events.');
    const [problem] = everyProcess ? namingProblems([type], 'eventsOf') : [];
    if (problem) throw new ProblemError(problem);
    if (everyProcess && !this.factory.registry.offers(EventBroadcaster)) {
      this.factory.host.context.requireShared(
        'eventsOf has everyProcess: true, but would have only the events of its own process.',
        NO_BROADCASTER,
      );
    }

    const { tenant: own } = this.tenants;
    const close = (): void => queue.close();
    const queue = new EventQueue<Event>(requireWholeNumber('The buffer of eventsOf', buffer, 1, MAX_BUFFER), () => {
      unsubscribe();
      signal?.removeEventListener('abort', close);
      this.#streams.delete(queue);
    });
    const unsubscribe = this.hub.subscribe({
      types: [type],
      everyProcess,
      hear: (event, tenant) => {
        if (own === undefined || tenant === own) queue.push(event as Event);
        else if (tenant === undefined) this.#warnOfLostTenant(type);
      },
    });
    this.#streams.add(queue);
    signal?.addEventListener('abort', close);
    if (signal?.aborted || this.#isClosed) close();
    return queue;
  }

  /** Ends the streams, and waits for the listeners that are at work. */
  async close(): Promise<void> {
    this.#isClosed = true;
    this.stopListening();
    for (const stream of this.#streams) stream.close();
    if (this.#calls.size === 0) return;
    const timer = new AbortController();
    await Promise.race([Promise.all(this.#calls), sleep(STOP_TIMEOUT, undefined, { signal: timer.signal })]);
    timer.abort();
  }

  /** Transactions may commit until their managers are destroyed. */
  disconnect(): void {
    for (const each of this.#transactionSources) this.hub.transactionSources.delete(each);
  }

  /** It may be one tenant's all the same, from work that has outlasted its request. */
  #warnOfLostTenant({ name }: AbstractClass): void {
    if (this.#hasWarned) return;
    this.#hasWarned = true;
    this.factory.host.context.logger.warn(
      `A ${name} has no tenant, so no tenant's stream gets it. Publish it inside runAs.`,
    );
  }

  /** The listener of the publishing process is called as those of the others are, outside the publisher's request. */
  #call(listener: FarListener, event: object, tenant: string | undefined): void {
    const { logger } = this.factory.host.context;
    const hear = (): unknown => callListener(listener, this.factory, [event]);
    const call: Promise<unknown> = detached(async () => (tenant === undefined ? hear() : runFor({ tenant }, hear)))
      .catch((err: unknown) => logger.error({ err }, `The listener ${listener.site} failed`))
      .then(() => this.#calls.delete(call));
    this.#calls.add(call);
  }
}
