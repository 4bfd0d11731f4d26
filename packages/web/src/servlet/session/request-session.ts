import type { Awaitable, Logger } from '@mvc/core';
import type { StopReason } from '../../http/connection/upgrade.js';
import type { HttpSession } from '../../http/request/http-session.js';
import type { HttpRequest } from '../../http/request/request.js';
import { exchangeOf } from '../servlet-exchange.js';
import type { AttributeCodec } from './attribute-codec.js';
import type { SessionAccess } from './session-access.js';
import type { SessionCookie } from './session-cookie.js';
import type { SessionLock, SessionStore } from './session-store.js';
import type { SessionWatch } from './session-watch.js';
import { fromStore, SessionUnavailableException, type SessionWriter } from './session-writer.js';
import { StoredSession } from './stored-session.js';

/** What all the requests of an app share. */
export interface SessionServices {
  readonly store: SessionStore;
  readonly writer: SessionWriter;
  readonly watch: SessionWatch;
  readonly codec: AttributeCodec;
  readonly cookie: SessionCookie;
  readonly logger: Logger;
  readonly timeout: number;
  readonly lockWait: number;
  warnOfReplacedCookie(request: HttpRequest): void;
}

/** Takes one request's session from the cookie to the last commit. */
export class RequestSession implements SessionAccess {
  readonly #request: HttpRequest;
  readonly #services: SessionServices;
  #session: StoredSession | undefined;
  /** Invalidated, and still to be deleted from the store. */
  #ended: StoredSession[] | undefined;
  /** The id that the client has, or is about to get. */
  #knownId: string | undefined;
  /** That of a session which another request has ended since this one was let in. */
  #lostId: string | undefined;
  #loadFailure: unknown;
  #hasStoppedSaving = false;
  #committing: Promise<unknown> | undefined;
  #lock: { readonly id: string; readonly held: SessionLock; stopWatching(): void } | undefined;

  constructor(request: HttpRequest, services: SessionServices) {
    this.#request = request;
    this.#services = services;
  }

