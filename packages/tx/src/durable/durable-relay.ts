import { randomUUID } from 'node:crypto';
import {
  ApplicationContext,
  type BeanFinder,
  EventRelay,
  MvcError,
  type RelayChannel,
  type RelayedListener,
  TenantHolder,
} from '@mvc/core';
import { Consumer, type Surroundings } from './consumer.js';
import { DurableEventStore } from './event-store.js';
import { MemoryEventStore } from './memory-event-store.js';
import { DurableMark } from './options.js';
import { storeWithTransaction } from './outbox.js';
import { EventTracing } from './tracing.js';

/** The properties under `durable-events`. */
export interface DurableEventsOptions {
  /** With `false`, this process only publishes, and leaves the events to others. Default true. */
  readonly consume?: boolean;
}

/** Joins the durable listeners of an app to its store. */
export class DurableRelay extends EventRelay {
  /** By its name, the context that each listener is in, and its method. A live refresh brings the same again. */
  readonly listeners = new Map<string, { readonly context: BeanFinder; readonly site: string }>();
  readonly #around: Surroundings;
  readonly #consumes: boolean;

  constructor(
    store: DurableEventStore,
    { consume = true }: DurableEventsOptions,
    private readonly context: ApplicationContext,
  ) {
    super();
    this.#around = { store, tracing: new EventTracing(), logger: context.logger };
    this.#consumes = consume;
  }

  connect(listener: RelayedListener): RelayChannel {
    const { store, tracing } = this.#around;
    const mark = listener.method.getAnnotation(DurableMark) as DurableMark;
    const name = mark.name ?? listener.name;
    this.#claimName(name, listener);
    if (store instanceof MemoryEventStore) {
      this.context.requireShared(
        'Durable events are kept in the memory of one process.',
        "List postgres() in the root's beans.",
      );
    }
    const tenants = this.context.getBean(TenantHolder);
    let consumer: Consumer | undefined;
    return {
      send: (event) =>
        storeWithTransaction(store, {
          id: randomUUID(),
          listener: name,
          ...listener.encode(event),
          ...(tenants.tenant !== undefined && { tenant: tenants.tenant }),
          trace: tracing.headers(),
        }),
      start: () => {
        if (this.#consumes) consumer = new Consumer(name, listener, mark, this.#around);
      },
      stop: async () => consumer?.stop(),
    };
  }

  /** It is no error, since during a deployment a newer process may have the listener. */
  override started(): void {
    const { store, logger } = this.#around;
    const report = async (): Promise<void> => {
      for (const { listener, waiting, failed } of await store.count()) {
        if (this.listeners.has(listener)) continue;
        logger.warn(
          { code: 'MVC_UNKNOWN_LISTENER', listener, waiting, failed },
          `${waiting + failed} stored events are for the listener "${listener}", which this process does not have. ` +
            'If it was renamed, give it that name as an option. If it is gone, call discardAll of DurableEvents.',
        );
      }
    };
    report().catch((err: unknown) => {
      if (this.context.state === 'active') logger.warn({ err }, 'The stored events could not be counted');
    });
  }

  #claimName(name: string, { method }: RelayedListener): void {
    const { context } = method;
    const site = `${method.toString()} in "${context.id}"`;
    const earlier = this.listeners.get(name);
    if (earlier && (earlier.context === context || earlier.context.id !== context.id)) {
      const message = `Two durable listeners are named "${name}": ${earlier.site} and ${site}. Give one the option name.`;
      throw new MvcError('MVC_DUPLICATE_BEAN', message);
    }
    this.listeners.set(name, { context, site });
  }
}
