import { type Problem, ServedMark, StartupError } from '@mvc/core';
import { annotationsOf, foreignMarks, type PlacedMark, unservedMark } from '@mvc/core/internal';
import { beanForRequest } from '../../controllers/declarations/bean-resolver.js';
import { HandlerMethod } from '../../controllers/declarations/handler-method.js';
import { RoutedFunction } from '../../controllers/functions/router-function-mapping.js';
import type { PathMatching } from '../../http/path/path-matching.js';
import type { HttpRequest } from '../../http/request/request.js';
import { nameOf } from '../debug-log.js';
import { AccessPolicy } from './access-policy.js';
import { type AccessTarget, identityOf, targetOf } from './access-target.js';

/** The container checks the marks of beans. A router's function is none, and any other handler need not be one. */
export class HandlerMarks {
  readonly #served = new WeakSet<object>();

  constructor(
    private readonly matching: PathMatching,
    private readonly hasPolicy: boolean,
  ) {}

  /** Without a request, the object of a handler method is looked at only if it is the same for all. */
  unserved(handler: unknown, request?: HttpRequest): Problem[] {
    const isFunction = handler instanceof RoutedFunction;
    if (isFunction && !handler.route.declaration?.options.annotations) return [];
    const target = targetOf(handler, this.matching);
    if (!target) return [];
    const isReadByGuard = ([key, { servedBy }]: PlacedMark): boolean =>
      servedBy === AccessPolicy && (key === undefined || key === target.methodName);
    return [
      ...(isFunction || !this.hasPolicy ? this.#ofTarget(handler, target, isFunction) : []),
      ...foreignMarks(objectOf(handler, request), 'a handler', isReadByGuard),
    ];
  }

  /** For each request, since a mapping need not list its handlers at the start. */
  requireServed(handler: unknown, request: HttpRequest): void {
    const isDeclared = handler instanceof HandlerMethod || handler instanceof RoutedFunction;
    const identity = (isDeclared ? identityOf(handler) : handler) as object;
    // The function of a handler method may give another object each time.
    const object = objectOf(handler, request) as object | undefined;
    if (Object(identity) !== identity || (this.#served.has(identity) && this.#served.has(object ?? identity))) return;
    const problems = this.unserved(handler, request);
    if (problems.length > 0) throw new StartupError(`The handler ${nameOf(handler)}`, problems);
    this.#served.add(identity).add(object ?? identity);
  }

  /** The same for the interceptors that a mapping puts in a chain. */
  requireServedOn(interceptors: readonly object[]): void {
    for (const interceptor of interceptors) {
      if (this.#served.has(interceptor)) continue;
      const problems = foreignMarks(interceptor, 'an interceptor');
      if (problems.length > 0) throw new StartupError(`The interceptor ${nameOf(interceptor)}`, problems);
      this.#served.add(interceptor);
    }
  }

  #ofTarget(handler: unknown, target: AccessTarget, isFunction: boolean): Problem[] {
    const marks = [target.methodName, undefined].flatMap((key) => annotationsOf(target.beanType, key, ServedMark));
    return marks.flatMap((mark) => {
      const isRule = mark.servedBy === AccessPolicy;
      if (isRule ? this.hasPolicy : !isFunction) return [];
      const site = isFunction ? String(target) : nameOf(handler);
      const why = isRule ? 'there is no AccessPolicy' : 'only the methods of beans are intercepted';
      return unservedMark(
        mark,
        site,
        why,
        isRule ? mark.fix : 'Move it to a method of a bean that the function calls.',
      );
    });
  }
}

function objectOf(handler: unknown, request: HttpRequest | undefined): unknown {
  if (!(handler instanceof HandlerMethod)) return handler;
  const { resolveBean } = handler;
  if (resolveBean.isBean) return undefined;
  if (request) return beanForRequest(resolveBean, request);
  return resolveBean.isSingleton ? resolveBean() : undefined;
}
