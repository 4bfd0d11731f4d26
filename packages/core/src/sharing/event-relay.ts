import type { Awaitable } from '../flow/awaitable.js';
import { type BeanMethod } from '../interception/bean-method.js';
import type { EncodedEvent } from './event-codec.js';

/** An `@EventListener` method whose events go through an {@link EventRelay}. */
export interface RelayedListener {
  /** The bean's name and the method's: `receipts.send`. */
  readonly name: string;
  /** The method, with its annotations and its context. */
  readonly method: BeanMethod;
  /** Makes text of an event. It throws `MVC_BAD_EVENT` for one that cannot leave the process. */
  encode(event: object): EncodedEvent;
  /** Returns `undefined` for an event that only a newer program knows. It throws for a damaged one. */
  decode(encoded: EncodedEvent): object | undefined;
  /** Calls the method with these arguments, through its interceptors. */
  call(...args: unknown[]): Promise<unknown>;
}

/** The way of the events of one {@link RelayedListener}. */
export interface RelayChannel {
  /** Gets each event as it is published, before any listener, and whatever the multicaster is. The publisher waits for it. */
  send(event: object): Awaitable<void>;
  /** Begins to call the listener. In a web app, that is when the app is ready. */
  start(): void;
  /** Resolves when no call is under way. `start` may follow again, and `send` goes on working. */
  stop(): Promise<void>;
}

/** Takes events in the place of the listeners that name it as their `relay`, and calls those when it sees fit. */
export abstract class EventRelay {
  /** Is called for each such listener when its context is refreshed. What it throws fails the refresh. */
  abstract connect(listener: RelayedListener): RelayChannel;
  /** Is called when the relay's own context has started its channels. */
  started?(): void;
}
