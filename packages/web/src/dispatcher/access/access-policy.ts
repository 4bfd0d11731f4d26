import type { AbstractClass, ApplicationContext, Awaitable } from '@mvc/core';
import type { HandlerMethod } from '../../controllers/declarations/handler-method.js';
import type { HttpRequest } from '../../http/request/request.js';
import type { SimpleController } from '../../strategies/handler/contracts.js';
import { pathMatchingOf } from '../../strategies/servlet-settings.js';
import { isHandler } from './access-target.js';
import { PathRules, type RouteRules } from './path-rules.js';

/** One condition on who may make a request. */
export interface AccessRule {
  /** Whether it allows everyone. */
  readonly isOpen: boolean;
  /** Whether it may look at the request, and so cannot be decided before the handler is known. */
  readonly readsRequest: boolean;
  /** Describes the rule for `mvc routes`, such as `hasRole('admin')`. */
  toString(): string;
}

/** A bound on how often a request may be made. Unlike a rule, it allows nothing: a route with only limits gets 403. */
export interface AccessLimit {
  /** Describes it, such as `100 per 1m`. */
  toString(): string;
}

/**
 * Decides who may reach the handlers of each servlet that sees it. The servlet finds the rules that apply to a
 * request, and answers 403 when there are none. To find such routes at the start, add a `RouteCheck`.
 */
export abstract class AccessPolicy<Rule extends AccessRule = AccessRule, Limit extends AccessLimit = AccessLimit> {
  /**
   * The rules by path pattern. A pattern starts after the context path, and may have a method in front: `/admin/**`,
   * `POST /books`.
   */
  abstract readonly pathRules: ReadonlyMap<string, Rule>;
  /** The limits by path pattern, written as for `pathRules`. All that match a request apply to it. */
  declare readonly pathLimits?: ReadonlyMap<string, Limit>;
  /**
   * Handlers by path, such as for a login. Each answers a `POST` to its path, before any handler mapping is asked. One
   * for `GET` has that word in front: `GET /callback`.
   */
  abstract readonly endpoints: ReadonlyMap<string, SimpleController>;
  /** OpenAPI's Security Scheme Objects, by name. Any one of them can let a client in. */
  abstract readonly securitySchemes: Readonly<Record<string, object>>;

  /** Returns the rules that are declared on a handler's method or class, and not by path. */
  abstract rulesOf(type: AbstractClass, methodName: string | symbol): readonly Rule[];
  /**
   * Sets `request.principal`, and throws unless every rule and limit allows the request. An error page has neither. It
   * may be called several times for one request, with the same limit too.
   */
  abstract authorize(request: HttpRequest, rules: readonly Rule[], limits?: readonly Limit[]): Awaitable<void>;

  /** Returns the limits that are declared on a handler's method or class. */
  limitsOf?(type: AbstractClass, methodName: string | symbol): readonly Limit[];

  /** Whether a handler takes the user as an argument, and can do without one. OpenAPI describes it accordingly. */
  usesUser?(handler: HandlerMethod): 'required' | 'optional' | undefined;

  /** Whether servlets apply `rulesOf` to this method or, with no name, to some methods of this class. */
  static isHandler(type: AbstractClass, methodName?: string | symbol): boolean {
    return isHandler(type, methodName);
  }

  /**
   * Returns the rules that apply to every request to one route of this context's servlet. `pattern` starts after the
   * context path.
   */
  rulesOfRoute(handler: HandlerMethod, method: string, pattern: string, context: ApplicationContext): Rule[] {
    const { always } = this.matchPathRules(method, pattern, pathMatchingOf(context).ignoresCase);
    return [...always, ...this.rulesOf(handler.beanType, handler.methodName)];
  }

  /** Returns the limits that may apply to a request to one route. It takes what `rulesOfRoute` takes. */
  limitsOfRoute(handler: HandlerMethod, method: string, pattern: string, context: ApplicationContext): Limit[] {
    const byPath = this.matchPathLimits(method, pattern, pathMatchingOf(context).ignoresCase);
    return [...byPath.values(), ...(this.limitsOf?.(handler.beanType, handler.methodName) ?? [])];
  }

  /** Returns the path limits that match any request of a pattern, by their keys. */
  matchPathLimits(method: string | undefined, pattern: string, ignoresCase: boolean): Map<string, Limit> {
    const { pathLimits } = this;
    if (!pathLimits) return new Map();
    const { keys } = PathRules.of(pathLimits, ignoresCase).forRoute(method, pattern);
    return new Map([...pathLimits].filter(([key]) => keys.includes(key)));
  }

  /** Returns the path rules that a servlet would find for the requests of a pattern. Without a method, those of any. */
  matchPathRules(method: string | undefined, pattern: string, ignoresCase: boolean): RouteRules<Rule> {
    return PathRules.of(this.pathRules, ignoresCase).forRoute(method, pattern);
  }
}
