import type { HttpRequest } from '../../http/request/request.js';
import type { HttpResponse } from '../../http/response/response.js';
import { sessionIfAvailable } from '../../servlet/session/request-session.js';
import { checkCookie, type NamedCookieOptions } from '../../servlet/session/session-cookie.js';

/** Where a visitor's choice is remembered. What is read may have come from the client, and must be checked. */
export interface Preference {
  read(request: HttpRequest): string | undefined;
  write(request: HttpRequest, response: HttpResponse, value: string | undefined): void;
}

export function cookiePreference(defaultName: string, options: NamedCookieOptions = {}): Preference {
  const { name = defaultName, ...attributes } = options;
  checkCookie(name, attributes);
  // The request that makes a choice still carries the cookie from before it.
  const chosen = new WeakMap<HttpRequest, string | undefined>();
  return {
    read: (request) => (chosen.has(request) ? chosen.get(request) : request.cookie(name)),
    write(request, response, value) {
      chosen.set(request, value);
      const removal = value === undefined && { maxAge: 0, expires: undefined };
      const secure = request.protocol === 'https';
      response.cookie(name, value ?? '', { sameSite: 'lax', secure, ...attributes, ...removal });
    },
  };
}

/** While the store is down, pages fall back to the default instead of failing. */
export function sessionPreference(attribute: string): Preference {
  return {
    read: (request) => sessionIfAvailable(request)?.getAttribute<string>(attribute),
    write: (request, _, value) => request.getSession(value !== undefined)?.setAttribute(attribute, value),
  };
}
