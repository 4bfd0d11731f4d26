import { AsyncLocalStorage } from 'node:async_hooks';
import { classOf } from '../beans/bean-type.js';
import { sortByOrder } from '../beans/order.js';
import type { AbstractClass } from '../conversion/value-type.js';
import { andThen, type Awaitable, inTurn, mapInTurn, orElse } from '../flow/awaitable.js';
import { consoleLogger, type Logger } from '../logging/logger.js';
import { type ApplicationEvent, PayloadApplicationEvent } from './application-event.js';
import { deliver, eventTypeOf, type Listener, subjectFor, wouldReceive } from './application-listener.js';

/** A listener whose bean does not exist yet, or is made anew for each event. */
export interface DeferredListener {
  /** The class of the events that the listener wants. */
  readonly eventType: AbstractClass<object>;
  /** @internal */
  readonly isLocal?: boolean;
  /** Gives the listener, and creates its bean if needed. `undefined` means that there is none to call. */
  resolve(): Awaitable<Listener | undefined>;
}

/** Delivers the events of one context. A bean named `applicationEventMulticaster` replaces the standard one. */
export abstract class ApplicationEventMulticaster {
  /** Adding a listener twice registers it once. */
  abstract addApplicationListener(listener: Listener | DeferredListener): void;
  abstract removeApplicationListener(listener: Listener | DeferredListener): void;
  /** Gives the event to each listener that wants it. The publisher waits for the result. */
  abstract multicastEvent(event: ApplicationEvent): Awaitable<void>;
  /** Lets publishers skip building an event that nobody wants. `isFromChild` says that a child context would publish it. */
  hasListeners?(eventType: AbstractClass<object>, isFromChild?: boolean): boolean;
  /** Resolves when every delivery that publishers did not wait for has ended. */
  drain?(): Awaitable<void>;
}

/** How a {@link SimpleApplicationEventMulticaster} runs listeners. */
export interface MulticasterOptions {
  /** Receives listeners' errors, so that the remaining listeners still run and the publisher is spared. */
  readonly errorHandler?: (error: unknown, event: ApplicationEvent) => unknown;
  /** Runs each listener's call, as `setImmediate` does, so that publishers do not wait for it. */
  readonly executor?: (task: () => Promise<void>) => unknown;
}

/** Whether any listener wants events of one class, when they come from its own context and from a child. */
interface Interest {
  readonly own: boolean;
  readonly fromChild: boolean;
}

/** Calls the listeners of an event in order, each after the one before has finished. */
export class SimpleApplicationEventMulticaster extends ApplicationEventMulticaster {
  readonly #options: MulticasterOptions;
  readonly #listeners = new Set<Listener | DeferredListener>();
  readonly #wanted = new Map<AbstractClass<object>, Interest>();
  readonly #running = new Map<symbol, Promise<void>>();
  readonly #current = new AsyncLocalStorage<symbol>();
  #logger: Logger = consoleLogger;

  constructor(options: MulticasterOptions = {}) {
    super();
    this.#options = options;
  }

  setApplicationContext(context: { readonly logger: Logger }): void {
    this.#logger = context.logger;
  }

  addApplicationListener(listener: Listener | DeferredListener): void {
    this.#listeners.add(listener);
    this.#wanted.clear();
  }

  removeApplicationListener(listener: Listener | DeferredListener): void {
    this.#listeners.delete(listener);
    this.#wanted.clear();
  }

  override hasListeners(eventType: AbstractClass<object>, isFromChild = false): boolean {
    const { own, fromChild } = this.#interestIn(eventType);
    return isFromChild ? fromChild : own;
  }

  multicastEvent(event: ApplicationEvent): Awaitable<void> {
    return andThen(this.getApplicationListeners(event), (listeners) =>
      inTurn(listeners, (listener) => this.#schedule(listener, event)),
    );
  }

  override async drain(): Promise<void> {
    // A listener that closes the context must not be made to wait for itself.
    const caller = this.#current.getStore();
    if (caller) this.#running.delete(caller);
    while (this.#running.size > 0) await Promise.all(this.#running.values());
  }

  /** The listeners that want the event, in order. It creates the beans of those that do not exist yet. */
  protected getApplicationListeners(event: ApplicationEvent): Awaitable<Listener[]> {
    // A listener may subscribe another while we await it. The copy keeps the
    // newcomer from hearing an event published before it joined.
    const interested = [...this.#listeners].filter((listener) => subjectFor(eventTypeOf(listener as Listener), event));
    const ready = interested.filter((listener) => 'onApplicationEvent' in listener);
    const deferred = interested.filter((listener): listener is DeferredListener => !('onApplicationEvent' in listener));
    return andThen(
      mapInTurn(deferred, (listener) => listener.resolve()),
      (created) => sortByOrder([...ready, ...created.filter((listener) => listener !== undefined)]),
    );
  }

  /** Calls one listener, inside the `executor` if there is one, and gives its error to the `errorHandler`. */
  protected invokeListener(listener: Listener, event: ApplicationEvent): Awaitable<unknown> {
    const { errorHandler } = this.#options;
    if (!errorHandler) return deliver(listener, event);
    return orElse(
      () => deliver(listener, event),
      (error) => errorHandler(error, event),
    );
  }

  #interestIn(eventType: AbstractClass<object>): Interest {
    let interest = this.#wanted.get(eventType);
    if (interest === undefined) {
      const listeners = [...this.#listeners] as Listener[];
      interest = {
        own: listeners.some((listener) => wouldReceive(listener, eventType, false)),
        fromChild: listeners.some((listener) => wouldReceive(listener, eventType, true)),
      };
      this.#wanted.set(eventType, interest);
    }
    return interest;
  }

  #schedule(listener: Listener, event: ApplicationEvent): unknown {
    const { executor } = this.#options;
    if (!executor) return this.invokeListener(listener, event);

    const id = Symbol('delivery');
    const running = new Promise((resolve, reject) => {
      const task = (): Promise<void> =>
        this.#current.run(id, async () => this.invokeListener(listener, event)).then(resolve, reject);
      Promise.resolve(executor(task)).catch(reject);
    })
      .catch((err: unknown) => this.#logger.error({ err }, `A listener of ${nameOf(event)} failed`))
      .then(() => {
        this.#running.delete(id);
        // While the storage is enabled, every promise in the process pays for it.
        if (this.#running.size === 0) this.#current.disable();
      });
    this.#running.set(id, running);
    return undefined;
  }
}

function nameOf(event: ApplicationEvent): string {
  return classOf(event instanceof PayloadApplicationEvent ? event.payload : event)?.name ?? 'an object';
}
