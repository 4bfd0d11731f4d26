import {
  ApplicationContext,
  bean,
  type BeanSource,
  type BeanType,
  Configuration,
  Import,
  MethodInterceptor,
  optional,
  requireKnownOptions,
} from '@mvc/core';
import { AccessPolicy, RequestContextHolder, RouteCheck, ViewHelper, type ViewHelperCall } from '@mvc/web';
import { Authentication } from './authentication.js';
import type { Authenticator, AuthenticatorFactory } from './authenticator.js';
import { POLICY_NAME } from './checks/replaced-policies.js';
import { ruleCheck } from './checks/rule-check.js';
import { FormLogin } from './form-login.js';
import { joinTokenAuthenticators } from './jwt/token-authenticator.js';
import { badSetting } from './options.js';
import { SecurityPolicy, type Setup } from './policy.js';
import { asRule, type Rule, type RuleFunction } from './rules.js';

/** How users are known, and who may reach which paths. */
export interface SecurityOptions {
  /** `bearerJwt(…)`, `formLogin(…)`, `httpBasic()`, an `Authenticator` of your own, or the type of such a bean. */
  readonly authentication?: readonly (AuthenticatorFactory | Authenticator | BeanType<Authenticator>)[];
  /** By a pattern for the whole path below the context path, perhaps after a method: `/admin/**`, `POST /books`. */
  readonly rules?: Readonly<Record<string, Rule | RuleFunction>>;
}

/** Ahead of other interceptors, so that a denied call opens no transaction and reads no cache. */
const ORDER = Number.MIN_SAFE_INTEGER;

const RULE_CHECK = bean('securityRuleCheck', { value: ruleCheck, provides: [RouteCheck] });

class CurrentUserHelper extends ViewHelper {
  readonly name = 'currentUser';

  invoke(_args: readonly unknown[], { request }: ViewHelperCall): Authentication | undefined {
    return Authentication.of(request);
  }
}

class HasRoleHelper extends ViewHelper {
  readonly name = 'hasRole';

  invoke([role]: readonly unknown[], { request }: ViewHelperCall): boolean {
    return typeof role === 'string' && (Authentication.of(request)?.hasRole(role) ?? false);
  }
}

/**
 * The bean that guards a servlet or, in the root, every servlet. With it, each route needs a rule.
 * A function is called once the context's other beans exist, so it can read them and the properties.
 *
 * @example
 * ```ts
 * security({ authentication: [bearerJwt({ secret })], rules: { '/static/**': permitAll } });
 * ```
 */
export function security(
  options: SecurityOptions | ((context: ApplicationContext) => SecurityOptions) = {},
): BeanSource {
  class SecurityConfiguration {}
  Import(
    bean(AccessPolicy, {
      name: POLICY_NAME,
      provides: [MethodInterceptor],
      order: ORDER,
      // A guarded bean may first be made in the middle of a request, when it is too late to begin following that.
      inject: [ApplicationContext, optional(RequestContextHolder)],
      factory: (context, requests) =>
        new SecurityPolicy(context, requests, () =>
          setUp(typeof options === 'function' ? options(context) : options, context),
        ),
    }),
    RULE_CHECK,
    CurrentUserHelper,
    HasRoleHelper,
  )(SecurityConfiguration);
  // A scan takes only the classes that are components.
  Configuration()(SecurityConfiguration);
  return SecurityConfiguration;
}

function setUp(options: SecurityOptions, context: ApplicationContext): Setup {
  requireKnownOptions('security', options, ['authentication', 'rules']);
  if ('then' in options) throw badSetting("security's function cannot be async. Load what it needs in a bean.");
  const authenticators = (options.authentication ?? []).map((each) => {
    if (typeof each !== 'object') return context.getBean(each);
    return 'authenticate' in each ? each : each.create(context);
  });
  if (authenticators.filter((each) => each instanceof FormLogin).length > 1) {
    throw badSetting('A security() can have one formLogin. For a second, give each servlet a security() of its own.');
  }
  return {
    authenticators: joinTokenAuthenticators(authenticators),
    rules: new Map(Object.entries(options.rules ?? {}).map(([key, rule]) => [key, asRule(rule)])),
  };
}
