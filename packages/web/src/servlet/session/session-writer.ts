import type { Awaitable } from '@mvc/core';
import { ErrorResponseException, LimitExceededException } from '../../http/errors/exceptions.js';
import { sizeOf } from './memory-session-store.js';
import type { SessionChanges, SessionStore } from './session-store.js';
import { type StoredSession, withChanges } from './stored-session.js';

/** 503: the session's store is out of reach, or its lock could not be had or kept. */
export class SessionUnavailableException extends ErrorResponseException {
  constructor(detail: string, cause?: unknown) {
    super(503, { code: 'MVC_SESSION_UNAVAILABLE', problem: { detail }, headers: { 'retry-after': 1 }, cause });
  }
}

/** Calls a store, whose own errors must not reach a client. */
export async function fromStore<T>(call: () => Awaitable<T>): Promise<T> {
  try {
    return await call();
  } catch (cause) {
    throw new SessionUnavailableException('The session store is not available.', cause);
  }
}

/** Brings a store up to date with a request's copy of a session. */
export class SessionWriter {
  constructor(
    private readonly store: SessionStore,
    private readonly timeout: number,
    private readonly maxSize: number,
  ) {}

  /** Gives true when the session now lives under an id that the client has yet to learn. */
  async write(session: StoredSession, fencingToken: string | undefined): Promise<boolean> {
    const { id, storedId } = session;
    const changes = session.changes();
    if (changes.size === 0 && (storedId === undefined || storedId === id)) return false;
    const texts = withChanges(session.texts, changes);
    const size = sizeOf(texts);
    // Parallel requests can together take a session over the limit. It must be able to shrink again.
    if (size > this.maxSize && size > sizeOf(session.texts)) {
      throw new LimitExceededException(413, 'The size of the session', 'session.maxSize', this.maxSize);
    }
    if (storedId === undefined || storedId === id) {
      await this.#save(id, { attributes: changes, isNew: storedId === undefined, fencingToken });
    } else await this.#move(storedId, id, changes, fencingToken);

    if (session.isValid) session.texts = withChanges(session.texts, changes);
    session.storedId = id;
    return storedId !== id;
  }

  /** The changes never touch the old id, which someone else may know. */
  async #move(from: string, to: string, changes: SessionChanges['attributes'], fencingToken?: string): Promise<void> {
    if (fencingToken !== undefined) await this.#save(from, { attributes: new Map(), isNew: false, fencingToken });
    const latest = await fromStore(() => this.store.load(from, this.timeout));
    await this.#save(to, { attributes: withChanges(latest, changes), isNew: true });
    await fromStore(() => this.store.delete(from));
  }

  /** Changes to a session that has ended meanwhile are dropped with it. */
  async #save(id: string, changes: Omit<SessionChanges, 'timeout'>): Promise<void> {
    const outcome = await fromStore(() => this.store.save(id, { ...changes, timeout: this.timeout }));
    if (outcome === 'fenced') throw new SessionUnavailableException('The lock on the session was lost.');
  }
}
