import { type ApplicationContext, type Awaitable, type BeanType, requireKnownOptions } from '@mvc/core';
import type { HttpRequest } from '@mvc/web';
import type { Authentication } from './authentication.js';
import type { Authenticator, AuthenticatorFactory } from './authenticator.js';
import { joinTokenAuthenticators } from './jwt/token-authenticator.js';
import { Limit, type RateLimitOptions } from './limits/limit.js';
import { Login, Logins } from './logins/logins.js';
import { badSetting } from './options.js';
import { asRule, type Rule, type RuleFunction } from './rules.js';
import type { TenantResolver } from './tenants.js';

/** How users are known, and who may reach which paths. */
export interface SecurityOptions {
  /** `bearerJwt(…)`, `formLogin(…)`, `oidcLogin(…)`, `httpBasic()`, an `Authenticator` of your own, or the type of such a bean. */
  readonly authentication?: readonly (AuthenticatorFactory | Authenticator | BeanType<Authenticator>)[];
  /** By a pattern for the whole path below the context path, perhaps after a method: `/admin/**`, `POST /books`. */
  readonly rules?: Readonly<Record<string, Rule | RuleFunction>>;
  /** Rate limits by path, with keys like those of `rules`. All that match a request count it. Default: none. */
  readonly rateLimits?: Readonly<Record<string, RateLimitOptions>>;
  /** Keeps tenants apart. It is asked before the user is looked up, and `undefined` gives 404. Default: there are none. */
  readonly tenantOf?: TenantResolver;
  /**
   * Is asked at every request whose user comes from the session. Any answer but `true` ends that session, and the request
   * goes on as anonymous. Default: a login lasts as long as its session.
   */
  readonly validateLogin?: (user: Authentication, request: HttpRequest) => Awaitable<boolean>;
}

/** What `security()` was given, checked, and with its authenticators made. */
export interface Setup {
  readonly authenticators: readonly Authenticator[];
  readonly logins: Logins;
  readonly rules: ReadonlyMap<string, Rule>;
  readonly limits: ReadonlyMap<string, Limit>;
  readonly tenantOf: TenantResolver | undefined;
}

export function setUp(options: SecurityOptions, context: ApplicationContext): Setup {
  requireKnownOptions('security', options, ['authentication', 'rules', 'rateLimits', 'tenantOf', 'validateLogin']);
  if ('then' in options) throw badSetting("security's function cannot be async. Load what it needs in a bean.");
  const { authentication = [], rules = {}, rateLimits = {}, tenantOf, validateLogin } = options;
  // One that is missing by mistake would let in those whom it is meant to keep out.
  for (const name of ['tenantOf', 'validateLogin'] as const) {
    if (name in options && typeof options[name] !== 'function') throw badSetting(`${name} must be a function.`);
  }
  const listed = authentication.map((each) => {
    if (typeof each !== 'object') return context.getBean(each);
    return 'authenticate' in each ? each : each.create(context);
  });
  const ways = listed.filter((each) => each instanceof Login);
  if (tenantOf) for (const each of ways) each.checkForTenants?.();
  const logins = new Logins(ways, context, validateLogin);
  return {
    authenticators: [...joinTokenAuthenticators(listed), ...(ways.length === 0 ? [logins.ownLogins] : [])],
    logins,
    rules: new Map(Object.entries(rules).map(([key, rule]) => [key, asRule(rule)])),
    limits: new Map(Object.entries(rateLimits).map(([key, each]) => [key, new Limit(each, `${context.id} ${key}`)])),
    tenantOf,
  };
}
