import { type ApplicationContext, type Awaitable, MvcError } from '@mvc/core';
import { classOf, withReplaced } from '@mvc/core/internal';
import { beanForRequest } from '../../controllers/declarations/bean-resolver.js';
import { HandlerMethod } from '../../controllers/declarations/handler-method.js';
import { OptionsHandler } from '../../controllers/routing/near-miss.js';
import { ErrorResponseException } from '../../http/errors/exceptions.js';
import { PathMatching } from '../../http/path/path-matching.js';
import type { HttpRequest } from '../../http/request/request.js';
import { WITH_INTERNAL } from '../../strategies/with-internal.js';
import { type AccessLimit, AccessPolicy, type AccessRule } from './access-policy.js';
import { identityOf, targetOf } from './access-target.js';
import { PathRules } from './path-rules.js';

const ROOT = [''];

/** What a handler's method and class declare. */
interface Declared {
  readonly rules: readonly AccessRule[];
  readonly limits: readonly AccessLimit[];
}

/** The one policy that a context sees, if any. */
export function policyOf(context: ApplicationContext): AccessPolicy | undefined {
  const policies: AccessPolicy[] = [];
  for (let each: ApplicationContext | undefined = context; each; each = each.parent) {
    policies.push(...each.getBeansOfType(AccessPolicy, WITH_INTERNAL).values());
  }
  if (policies.length < 2) return policies[0];
  const message = `The context "${context.id}" sees ${policies.length} access policies. Have one in the root, or one in each servlet.`;
  throw new MvcError('MVC_NO_UNIQUE_BEAN', message);
}

/** Finds the rules that apply to each request of one servlet, and has its policy decide. */
export class Guard {
  readonly paths: PathRules<AccessRule>;
  readonly #pathLimits: PathRules<AccessLimit> | undefined;
  readonly #declared = new WeakMap<object, Declared>();

  constructor(
    readonly policy: AccessPolicy,
    private readonly matching = PathMatching.DEFAULT,
  ) {
    this.paths = PathRules.of(policy.pathRules, matching.ignoresCase);
    this.#pathLimits = policy.pathLimits?.size ? PathRules.of(policy.pathLimits, matching.ignoresCase) : undefined;
  }

  /** Throws unless the request may reach the handler. */
  async authorize(request: HttpRequest, handler: unknown): Promise<void> {
    await this.policy.authorize(request, this.rulesFor(request, handler), this.limitsFor(request, handler));
    if (handler instanceof HandlerMethod && handler.resolveBean.mayBeSubclass) {
      await this.#authorizeObject(request, handler);
    }
  }

  /** For just before the handler is called, when the object of its method is due to be made. */
  authorizeCall(request: HttpRequest, handler: unknown): Awaitable<void> {
    if (handler instanceof HandlerMethod && !handler.resolveBean.mayBeSubclass) {
      return this.#authorizeObject(request, handler);
    }
  }

  /** Whether `authorize` would let anyone pass. */
  isOpen(request: HttpRequest, handler: unknown): boolean {
    const mayHaveMore = handler instanceof HandlerMethod && handler.resolveBean.mayBeSubclass;
    if (mayHaveMore || this.limitsFor(request, handler).length > 0) return false;
    return this.rulesFor(request, handler).every(({ isOpen }) => isOpen);
  }

  /** Applies what can be decided with no handler, before an upload is read for a mapping that may look at its fields. */
  authorizePath(request: HttpRequest, ignoresTrailingSlash: boolean): Awaitable<void> {
    const segments = segmentsOf(request, ignoresTrailingSlash && request.lookupSegments.at(-1) === '');
    const rules = isForErrorPage(request) ? [] : this.paths.forPath(request.method, segments);
    return this.policy.authorize(
      request,
      rules.filter(({ readsRequest }) => !readsRequest),
      this.limitsFor(request, undefined),
    );
  }

