import type { Awaitable } from '@mvc/core';
import type { StopReason } from '../../http/connection/upgrade.js';
import type { HttpSession } from '../../http/request/http-session.js';

/** One request's hold on its session. */
export interface SessionAccess {
  /** Fetches the first of these sessions that exists. It never fails: a failure is kept for `get` to throw. */
  load(ids: readonly string[]): Promise<void>;
  get(create: boolean): HttpSession | undefined;
  /**
   * Saves what changed since the last commit, and sets the cookie while the response still takes headers.
   * Gives nothing when there is nothing to save.
   */
  commit(): Promise<void> | undefined;
  /** Drops whatever changes from now on. */
  stopSaving(): void;
  /** Takes the session's lock, loads it again, runs `action`, and unlocks. With no session it just runs. */
  exclusively<T>(action: () => Awaitable<T>): Awaitable<T>;
  /** Commits and lets go of the lock, if this request holds it. */
  unlock(): Promise<void>;
  /** Calls back when the session that the client knows has ended. Gives what ends the watch, or nothing if there is none. */
  watch(end: (reason: StopReason) => void): (() => void) | undefined;
  /** Removes an attribute from the store at once. Of several requests that try, one gets `true`. */
  claim(name: string): Promise<boolean>;
}
