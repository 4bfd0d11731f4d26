import type { AbstractClass, Logger } from '@mvc/core';
import { LONGEST_TIMER } from '../../http/request/limits.js';
import { positiveSetting } from '../../http/settings/positive-setting.js';
import type { HttpRequest } from '../../http/request/request.js';
import { AttributeCodec } from './attribute-codec.js';
import type { MemorySessionStoreOptions } from './memory-session-store.js';
import { RequestSession, type SessionServices } from './request-session.js';
import type { SessionAccess } from './session-access.js';
import { type NamedCookieOptions, SessionCookie } from './session-cookie.js';
import type { SessionStore } from './session-store.js';
import { SessionWatch } from './session-watch.js';
import { SessionWriter } from './session-writer.js';

/** How an app keeps sessions. `maxSessions` and `maxTotalSize` apply to the default store only. */
export interface SessionOptions extends MemorySessionStoreOptions {
  /**
   * The session cookie. By default it is named `SESSION`, has the context path as its path, and is `HttpOnly` and
   * `SameSite=Lax`.
   */
  readonly cookie?: NamedCookieOptions;
  /** The idle time that ends a session, in milliseconds. Default 30 minutes. */
  readonly timeout?: number;
  /** The size of one session as it is stored, in bytes. A request that makes it larger gets 413. Default 256 KiB. */
  readonly maxSize?: number;
  /** How long a request waits for the session's lock, in milliseconds. Default 30 seconds. */
  readonly lockWait?: number;
  /** How often the store is asked whether the session of a socket or an event stream has ended, in milliseconds. Default 5 seconds. */
  readonly checkInterval?: number;
  /** Classes whose instances may be stored, besides form classes. */
  readonly classes?: readonly AbstractClass[];
}

const NO_IDS: readonly string[] = [];

const REPLACED_COOKIE =
  'A request from another site started a session, by setting a flash or session attribute. ' +
  "Because of SameSite the browser had not sent the visitor's session cookie, which the new one now replaces. " +
  'Redirect to a page of your own with the data in the query, and use the session there.';

/** Gives each request of an app its hold on a session. */
export class SessionManager {
  readonly #services: SessionServices;

  constructor(store: SessionStore, options: SessionOptions = {}, logger: Logger) {
    const timeout = positiveSetting('session.timeout', options.timeout ?? 30 * 60_000);
    const lockWait = Math.min(positiveSetting('session.lockWait', options.lockWait ?? 30_000), LONGEST_TIMER);
    const writer = new SessionWriter(store, timeout, positiveSetting('session.maxSize', options.maxSize ?? 256 * 1024));
    const interval = Math.min(positiveSetting('session.checkInterval', options.checkInterval ?? 5000), LONGEST_TIMER);
    const cookie = new SessionCookie(options.cookie);
    let hasWarned = false;
    const warnOfReplacedCookie = ({ method, requestURI: path }: HttpRequest): void => {
      if (!hasWarned) logger.warn({ method, path }, REPLACED_COOKIE);
      hasWarned = true;
    };
    this.#services = {
      store,
      writer,
      watch: new SessionWatch(store, interval, timeout, logger),
      codec: new AttributeCodec(),
      cookie,
      logger,
      timeout,
      lockWait,
      warnOfReplacedCookie,
    };
    for (const type of options.classes ?? []) this.registerClass(type);
  }

  /** Lets instances of the class be stored, as their public data fields. */
  registerClass(type: AbstractClass): void {
    this.#services.codec.register(type);
  }

  /** The sessions that the request's cookies name. */
  idsIn(request: HttpRequest): readonly string[] {
    return request.headers.cookie === undefined ? NO_IDS : this.#services.cookie.read(request);
  }

  open(request: HttpRequest): SessionAccess {
    return new RequestSession(request, this.#services);
  }
}
