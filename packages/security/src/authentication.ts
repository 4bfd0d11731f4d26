import { annotate, type Argument } from '@mvc/core';
import { type HttpRequest, Principal, resolvedBy } from '@mvc/web';
import { challengeFor } from './exceptions.js';
import { tenantIdIn } from './tenants.js';

/** The user who made a request, with their roles. It is also `request.principal`. */
export class Authentication extends Principal {
  readonly roles: readonly string[];
  /** In an app with `tenantOf`, the one tenant at which this user is known. */
  declare readonly tenant?: string;

  constructor(
    readonly name: string,
    roles: readonly string[] = [],
    /** A token's claims, or whatever else an authenticator knows. */
    readonly claims: Readonly<Record<string, unknown>> = {},
    tenant?: string | number,
  ) {
    super();
    // With one text in place of a list, a search for a role would find any part of it.
    if (typeof name !== 'string' || name === '' || !isListOfTexts(roles)) {
      throw new TypeError('An Authentication needs a name, and a list of roles.');
    }
    this.roles = Object.freeze([...roles]);
    if (tenant === undefined) return;
    const id = tenantIdIn(tenant);
    if (id === undefined) throw new TypeError('A tenant is a whole number, or a text of 1 to 200 characters.');
    this.tenant = id;
  }

  /** The user of a request. A principal that a filter has set counts, if it has a list of `roles`. */
  static of(request: HttpRequest | undefined): Authentication | undefined {
    const principal = request?.principal as Partial<Authentication> | undefined;
    if (principal instanceof Authentication) return principal;
    return principal?.name && isListOfTexts(principal.roles)
      ? new Authentication(principal.name, principal.roles, principal.claims, tenantIdIn(principal.tenant))
      : undefined;
  }

  /** Case counts, and no prefix such as `ROLE_` is added. */
  hasRole(role: string): boolean {
    return this.roles.includes(role);
  }

  /** The name. */
  override toString(): string {
    return this.name;
  }
}

/**
 * Gives a handler the user of the request. When nobody is logged in, the request is turned away.
 *
 * @example
 * ```ts
 * class AccountApi {
 *   ;@GetMapping({ path: '/me', args: [CurrentUser()] })
 *   me(user: Authentication) {
 *     return { name: user.name };
 *   }
 * }
 * ```
 */
export function CurrentUser(options?: { readonly required?: true }): Argument<Authentication>;
/** With `required: false`, it gives `undefined` when nobody is logged in. */
export function CurrentUser(options: { readonly required: boolean }): Argument<Authentication | undefined>;
export function CurrentUser({ required = true } = {}): Argument<Authentication | undefined> {
  const resolve = resolvedBy(({ request }) => {
    const user = Authentication.of(request);
    if (!user && required) throw challengeFor(request);
    return user;
  });
  const mark = annotate(new UserParameter(required));
  return (target, key, index) => {
    resolve(target, key, index);
    mark(target, key, index);
  };
}

/** What `CurrentUser()` leaves on its parameter. */
export class UserParameter {
  constructor(readonly isRequired: boolean) {}
}

export function isListOfTexts(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((each) => typeof each === 'string');
}
