import type { Awaitable } from '@mvc/core';
import { type HttpRequest } from '@mvc/web';
import { Authentication } from './authentication.js';
import type { Authenticator } from './authenticator.js';
import {
  AuthenticationException,
  type Challenger,
  challengeFor,
  CHALLENGER,
  isSessionOutage,
  OUTAGE,
} from './exceptions.js';
import { type Logins, LOGINS } from './logins/logins.js';
import { missingTenant, resolveTenant, type TenantResolver } from './tenants.js';

/** Finds out, for one `security()`, which tenant a request is for and who made it. */
export class Identifier implements Challenger {
  constructor(
    private readonly authenticators: readonly Authenticator[],
    private readonly logins: Logins,
    private readonly tenantOf: TenantResolver | undefined,
  ) {}

  /** It is done once for a request, however often that is forwarded. An error page is shown whatever the credentials are. */
  identify(request: HttpRequest): Awaitable<void> {
    if (request.attributes.get(CHALLENGER) === this) return;
    this.markAsDone(request);
    if (!this.tenantOf && Authentication.of(request)) return;
    return this.#find(request);
  }

  /** After this, nobody is looked up for the request, not even for its error page. */
  markAsDone({ attributes }: HttpRequest): void {
    attributes.set(CHALLENGER, this).set(LOGINS, this.logins);
  }

  /** The user for the rules to judge. An interceptor may have set another since `identify`, so the tenant is checked again. */
  requireUser(request: HttpRequest): Authentication {
    const user = Authentication.of(request);
    if (!user) throw challengeFor(request);
    this.#requireTenant(user, request);
    return user;
  }

  challenge(request: HttpRequest): AuthenticationException {
    const loginUrl = this.logins.loginUrlFor(request);
    return new AuthenticationException(undefined, loginUrl ? { loginUrl } : { challenge: this.#challenges });
  }

  get #challenges(): string | undefined {
    return this.authenticators.flatMap((each) => each.challenge ?? []).join(', ') || undefined;
  }

  async #find(request: HttpRequest): Promise<void> {
    try {
      if (this.tenantOf) request.tenant = await resolveTenant(this.tenantOf, request);
      if (!Authentication.of(request)) await this.#askAuthenticators(request);
      const user = Authentication.of(request);
      if (user) this.#requireTenant(user, request);
    } catch (error) {
      // The page that shows the error must not greet a user of another tenant.
      if (this.tenantOf) request.principal = undefined;
      if (request.dispatcherType !== 'ERROR') throw error;
    }
  }

  async #askAuthenticators(request: HttpRequest): Promise<void> {
    for (const authenticator of this.authenticators) {
      try {
        const user = await authenticator.authenticate(request);
        if (!user) continue;
        request.principal = user instanceof Authentication ? user : asAuthentication(user);
        return;
      } catch (error) {
        // A read goes on as if it had no session. A write might act on that, as a logout does.
        if (!isSessionOutage(error) || (request.method !== 'GET' && request.method !== 'HEAD')) throw error;
        request.attributes.set(OUTAGE, error);
      }
    }
  }

  #requireTenant({ tenant }: Authentication, request: HttpRequest): void {
    if (!this.tenantOf) return;
    if (tenant === undefined) {
      const fix = "Give it as the fourth argument of new Authentication or, in a test, as the user's tenant.";
      throw missingTenant('the user', fix);
    }
    if (tenant !== request.tenant) {
      throw new AuthenticationException('The credentials are not for this tenant.', { challenge: this.#challenges });
    }
  }
}

/** For an authenticator that no compiler has checked. */
function asAuthentication({ name, roles, claims, tenant }: Authentication): Authentication {
  return new Authentication(name, roles, claims, typeof tenant === 'string' ? tenant : undefined);
}
