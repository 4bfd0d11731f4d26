import type { ApplicationContext, Awaitable } from '@mvc/core';
import type { HttpRequest } from '@mvc/web';
import type { Authentication } from './authentication.js';

/** Finds out who made a request. The authenticators are asked in turn, and the first one that gives a user wins. */
export abstract class Authenticator {
  /** What a 401 has in `WWW-Authenticate`, such as `Bearer`. */
  declare readonly challenge?: string;
  /** OpenAPI's Security Scheme Objects, by name. */
  declare readonly securitySchemes?: Readonly<Record<string, object>>;

  /** Gives `undefined` for a request with no credentials of its kind. For bad ones, it throws an `AuthenticationException`. */
  abstract authenticate(request: HttpRequest): Awaitable<Authentication | undefined>;
}

/** Makes an authenticator for each context, once its beans exist. What it throws fails the boot. */
export interface AuthenticatorFactory {
  /** Is called once for each context. It may read the context's beans and properties. */
  create(context: ApplicationContext): Authenticator;
}

/** What follows a scheme in the `Authorization` header. `scheme` is in lower case. */
export function credentialsOf({ headers: { authorization = '' } }: HttpRequest, scheme: string): string | undefined {
  const space = authorization.indexOf(' ');
  const end = space === -1 ? authorization.length : space;
  return authorization.slice(0, end).toLowerCase() === scheme ? authorization.slice(end).trim() : undefined;
}
