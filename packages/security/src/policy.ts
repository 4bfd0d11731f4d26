import {
  type AbstractClass,
  andThen,
  type ApplicationContext,
  type Awaitable,
  type BeanMethod,
  isPromise,
  type MethodInterceptor,
  type MethodInvocation,
} from '@mvc/core';
import {
  AccessPolicy,
  ErrorResponseException,
  type HandlerMethod,
  type HttpRequest,
  Principal,
  type RequestContextHolder,
  type SimpleController,
} from '@mvc/web';
import { Authentication, UserParameter } from './authentication.js';
import type { Authenticator } from './authenticator.js';
import { AuthorizeMark, rulesOf } from './authorize.js';
import { AccessDeniedException, AuthenticationException, challengeFor, CHALLENGER, OUTAGE } from './exceptions.js';
import { FormLogin } from './form-login.js';
import { allAllow, permitAll, type Rule } from './rules.js';

/** What `security()` was given, with its authenticators made. */
export interface Setup {
  readonly authenticators: readonly Authenticator[];
  readonly rules: ReadonlyMap<string, Rule>;
}

/** Finds out who made each request, and applies the rules: to requests for its servlets, and to calls of services. */
export class SecurityPolicy extends AccessPolicy<Rule> implements MethodInterceptor {
  readonly pathRules = new Map<string, Rule>();
  readonly endpoints = new Map<string, SimpleController>();
  readonly securitySchemes: Record<string, object> = {};
  readonly #methodRules = new WeakMap<BeanMethod, readonly Rule[]>();
  #authenticators: readonly Authenticator[] = [];

  constructor(
    private readonly context: ApplicationContext,
    private readonly requests: RequestContextHolder | undefined,
    private readonly setUp: () => Setup,
  ) {
    super();
  }

  /** An interceptor is made before all other beans, so those that the authenticators need are looked up only now. */
  afterSingletonsInstantiated(): void {
    const { authenticators, rules } = this.setUp();
    this.#authenticators = authenticators;
    for (const each of authenticators) Object.assign(this.securitySchemes, each.securitySchemes);
    for (const login of authenticators.filter((each) => each instanceof FormLogin)) {
      this.pathRules.set(`GET ${login.loginPage}`, permitAll);
      for (const [path, handler] of login.endpoints) {
        this.endpoints.set(path, handler);
        this.pathRules.set(`POST ${path}`, permitAll);
      }
    }
    for (const [key, rule] of rules) this.pathRules.set(key, rule);
  }

  rulesOf(type: AbstractClass, methodName: string | symbol): Rule[] {
    return rulesOf(type, methodName);
  }

  authorize(request: HttpRequest, rules: readonly Rule[]): Awaitable<void> {
    return andThen(this.#identify(request), () => decide(rules, request, []));
  }

  override usesUser({ parameters }: HandlerMethod): 'required' | 'optional' | undefined {
    const marks = parameters.flatMap((each) => each.getAnnotation(UserParameter) ?? []);
    if (marks.some(({ isRequired }) => isRequired)) return 'required';
    const takesPrincipal = parameters.some(({ type }) => type === Principal || type?.prototype instanceof Principal);
    return marks.length > 0 || takesPrincipal ? 'optional' : undefined;
  }

  challenge(request: HttpRequest): AuthenticationException {
    const login = this.#authenticators.find((each) => each instanceof FormLogin);
    const loginUrl = login?.loginUrlFor(request);
    const challenge = this.#authenticators.flatMap((each) => each.challenge ?? []).join(', ') || undefined;
    return new AuthenticationException(undefined, loginUrl ? { loginUrl } : { challenge });
  }

  supports(method: BeanMethod): boolean {
    const { beanType, name } = method;
    if (!method.getAnnotation(AuthorizeMark)?.isIntercepted(beanType, name)) return false;
    this.#methodRules.set(method, rulesOf(beanType, name));
    return true;
  }

  invoke(invocation: MethodInvocation): unknown {
    const { method, args } = invocation;
    const rules = this.#methodRules.get(method) as Rule[];
    const request = this.requests?.request;
    if (!request && !areOpen(rules)) {
      throw new AccessDeniedException(`${method.toString()} is denied, since there is no user outside a request.`);
    }
    const deciding = request && decide(rules, request, args);
    if (!isPromise(deciding)) return invocation.proceed();
    if (method.isAsync) return deciding.then(() => invocation.proceed());
    deciding.catch(() => {});
    this.context.logger.error(`${method.toString()} is denied: its rule gave a promise, and it is not declared async.`);
    throw new AccessDeniedException();
  }

  /** It is done once for a request, however often that is forwarded. An error page is shown whatever the credentials are. */
  #identify(request: HttpRequest): Awaitable<void> {
    const isFirst = request.attributes.get(CHALLENGER) !== this;
    request.attributes.set(CHALLENGER, this);
    if (!isFirst || Authentication.of(request)) return;
    return this.#askAuthenticators(request);
  }

  async #askAuthenticators(request: HttpRequest): Promise<void> {
    for (const authenticator of this.#authenticators) {
      try {
        const user = await authenticator.authenticate(request);
        if (!user) continue;
        request.principal = user instanceof Authentication ? user : asAuthentication(user);
        return;
      } catch (error) {
        if (request.dispatcherType === 'ERROR') return;
        // A read goes on as if it had no session. A write might act on that, as a logout does.
        const isOutage = error instanceof ErrorResponseException && error.code === 'MVC_SESSION_UNAVAILABLE';
        if (!isOutage || (request.method !== 'GET' && request.method !== 'HEAD')) throw error;
        request.attributes.set(OUTAGE, error);
      }
    }
  }
}

function areOpen(rules: readonly Rule[]): boolean {
  return rules.every(({ isOpen }) => isOpen);
}

function decide(rules: readonly Rule[], request: HttpRequest, args: readonly unknown[]): Awaitable<void> {
  if (areOpen(rules)) return;
  const user = Authentication.of(request);
  if (!user) throw challengeFor(request);
  return andThen(allAllow(rules, user, request, args), (isAllowed) => {
    if (!isAllowed) throw new AccessDeniedException();
  });
}

/** For an authenticator that no compiler has checked. */
function asAuthentication({ name, roles, claims }: Authentication): Authentication {
  return new Authentication(name, roles, claims);
}
