import type { Awaitable } from '../flow/awaitable.js';

/** How often something has happened in its current window. */
export interface Count {
  /** At least 1. */
  readonly value: number;
  /** The milliseconds until the window ends. */
  readonly resetsIn: number;
}

/**
 * Counts for all processes of an app together, such as wrong passwords. `redis()` declares one. Without such a bean, and
 * while its methods throw, each process has only its own counts.
 */
export abstract class CounterStore {
  /** Adds 1 in one atomic step. A key that has no count begins a window of this many milliseconds. */
  abstract increment(key: string, window: number): Awaitable<Count>;
  /** Returns `undefined` for a key that has no count, or whose window has ended. */
  abstract get(key: string): Awaitable<Count | undefined>;
}