  async load(ids: readonly string[]): Promise<void> {
    const { codec, logger } = this.#services;
    try {
      const loading = codec.ready();
      if (loading) await loading;
      for (const id of ids) {
        const texts = await this.#fetch(id);
        this.#session = texts && new StoredSession(codec, logger, id, texts);
        if (this.#session) return void (this.#knownId = id);
      }
    } catch (error) {
      this.#loadFailure = error;
    }
  }

  get(create: boolean): HttpSession | undefined {
    if (this.#loadFailure) throw this.#loadFailure;
    const { codec, logger } = this.#services;
    if (create && !this.#current()) this.#session = new StoredSession(codec, logger);
    return this.#current();
  }

  commit(): Promise<void> | undefined {
    // A streamed response commits while its handler runs on, so commits can overlap.
    if (this.#committing) return this.#committing.then(() => this.commit());
    if (this.#hasStoppedSaving || !this.#hasChanges()) return undefined;
    const saving = this.#commitChanges();
    const done = (): void => {
      this.#committing = undefined;
    };
    this.#committing = saving.then(done, done);
    return saving;
  }

  stopSaving(): void {
    this.#hasStoppedSaving = true;
  }

  exclusively<T>(action: () => Awaitable<T>): Awaitable<T> {
    // No other request can know of a session that is not stored yet.
    return this.#lock || this.#current()?.storedId === undefined ? action() : this.#underLock(action);
  }

  async unlock(): Promise<void> {
    const lock = this.#lock;
    if (!lock) return;
    try {
      await this.commit();
    } finally {
      this.#lock = undefined;
      lock.stopWatching();
      await this.#release(lock.held);
    }
  }

  watch(end: (reason: StopReason) => void): (() => void) | undefined {
    const { logger } = this.#services;
    const id = this.#lostId ?? this.#knownId;
    // The end of such a request may be hours away, and a logout cannot wait for that.
    const commitNow = (): void =>
      void this.commit()?.catch((err: unknown) => logger.error({ err }, 'A session could not be ended'));
    if (this.#session) this.#session.onInvalidate = commitNow;
    return id === undefined ? undefined : this.#services.watch.add(id, end);
  }

  async claim(name: string): Promise<boolean> {
    const session = this.#current();
    const id = session?.storedId;
    if (!session || id === undefined || !session.texts.has(name)) return false;
    session.forget(name);
    return fromStore(() => this.#services.store.removeAttribute(id, name));
  }

  async #underLock<T>(action: () => Awaitable<T>): Promise<T> {
    const { store, lockWait } = this.#services;
    await this.commit();
    const session = this.#session as StoredSession;
    const { id } = session;
    const held = await fromStore(() => store.lock(id, lockWait));
    if (!held) {
      throw new SessionUnavailableException(`The session stayed locked for ${lockWait} ms (session.lockWait).`);
    }
    this.#lock = { id, held, stopWatching: this.#letGoAfterLeaving(held) };
    try {
      const texts = await this.#fetch(id);
      if (texts) session.reload(texts);
      else {
        // Its successor's cookie may be on its way to the client, so ours is not cleared.
        session.storedId = undefined;
        this.#lostId = id;
        session.invalidate();
      }
      return await action();
    } finally {
      await this.unlock();
    }
  }

  /**
   * A handler that never ends must not lock its visitor out. It gets half of `lockWait` after its client has left,
   * so that their next request still gets the lock in time. The store refuses whatever it saves later.
   */
  #letGoAfterLeaving(lock: SessionLock): () => void {
    const { logger, lockWait } = this.#services;
    const { id: reqId, method, requestURI: path } = this.#request;
    const { signal } = exchangeOf(this.#request).response;
    let timer: NodeJS.Timeout | undefined;
    const letGo = (): void => {
      logger.warn(
        { reqId, method, path },
        "A handler is still running after its client left, and has lost the session's lock",
      );
      void this.#release(lock);
    };
    const onLeaving = (): void => void (timer = setTimeout(letGo, lockWait / 2).unref());
    if (signal.aborted) onLeaving();
    else signal.addEventListener('abort', onLeaving);
    return () => {
      signal.removeEventListener('abort', onLeaving);
      clearTimeout(timer);
    };
  }

  async #release(lock: SessionLock): Promise<void> {
    try {
      await lock.release();
    } catch (err) {
      this.#services.logger.warn({ err }, 'The lock on a session could not be released');
    }
  }

  #hasChanges(): boolean {
    const session = this.#current();
    return this.#ended !== undefined || (session !== undefined && session.isTouched && !session.isSaved);
  }

  async #commitChanges(): Promise<void> {
    try {
      const loading = this.#services.codec.ready();
      if (loading) await loading;
      if (this.#ended) await this.#deleteEnded();
      await this.#save();
    } catch (error) {
      // The error page is committed too, and must neither fail the same way nor slip past the lock.
      this.#hasStoppedSaving = true;
      throw error;
    }
  }

  #current(): StoredSession | undefined {
    if (this.#session?.isValid === false) {
      (this.#ended ??= []).push(this.#session);
      this.#session = undefined;
    }
    return this.#session;
  }

  #fetch(id: string): Promise<Map<string, string> | undefined> {
    return fromStore(() => this.#services.store.load(id, this.#services.timeout));
  }

  async #deleteEnded(): Promise<void> {
    const { store, cookie, watch } = this.#services;
    const ids = this.#ended?.flatMap(({ storedId }) => storedId ?? []) ?? [];
    this.#ended = undefined;
    for (const id of ids) {
      await fromStore(() => store.delete(id));
      watch.ended(id);
    }
    if (ids.length > 0 && !this.#session?.isTouched) cookie.clear(this.#request);
  }

  async #save(): Promise<void> {
    const { writer, cookie, logger } = this.#services;
    const session = this.#current();
    if (!session) return;
    if (session.storedId !== session.id && exchangeOf(this.#request).response.headersSent) {
      if (session.isTouched) logger.warn('A session is not saved: it got its id after the headers had been sent');
      return;
    }
    const fencingToken = this.#lock?.id === session.storedId ? this.#lock?.held.fencingToken : undefined;
    const hasNewId = await writer.write(session, fencingToken);
    if (!hasNewId) return;
    if (this.#knownId !== undefined) this.#services.watch.ended(this.#knownId);
    this.#knownId = session.storedId;
    cookie.write(this.#request, session.storedId as string);
    if (cookie.isWithheldFrom(this.#request)) this.#services.warnOfReplacedCookie(this.#request);
  }
}

/** The session, for those who can do without: `undefined` when there is none, and when it could not be loaded. */
export function sessionIfAvailable(request: HttpRequest): HttpSession | undefined {
  try {
    return request.getSession(false);
  } catch {
    return undefined;
  }
}