  /** Throws a 403 when nothing covers the request. */
  rulesFor(request: HttpRequest, handler: unknown): readonly AccessRule[] {
    if (isForErrorPage(request)) return [];
    const { method, match, lookupSegments } = request;
    const isSlashIgnored = lookupSegments.at(-1) === '' && match?.segments.length === lookupSegments.length - 1;
    const segments = segmentsOf(request, isSlashIgnored);
    const rules = [...this.paths.forPath(method, segments), ...this.rulesOf(handler)];
    if (rules.length === 0 && !(handler instanceof OptionsHandler)) {
      throw new ErrorResponseException(403, {
        code: 'MVC_NO_RULE',
        problem: { detail: 'No rule allows this request.' },
      });
    }
    for (const spelling of otherSpellings(request, segments)) {
      rules.push(...this.paths.forSpelling(method, spelling, segments));
    }
    return rules;
  }

  /** Without a handler, those of the path alone. */
  limitsFor(request: HttpRequest, handler: unknown): readonly AccessLimit[] {
    if (isForErrorPage(request)) return [];
    const own = handler === undefined ? [] : this.limitsOf(handler);
    const paths = this.#pathLimits;
    if (!paths) return own;
    const segments = segmentsOf(request);
    const spellings = [segments, ...otherSpellings(request, segments)];
    return [...new Set(spellings.flatMap((each) => paths.allForPath(request.method, each))), ...own];
  }

  /** Those that the handler has by itself. A wrapper that has taken a bean's place keeps that bean's too. */
  rulesOf(handler: unknown): readonly AccessRule[] {
    return withReplaced(handler).flatMap((each) => this.#declaredBy(each).rules);
  }

  limitsOf(handler: unknown): readonly AccessLimit[] {
    return withReplaced(handler).flatMap((each) => this.#declaredBy(each).limits);
  }

  /** The object may be of another class than the handler names, with rules of its own. */
  #authorizeObject(request: HttpRequest, handler: HandlerMethod): Awaitable<void> {
    if (isForErrorPage(request)) return;
    const rules: AccessRule[] = [];
    const limits: AccessLimit[] = [];
    for (const object of withReplaced(beanForRequest(handler.resolveBean, request))) {
      const actual = classOf(object);
      if (!actual || actual === handler.beanType) continue;
      rules.push(...this.policy.rulesOf(actual, handler.methodName));
      limits.push(...(this.policy.limitsOf?.(actual, handler.methodName) ?? []));
    }
    if (rules.length + limits.length > 0) return this.policy.authorize(request, rules, limits);
  }

  #declaredBy(handler: unknown): Declared {
    const identity = identityOf(handler);
    let declared = identity && this.#declared.get(identity);
    if (!declared) {
      const target = targetOf(handler, this.matching);
      declared = {
        rules: target ? this.policy.rulesOf(target.beanType, target.methodName) : [],
        limits: (target && this.policy.limitsOf?.(target.beanType, target.methodName)) ?? [],
      };
      if (identity) this.#declared.set(identity, declared);
    }
    return declared;
  }
}

/** A handler may take `/a/`, `/a//b` and `/a%2Fb` for the plain path, and a servlet's bare prefix reaches its `/`. */
function otherSpellings({ lookupSegments }: HttpRequest, segments: readonly string[]): (readonly string[])[] {
  const spellings: (readonly string[])[] = [];
  if (segments.some((segment) => segment === '' || segment.includes('/'))) {
    spellings.push(segments.flatMap((segment) => segment.split('/')).filter((segment) => segment !== ''));
  }
  if (lookupSegments.length === 0) spellings.push([...segments, '']);
  return spellings;
}

/** The path below the context path. In an include, it is that of the part, and not that of the page. */
export function segmentsOf(request: HttpRequest, dropsLast = false): readonly string[] {
  const { target } = request;
  const segments = target.path.segments.slice(target.contextDepth, dropsLast ? -1 : undefined);
  return segments.length === 0 ? ROOT : segments;
}

/** What an error page forwards to, or includes, is checked like any other request. */
function isForErrorPage(request: HttpRequest): boolean {
  return request.dispatcherType === 'ERROR';
}

/** `authenticated and hasRole('admin')` */
export function describeRules(rules: readonly AccessRule[]): string {
  const closed = rules.filter(({ isOpen }) => !isOpen);
  return [...new Set((closed.length > 0 ? closed : rules).map(String))].join(' and ');
}
