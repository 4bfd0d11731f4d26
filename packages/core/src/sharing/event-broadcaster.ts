import type { Awaitable } from '../flow/awaitable.js';

/**
 * Carries the events that have an `@EventName` to the app's other processes, at most once. `redis()` declares one.
 * Without such a bean, they stay in the process.
 */
export abstract class EventBroadcaster {
  /** Sends the message to every subscriber, perhaps to this one too. No publisher waits for it, and it logs its own failures. */
  abstract broadcast(message: string): void;
  /** Is called once, at the refresh. From then on, it gives each message to `receive`. It must not fail for an outage. */
  abstract subscribe(receive: (message: string) => void): Awaitable<void>;
}
