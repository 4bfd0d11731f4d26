import { MvcError } from '@mvc/core';
import { messageOf } from '@mvc/core/internal';
import { serialize } from 'cookie';
import { encodeUrl } from '../../http/path/url-values.js';
import type { HttpRequest } from '../../http/request.js';
import type { CookieOptions } from '../../http/response.js';
import { exchangeOf } from '../servlet-exchange.js';
import { SESSION_ID } from './stored-session.js';

/** A cookie's name and attributes. Unless `secure` is given, the cookie is `Secure` when the request is. */
export interface NamedCookieOptions extends CookieOptions {
  readonly name?: string;
}

/** Throws now what would otherwise fail the first response that sets the cookie. */
export function checkCookie(name: string, attributes: CookieOptions): void {
  try {
    serialize(name, '', attributes);
  } catch (cause) {
    throw new MvcError('MVC_BAD_SETTING', `The cookie "${name}" cannot be set: ${messageOf(cause)}.`, { cause });
  }
}

/** The cookie that carries a session's id. */
export class SessionCookie {
  readonly name: string;
  readonly #attributes: CookieOptions;

  constructor({ name = 'SESSION', ...attributes }: NamedCookieOptions = {}) {
    checkCookie(name, attributes);
    this.name = name;
    this.#attributes = attributes;
  }

  /** Only what has the form of an id ever reaches a store. */
  read(request: HttpRequest): string | undefined {
    const id = request.cookie(this.name);
    return id !== undefined && SESSION_ID.test(id) ? id : undefined;
  }

  write(request: HttpRequest, id: string, overrides?: CookieOptions): void {
    const { httpOnly = true, sameSite = 'lax', secure = request.protocol === 'https' } = this.#attributes;
    const path = this.#attributes.path ?? (encodeUrl(request.contextPath) || '/');
    exchangeOf(request).response.sessionCookie(this.name, id, {
      ...this.#attributes,
      path,
      httpOnly,
      sameSite,
      secure,
      ...overrides,
    });
  }

  clear(request: HttpRequest): void {
    this.write(request, '', { maxAge: 0, expires: undefined });
  }
}
