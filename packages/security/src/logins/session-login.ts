import { MvcError } from '@mvc/core';
import type { HttpRequest } from '@mvc/web';
import { Authentication, isListOfTexts } from '../authentication.js';
import { tenantIdIn } from '../tenants.js';
import { insideApp } from './paths.js';

/** The provider that a user has logged in at, with the ID token that its logout asks for. */
export interface LoginOrigin {
  readonly provider: string;
  readonly idToken: string;
}

/** What a session holds of its user. One with a tenant has version 2, so that a program which knows no tenants ignores it. */
interface StoredLogin {
  readonly version: 1 | 2;
  readonly name: string;
  readonly roles: readonly string[];
  readonly claims?: Readonly<Record<string, unknown>>;
  readonly tenant?: string;
  readonly origin?: LoginOrigin;
}

/** The place of one `security()`'s user in a session. Servlets share a session, and one's login must not count at another. */
export class SessionLogin {
  readonly #userKey: string;
  readonly #urlKey: string;

  constructor(suffix: string) {
    this.#userKey = `mvc.security.user${suffix}`;
    this.#urlKey = `mvc.security.url${suffix}`;
  }

  /** A login counts only at its own tenant. */
  userOf(request: HttpRequest): Authentication | undefined {
    const stored = this.#stored(request);
    if (!stored || stored.tenant !== request.tenant) return undefined;
    // The session saves a change inside a stored object, and a handler's change to its user is not meant to last.
    return new Authentication(stored.name, stored.roles, stored.claims && { ...stored.claims }, stored.tenant);
  }

  originOf(request: HttpRequest): LoginOrigin | undefined {
    const stored = this.#stored(request);
    return stored?.tenant === request.tenant ? stored?.origin : undefined;
  }

  /** Gives the page that the user had asked for, if any. */
  logIn(request: HttpRequest, given: Authentication, origin?: LoginOrigin): string | undefined {
    const user = atTenant(given, request.tenant);
    const { name, roles, claims, tenant } = user;
    const saved = this.savedUrl(request);
    // One user's cart or half-filled form must not pass to the next.
    const earlier = this.#stored(request);
    if (earlier && (earlier.name !== name || earlier.tenant !== tenant)) request.getSession().invalidate();
    const session = request.getSession();
    // Whoever knew the id from before the login must not be logged in by it.
    session.changeId();
    session.removeAttribute(this.#urlKey);
    session.setAttribute(this.#userKey, {
      version: tenant === undefined ? 1 : 2,
      name,
      roles: [...roles],
      ...(Object.keys(claims).length > 0 && { claims: { ...claims } }),
      ...(tenant !== undefined && { tenant }),
      ...(origin && { origin }),
    } satisfies StoredLogin);
    request.principal = user;
    return saved;
  }

  saveUrl(request: HttpRequest, url: string): void {
    request.getSession().setAttribute(this.#urlKey, url);
  }

  savedUrl(request: HttpRequest): string | undefined {
    return insideApp(request.getSession(false)?.getAttribute(this.#urlKey), request);
  }

  #stored(request: HttpRequest): StoredLogin | undefined {
    const stored = request.getSession(false)?.getAttribute<Partial<StoredLogin>>(this.#userKey);
    const isKnown = stored?.version === 1 || (stored?.version === 2 && tenantIdIn(stored.tenant) !== undefined);
    return isKnown && stored.name && isListOfTexts(stored.roles) ? (stored as StoredLogin) : undefined;
  }
}

function atTenant(user: Authentication, tenant: string | undefined): Authentication {
  if (!(user instanceof Authentication)) throw new TypeError('A login needs an Authentication.');
  if (user.tenant === tenant) return user;
  if (user.tenant === undefined) return new Authentication(user.name, user.roles, user.claims, tenant);
  const where = tenant === undefined ? 'security() has no tenantOf' : `the request is for "${tenant}"`;
  throw new MvcError('MVC_WRONG_TENANT', `A user of the tenant "${user.tenant}" cannot be logged in: ${where}.`);
}
