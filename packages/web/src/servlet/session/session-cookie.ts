import { messageOf, MvcError } from '@mvc/core';
import { parse, serialize } from 'cookie';
import { encodeUrl } from '../../http/path/url-values.js';
import type { HttpRequest } from '../../http/request/request.js';
import type { CookieOptions } from '../../http/response/response.js';
import { exchangeOf } from '../servlet-exchange.js';
import { isSessionId } from './stored-session.js';

/** A cookie's name and attributes. Unless `secure` is given, the cookie is `Secure` when the request is. */
export interface NamedCookieOptions extends CookieOptions {
  /** The cookie's name. Default `SESSION` for the session, `locale` for the locale, and `theme` for the theme. */
  readonly name?: string;
}

const MAX_IDS = 8;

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

  /** A browser sends one cookie of this name for each path and domain that has set it. Only what has the form of an id reaches a store. */
  read(request: HttpRequest): string[] {
    const ids: string[] = [];
    for (const pair of request.headers.cookie?.split(';') ?? []) {
      const id = pair.includes(this.name) ? parse(pair)[this.name] : undefined;
      if (id && isSessionId(id) && !ids.includes(id)) ids.push(id);
      if (ids.length === MAX_IDS) break;
    }
    return ids;
  }

  /** Whether the browser may have a session cookie, and has kept it back because another site sent this request. */
  isWithheldFrom(request: HttpRequest): boolean {
    const { sameSite = 'lax' } = this.#attributes;
    const isSentAcross = sameSite === 'none' || (sameSite === 'lax' && ['GET', 'HEAD'].includes(request.method));
    return !isSentAcross && this.read(request).length === 0 && isFromOtherSite(request);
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

/** On plain HTTP a browser sends no `Sec-Fetch-Site`. */
function isFromOtherSite({ headers: { origin, 'sec-fetch-site': site }, host }: HttpRequest): boolean {
  if (site !== undefined || origin === undefined) return site === 'cross-site';
  return URL.canParse(origin) && new URL(origin).hostname !== host.toLowerCase().replace(/:\d+$/, '');
}
