import {
  type AbstractClass,
  andThen,
  type ApplicationContext,
  type Awaitable,
  type BeanMethod,
  isPromise,
  type MethodInterceptor,
  type MethodInvocation,
  MvcError,
  TenantHolder,
} from '@mvc/core';
import {
  AccessPolicy,
  type HandlerMethod,
  type HttpRequest,
  Principal,
  type RequestContextHolder,
  type SimpleController,
} from '@mvc/web';
import { Authentication, UserParameter } from './authentication.js';
import { AuthorizeMark, rulesOf } from './authorize.js';
import { AccessDeniedException } from './exceptions.js';
import { Identifier } from './identifier.js';
import type { Limit } from './limits/limit.js';
import { Limiter } from './limits/limiter.js';
import { limitsOf, RateLimitMark } from './limits/rate-limit.js';
import { Logins } from './logins/logins.js';
import { allAllow, NO_REQUEST, permitAll, type Rule } from './rules.js';
import type { Setup } from './setup.js';

/** Applies the rules and the limits: to requests for its servlets, and to calls of services. */
export class SecurityPolicy extends AccessPolicy<Rule, Limit> implements MethodInterceptor {
  readonly pathRules = new Map<string, Rule>();
  override readonly pathLimits = new Map<string, Limit>();
  readonly endpoints = new Map<string, SimpleController>();
  readonly securitySchemes: Record<string, object> = {};
  readonly #methodRules = new WeakMap<BeanMethod, readonly Rule[]>();
  readonly #limiter: Limiter;
  #identifier: Identifier;

  constructor(
    private readonly context: ApplicationContext,
    private readonly requests: RequestContextHolder | undefined,
    private readonly setUp: () => Setup,
  ) {
    super();
    this.#limiter = new Limiter(context);
    this.#identifier = new Identifier([], new Logins([], context), undefined);
  }

  /** An interceptor is made before all other beans, so those that the authenticators need are looked up only now. */
  afterSingletonsInstantiated(): void {
    const { authenticators, logins, rules, limits, tenantOf } = this.setUp();
    this.#identifier = new Identifier(authenticators, logins, tenantOf);
    if (tenantOf) followTenants(this.context.getBean(TenantHolder), this.requests);
    for (const each of authenticators) Object.assign(this.securitySchemes, each.securitySchemes);
    for (const [key, handler] of logins.endpoints) this.endpoints.set(key, handler);
    for (const key of logins.openRequests) this.pathRules.set(key, permitAll);
    for (const [key, rule] of rules) this.pathRules.set(key, rule);
    for (const [key, limit] of limits) this.pathLimits.set(key, limit);
    if (limits.size > 0) this.#limiter.prepare();
  }

  rulesOf(type: AbstractClass, methodName: string | symbol): Rule[] {
    return rulesOf(type, methodName);
  }

  override limitsOf(type: AbstractClass, methodName: string | symbol): Limit[] {
    const limits = limitsOf(type, methodName);
    if (limits.length > 0) this.#limiter.prepare();
    return limits;
  }

  authorize(request: HttpRequest, rules: readonly Rule[], limits: readonly Limit[] = []): Awaitable<void> {
    const identifying = limits.length > 0 ? this.#identifyWithin(limits, request) : this.#identifier.identify(request);
    return andThen(identifying, () => {
      if (!areOpen(rules)) return decide(rules, this.#identifier.requireUser(request), request, []);
    });
  }

  override usesUser({ parameters }: HandlerMethod): 'required' | 'optional' | undefined {
    const marks = parameters.flatMap((each) => each.getAnnotation(UserParameter) ?? []);
    if (marks.some(({ isRequired }) => isRequired)) return 'required';
    const takesPrincipal = parameters.some(({ type }) => type === Principal || type?.prototype instanceof Principal);
    return marks.length > 0 || takesPrincipal ? 'optional' : undefined;
  }

  supports(method: BeanMethod): boolean {
    const { beanType, name } = method;
    if (method.getAnnotation(RateLimitMark)?.isIntercepted(beanType, name)) {
      const message = `${method.toString()} has @RateLimit, but is no handler. Move it to a handler, a controller or a path.`;
      throw new MvcError('MVC_UNSERVED_MARK', message);
    }
    if (!method.getAnnotation(AuthorizeMark)?.isIntercepted(beanType, name)) return false;
    this.#methodRules.set(method, rulesOf(beanType, name));
    return true;
  }

  invoke(invocation: MethodInvocation): unknown {
    const { method } = invocation;
    const deciding = this.#decideCall(invocation);
    if (!isPromise(deciding)) return invocation.proceed();
    if (method.isAsync) return deciding.then(() => invocation.proceed());
    deciding.catch(() => {});
    this.context.logger.error(`${method.toString()} is denied: its rule gave a promise, and it is not declared async.`);
    throw new AccessDeniedException();
  }

  async #identifyWithin(limits: readonly Limit[], request: HttpRequest): Promise<void> {
    try {
      await this.#limiter.apply(limits, request, () => this.#identifier.identify(request));
    } finally {
      this.#identifier.markAsDone(request);
    }
  }

  #decideCall({ method, args }: MethodInvocation): Awaitable<void> {
    const rules = this.#methodRules.get(method) as Rule[];
    if (areOpen(rules)) return;
    const { actor } = TenantHolder;
    if (actor instanceof Authentication) return decide(rules, actor, NO_REQUEST, args);
    const request = actor ? undefined : this.requests?.request;
    if (request) return decide(rules, this.#identifier.requireUser(request), request, args);
    throw new AccessDeniedException(`${method.toString()} is denied, since there is no user outside a request.`);
  }
}

/** A function of its own, so that the app's holder keeps no policy of a context that has been replaced. */
function followTenants(tenants: TenantHolder, requests: RequestContextHolder | undefined): void {
  tenants.follow(() => requests?.request?.tenant);
}

function areOpen(rules: readonly Rule[]): boolean {
  return rules.every(({ isOpen }) => isOpen);
}

function decide(
  rules: readonly Rule[],
  user: Authentication,
  request: HttpRequest,
  args: readonly unknown[],
): Awaitable<void> {
  return andThen(allAllow(rules, user, request, args), (isAllowed) => {
    if (!isAllowed) throw new AccessDeniedException();
  });
}
