import type { Awaitable } from '@mvc/core';

/** What the server remembers of one client. It is stored, and its cookie sent, only once something is written to it. */
export abstract class HttpSession {
  abstract readonly id: string;
  /** Whether the client has yet to learn of it. */
  abstract readonly isNew: boolean;
  abstract getAttribute<T = unknown>(name: string): T | undefined;
  /** `undefined` removes the attribute. Later changes inside a stored object are saved too. */
  abstract setAttribute(name: string, value: unknown): void;
  abstract removeAttribute(name: string): void;
  abstract getAttributeNames(): string[];
  /** Gives the session a new id and keeps its attributes. Call it when someone logs in. */
  abstract changeId(): string;
  abstract invalidate(): void;
}

/** One request's hold on its session. */
export interface SessionAccess {
  /** Fetches the session that the cookie names. It never fails: a failure is kept for `get` to throw. */
  load(): Awaitable<void>;
  get(create: boolean): HttpSession | undefined;
  /** Saves what changed since the last commit, and sets the cookie while the response still takes headers. */
  commit(): Awaitable<void>;
  /** Takes the session's lock, loads it again, runs `action`, commits and lets go. With no session it just runs. */
  exclusively<T>(action: () => Awaitable<T>): Awaitable<T>;
  /** Removes an attribute from the store at once. Of several requests that try, one gets `true`. */
  claim(name: string): Awaitable<boolean>;
}
