import type { AbstractClass } from '../conversion/value-type.js';

/** Which events {@link EventStreams.eventsOf} gives, and for how long. */
export interface EventStreamOptions {
  /** Ends the stream, with no error. Give it the request's signal. Default: it ends with its loop, or with the context. */
  readonly signal?: AbortSignal;
  /** With `true`, it also has the events of the app's other processes. Their class needs an `@EventName`. Default false. */
  readonly everyProcess?: boolean;
  /** How many events may wait to be read. One more ends the stream with `MVC_SLOW_READER`, after those. Default 1,000. */
  readonly buffer?: number;
}

/** Gives events to a loop, such as that of a handler with server-sent events. Any bean can inject it. */
export abstract class EventStreams {
  /**
   * The events of this class and its subclasses that any context of the app publishes from this call on. One that is
   * published in a transaction comes after the commit.
   *
   * @example
   * ```ts
   * for await (const event of context.getBean(EventStreams).eventsOf(BookLent, { signal: AbortSignal.timeout(1000) })) {
   *   console.log(event);
   * }
   * ```
   */
  abstract eventsOf<Event extends object>(
    type: AbstractClass<Event>,
    options?: EventStreamOptions,
  ): AsyncIterableIterator<Event>;
}
