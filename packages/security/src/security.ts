import {
  ApplicationContext,
  bean,
  type BeanSource,
  Configuration,
  Import,
  MethodInterceptor,
  optional,
} from '@mvc/core';
import { AccessPolicy, RequestContextHolder, RouteCheck, ViewHelper, type ViewHelperCall } from '@mvc/web';
import { Authentication } from './authentication.js';
import { POLICY_NAME } from './checks/replaced-policies.js';
import { ruleCheck } from './checks/rule-check.js';
import { SecurityPolicy } from './policy.js';
import { type SecurityOptions, setUp } from './setup.js';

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
