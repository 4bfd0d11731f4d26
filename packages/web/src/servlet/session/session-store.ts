import type { Awaitable } from '@mvc/core';

/** What one request changed in a session. */
export interface SessionChanges {
  /** The new text of each changed attribute, or `undefined` for one that was removed. */
  readonly attributes: ReadonlyMap<string, string | undefined>;
  /** Only a new session may be created. Otherwise a slow request could undo a logout. */
  readonly isNew: boolean;
  /** The idle time, in milliseconds, after which the session is to be forgotten. */
  readonly timeout: number;
  /** The token of the lock under which the changes were made, if any. */
  readonly fencingToken?: string;
}

/** `gone`: the session has expired or was deleted. `fenced`: the token is not that of the lock's holder. */
export type SaveOutcome = 'saved' | 'gone' | 'fenced';

/** The exclusive hold on one session. */
export interface SessionLock {
  readonly fencingToken: string;
  /** Does nothing when the lock has passed to someone else. */
  release(): Awaitable<void>;
}

/**
 * Keeps sessions. Attributes cross it as text, so that an app behaves the same on every store.
 * Each method is atomic. One that throws gives a 503 to the requests that need their session.
 */
export abstract class SessionStore {
  /** Gives a copy of the attributes and restarts the idle time, or gives `undefined` for an unknown id. */
  abstract load(id: string, timeout: number): Awaitable<Map<string, string> | undefined>;
  /** Applies all the changes or none, and leaves other attributes alone. */
  abstract save(id: string, changes: SessionChanges): Awaitable<SaveOutcome>;
  abstract delete(id: string): Awaitable<void>;
  /** Of several callers that remove the same attribute, exactly one gets `true`. */
  abstract removeAttribute(id: string, name: string): Awaitable<boolean>;
  /** Gives `undefined` when the lock was not free within `wait` milliseconds. */
  abstract lock(id: string, wait: number): Awaitable<SessionLock | undefined>;
}
