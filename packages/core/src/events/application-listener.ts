import { isSubclass } from '../beans/bean-type.js';
import type { AbstractClass } from '../conversion/value-type.js';
import { settled } from '../flow/task.js';
import { ApplicationEvent, PayloadApplicationEvent } from './application-event.js';

/**
 * Receives the events, or the published objects, of one class and its subclasses.
 *
 * Name the class in a static `eventType`, which the container can read without creating the
 * bean, or in an `eventType` property. With neither, the listener gets every event.
 */
export abstract class ApplicationListener<Event extends object = ApplicationEvent> {
  /** The class of the events to receive. Default: every event. */
  declare static readonly eventType?: AbstractClass<object>;

  /** Is called with each event. If it returns a promise, the publisher and the next listener wait for it. */
  abstract onApplicationEvent(event: Event): unknown;
}

/** A listener, which need not extend {@link ApplicationListener} when it is added by hand. */
export interface Listener<Event extends object = never> {
  /** The class of the events to receive. Default: every event. */
  readonly eventType?: AbstractClass<object>;
  /** Its place among the listeners. Lower is earlier. Default: last. */
  readonly order?: number;
  /** @internal Whether it ignores the events of child contexts. */
  readonly isLocal?: boolean;
  /** Is called with each event. If it returns a promise, the publisher and the next listener wait for it. */
  onApplicationEvent(event: Event): unknown;
}

/** Passes on only the events whose source is the given object, such as one context of a hierarchy. */
export class SourceFilteringListener extends ApplicationListener {
  readonly #source: unknown;
  readonly #delegate: Listener;

  constructor(source: unknown, delegate: Listener) {
    super();
    this.#source = source;
    this.#delegate = delegate;
  }

  get order(): number | undefined {
    return this.#delegate.order;
  }

  /** Published objects arrive wrapped, since only the wrapper has a source. */
  get eventType(): AbstractClass<object> {
    const type = eventTypeOf(this.#delegate);
    if (isSubclass(ApplicationEvent, type)) return ApplicationEvent;
    return isSubclass(type, ApplicationEvent) ? type : PayloadApplicationEvent;
  }

  /** @internal */
  get delegate(): Listener {
    return this.#delegate;
  }

  onApplicationEvent(event: ApplicationEvent): unknown {
    return event.source === this.#source ? deliver(this.#delegate, event) : undefined;
  }
}

export function eventTypeOf(listener: Listener): AbstractClass<object> {
  return (
    listener.eventType ??
    (listener.constructor as typeof ApplicationListener | undefined)?.eventType ??
    ApplicationEvent
  );
}

/** What a listener of `type` receives for `event`: the event, its payload, or nothing. */
export function subjectFor(type: AbstractClass<object>, event: ApplicationEvent): object | undefined {
  const payload = event instanceof PayloadApplicationEvent ? (event.payload as object) : undefined;
  if (payload instanceof type) return payload;
  return event instanceof type ? event : undefined;
}

/** What {@link subjectFor} will say of anything of this class that is published. Its source is not known yet. */
export function wouldReceive(listener: Listener, published: AbstractClass<object>, isFromChild: boolean): boolean {
  if (listener instanceof SourceFilteringListener) return wouldReceive(listener.delegate, published, isFromChild);
  if (isFromChild && listener.isLocal) return false;
  const type = eventTypeOf(listener);
  const isWrapped = !isSubclass(published, ApplicationEvent);
  return isSubclass(published, type) || (isWrapped && isSubclass(PayloadApplicationEvent, type));
}

export function deliver(listener: Listener, event: ApplicationEvent): unknown {
  const subject = subjectFor(eventTypeOf(listener), event);
  // A listener that returns the promise of its own synchronous publication is still synchronous.
  return subject && settled(listener.onApplicationEvent(subject as never));
}
