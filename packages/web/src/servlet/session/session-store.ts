import type { Awaitable } from '@mvc/core';

/** What one request changed in a session. */
export interface SessionChanges {
  /** The new text of each changed attribute, or `undefined` for one that was removed. */
  readonly attributes: ReadonlyMap<string, string | undefined>;
  /**
   * Whether this request created the session. If not, the store must not create it, or a slow request could undo a
   * logout.
   */
  readonly isNew: boolean;
  /** The idle time, in milliseconds, after which the session is to be forgotten. */
  readonly timeout: number;
  /** The token of the lock under which the changes were made, if any. */
  readonly fencingToken?: string;
}

/**
 * The result of `SessionStore.save`. `gone` means that the session has expired or was deleted. `fenced` means that the
 * request has lost the session's lock. In both cases nothing is saved.
 */
export type SaveOutcome = 'saved' | 'gone' | 'fenced';

/** The lock on one session. Only one request holds it at a time. */
export interface SessionLock {
  /** Identifies this holder of the lock. `save` gets it, and refuses the changes if the lock has been lost. */
  readonly fencingToken: string;
  /** Does nothing when the lock has passed to someone else. */
  release(): Awaitable<void>;
}

/**
 * Stores sessions. It gets and returns attributes as strings, so that an app behaves the same on every store. Each
 * method must be atomic. If one throws, the requests that need their session get 503.
 */
export abstract class SessionStore {
  /** Gives a copy of the attributes and restarts the idle time, or gives `undefined` for an unknown id. */
  abstract load(id: string, timeout: number): Awaitable<Map<string, string> | undefined>;
  /** Applies all the changes or none, and leaves other attributes alone. */
  abstract save(id: string, changes: SessionChanges): Awaitable<SaveOutcome>;
  /** Removes a session. An unknown id is not an error. */
  abstract delete(id: string): Awaitable<void>;
  /** Removes one attribute. When several callers remove the same attribute, exactly one must get `true`. */
  abstract removeAttribute(id: string, name: string): Awaitable<boolean>;
  /**
   * Whether the session exists. It must not restart the idle time. Sockets and event streams learn by it of a logout in
   * another process. Without it, they end after `session.timeout`.
   */
  isAlive?(id: string): Awaitable<boolean>;
  /** Takes the session's lock. Returns `undefined` when it did not become free within `wait` milliseconds. */
  abstract lock(id: string, wait: number): Awaitable<SessionLock | undefined>;
}
