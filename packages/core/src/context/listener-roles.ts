import { orderOf } from '../beans/order.js';
import { has } from '../beans/methods.js';
import type { ManagedBean } from '../container/declared/managed-bean.js';
import type { AbstractClass } from '../conversion/value-type.js';
import { listenerMethodsOf } from '../decorators/callbacks.js';
import { ApplicationEvent, PayloadApplicationEvent } from '../events/application-event.js';
import { ApplicationListener, eventTypeOf, type Listener } from '../events/application-listener.js';

/** One way in which a bean listens: as an `ApplicationListener`, or through one `@EventListener` method. */
export interface ListenerRole {
  /** The method that is called. */
  readonly key: string | symbol;
  readonly eventType: AbstractClass<object>;
  readonly isLocal?: boolean;
  /** Gives nothing when a post-processor has replaced the bean with something that does not listen. */
  bind(instance: unknown, fromChildren: WeakSet<object>): Listener | undefined;
}

export function listenerRolesOf({ definition }: ManagedBean): ListenerRole[] {
  const { beanClass, types } = definition;
  const methods = beanClass
    ? listenerMethodsOf(beanClass).filter(({ everyProcess, relay }) => !everyProcess && !relay)
    : [];
  const roles = methods.map(({ key, local, deliver, order, types: listed, ...method }): ListenerRole => {
    const eventType = method.eventType ?? ApplicationEvent;
    const bind: ListenerRole['bind'] = (instance, fromChildren) => {
      if (!has(instance, key)) return undefined;
      // The method gets a published object itself when it lists its class, and then not the wrapper as well.
      const isRepeat = (event: object): boolean =>
        event instanceof PayloadApplicationEvent && listed.some((type) => type && event.payload instanceof type);
      const call = (event: object): unknown => Reflect.apply(Reflect.get(instance as object, key), instance, [event]);
      const onApplicationEvent = (event: object): unknown => {
        if ((local && fromChildren.has(event)) || isRepeat(event)) return undefined;
        return deliver ? deliver(() => call(event)) : call(event);
      };
      return { eventType, isLocal: local, order: order ?? definition.order ?? orderOf(instance), onApplicationEvent };
    };
    return { key, eventType, isLocal: local, bind };
  });
  if (!types.includes(ApplicationListener)) return roles;

  const whole: ListenerRole = {
    key: 'onApplicationEvent',
    eventType: (beanClass as typeof ApplicationListener | undefined)?.eventType ?? ApplicationEvent,
    bind(instance) {
      if (!has(instance, 'onApplicationEvent')) return undefined;
      const listener = instance as Listener;
      if (definition.order === undefined) return listener;
      const onApplicationEvent = (event: never): unknown => listener.onApplicationEvent(event);
      return { eventType: eventTypeOf(listener), order: definition.order, onApplicationEvent };
    },
  };
  return [whole, ...roles];
}
