import type { AbstractClass } from '../conversion/value-type.js';
import type { ManagedBean } from '../container/declared/managed-bean.js';
import type { BeanSupplier } from '../container/made/injector.js';
import { type ApplicationEvent, PayloadApplicationEvent } from '../events/application-event.js';
import type { Listener } from '../events/application-listener.js';
import type { ApplicationEventMulticaster, DeferredListener } from '../events/multicaster.js';
import { andThen, type Awaitable, inTurn } from '../flow/awaitable.js';
import { run } from '../flow/task.js';
import { type ListenerRole, listenerRolesOf } from './listener-roles.js';

/** The listeners of one context, and the way of an event through them and on to the parent. */
export class ContextEvents {
  parent: ContextEvents | undefined;
  /** Subscribed by hand, or as singletons, in that order of arrival. */
  readonly #listeners = new Set<Listener>();
  readonly #beans = new Map<ManagedBean, { deferred: DeferredListener[]; ready?: (Listener | undefined)[] }>();
  readonly #subscribed = new Map<unknown, ListenerRole[]>();
  readonly #fromChildren = new WeakSet<object>();
  #multicaster: ApplicationEventMulticaster | undefined;
  #early: ApplicationEvent[] | undefined;

  constructor(private readonly supplier: BeanSupplier) {}

  add(listener: Listener): void {
    this.#listeners.add(listener);
    this.#multicaster?.addApplicationListener(listener);
  }

  remove(listener: Listener): void {
    this.#listeners.delete(listener);
    this.#multicaster?.removeApplicationListener(listener);
  }

  /** Holds events back until `connect`. */
  beginBuffering(): void {
    this.#early = [];
  }

  /** Subscribes every listener, those that are beans without creating them, and delivers the early events. */
  connect(multicaster: ApplicationEventMulticaster, beans: readonly ManagedBean[]): Awaitable<void> {
    this.#multicaster = multicaster;
    for (const listener of this.#listeners) multicaster.addApplicationListener(listener);
    for (const bean of beans) {
      const deferred = bean.singleton ? [] : listenerRolesOf(bean).map((role, index) => this.#defer(bean, role, index));
      if (deferred.length > 0) this.#beans.set(bean, { deferred });
      for (const listener of deferred) multicaster.addApplicationListener(listener);
    }
    const early = this.#early ?? [];
    this.#early = undefined;
    return inTurn(early, (event) => multicaster.multicastEvent(event));
  }

  /** A singleton listens from the moment it exists, which gives unordered listeners their order. */
  subscribe(bean: ManagedBean): void {
    const ready = listenerRolesOf(bean).map((role) => this.#bindOnce(role, bean.singleton?.instance));
    const entry = this.#beans.get(bean);
    if (entry) entry.ready = ready;
    for (const listener of entry?.deferred ?? []) this.#multicaster?.removeApplicationListener(listener);
    for (const listener of ready) if (listener) this.add(listener);
  }

  publish(event: ApplicationEvent, isFromChild = false): Awaitable<void> {
    for (const subject of event instanceof PayloadApplicationEvent ? [event, event.payload as object] : [event]) {
      if (isFromChild) this.#fromChildren.add(subject);
      else this.#fromChildren.delete(subject);
    }
    this.#early?.push(event);
    return andThen(this.#multicaster?.multicastEvent(event), () => this.parent?.publish(event, true));
  }

  hasListeners(type: AbstractClass<object>, isFromChild = false): boolean {
    const multicaster = this.#multicaster;
    const here = multicaster ? (multicaster.hasListeners?.(type, isFromChild) ?? true) : this.#early !== undefined;
    return here || (this.parent?.hasListeners(type, true) ?? false);
  }

  drain(): Awaitable<void> {
    return this.#multicaster?.drain?.();
  }

  disconnect(): void {
    this.#multicaster = this.#early = undefined;
    this.#listeners.clear();
    this.#beans.clear();
    this.#subscribed.clear();
  }

  /** Two beans may be one object, as when a factory passes another bean on. */
  #bindOnce(role: ListenerRole, instance: unknown): Listener | undefined {
    const roles = this.#subscribed.get(instance) ?? [];
    if (roles.some(({ key, eventType }) => key === role.key && eventType === role.eventType)) return undefined;
    this.#subscribed.set(instance, [...roles, role]);
    return role.bind(instance, this.#fromChildren);
  }

  #defer(bean: ManagedBean, role: ListenerRole, index: number): DeferredListener {
    return {
      eventType: role.eventType,
      isLocal: role.isLocal,
      resolve: () =>
        andThen(run(this.supplier.obtain(bean)), (instance) => {
          const ready = this.#beans.get(bean)?.ready;
          return ready ? ready[index] : role.bind(instance, this.#fromChildren);
        }),
    };
  }
}
