import {
  type AbstractClass,
  annotate,
  type CheckedMethodDecorator,
  EventListener,
  requireParentheses,
  ServedMark,
} from '@mvc/core';
import { DurableRelay } from './durable-relay.js';
import { type Delivery, type DurableListenerOptions, DurableMark } from './options.js';

class StoreMark extends ServedMark {
  readonly decorator = '@DurableEventListener';
  readonly servedBy = DurableRelay;
  readonly isIntercepted = (): boolean => false;
  readonly fix =
    "Its events need a store. List postgres() in the root's beans or, in a test, durableEvents() and MemoryEventStore.";
}

/**
 * Stores each event of the class with the publisher's transaction. After the commit, one process of the app calls the
 * method with it, at least once. If the method throws, it is called again later. The class needs an `@EventName`.
 *
 * @example
 * ```ts
 * class Receipts {
 *   ;@DurableEventListener(OrderPlaced, { attempts: 8 })
 *   async send(event: OrderPlaced, { id, signal }: Delivery) {
 *     await fetch('https://mail.example.com/receipts', { method: 'POST', headers: { 'idempotency-key': id }, signal });
 *   }
 * }
 * ```
 */
export function DurableEventListener<Event extends object>(
  type: AbstractClass<Event> | readonly AbstractClass<Event>[],
  options?: DurableListenerOptions,
): CheckedMethodDecorator<(event: Event, delivery: Delivery) => unknown>;
export function DurableEventListener(
  type: AbstractClass<object> | readonly AbstractClass<object>[],
  options: DurableListenerOptions = {},
): (...args: never[]) => void {
  requireParentheses('DurableEventListener', typeof options !== 'object' || 'addInitializer' in options);
  const decorators = [
    EventListener(type, { relay: DurableRelay }),
    annotate(new DurableMark(options)),
    annotate(new StoreMark()),
  ];
  return (...args) => {
    for (const decorate of decorators) Reflect.apply(decorate, undefined, args);
  };
}
