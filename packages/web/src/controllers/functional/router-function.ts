import type { AbstractClass, Awaitable } from '@mvc/core';
import { isPromise } from '@mvc/core/internal';
import { joinPatterns } from '../../http/path/pattern.js';
import type { HttpRequest } from '../../http/request.js';
import { declarationOf, type FunctionDeclaration } from './checked-function.js';
import type { HandlerFunction, ServerRequest } from './server-request.js';

/** Runs around the handlers of a router. It may answer instead of calling `next`. */
export type HandlerFilterFunction = (request: ServerRequest, next: HandlerFunction) => unknown;

/** What a request must meet besides its method and path. One that does not goes on to the next route. */
export interface RoutePredicate {
  readonly contentType?: string;
  readonly accept?: string;
  readonly test?: (request: HttpRequest) => boolean;
}

/** One route of a {@link RouterFunction}. */
export interface FunctionRoute {
  readonly method: string;
  readonly pattern: string;
  readonly predicate: RoutePredicate;
  readonly handler: HandlerFunction;
  /** @internal The function as it was given, before any filter. */
  readonly declaration?: FunctionDeclaration;
}

/** Routes written as functions. Declare it as a bean. The first route that matches wins. */
export class RouterFunction {
  readonly #parts: (() => FunctionRoute[])[] = [];
  readonly #filters: HandlerFilterFunction[] = [];

  /** Every route, with the filters applied, in the order declared. */
  get routes(): FunctionRoute[] {
    const filtered = (handler: HandlerFunction): HandlerFunction =>
      this.#filters.reduceRight<HandlerFunction>((next, filter) => (request) => filter(request, next), handler);
    return this.#parts.flatMap((part) => part()).map((route) => ({ ...route, handler: filtered(route.handler) }));
  }

  route(method: string, pattern: string, handler: HandlerFunction, predicate: RoutePredicate = {}): this {
    const declaration = declarationOf(handler);
    this.#parts.push(() => [{ method: method.toUpperCase(), pattern, predicate, handler, declaration }]);
    return this;
  }

  get(pattern: string, handler: HandlerFunction, predicate?: RoutePredicate): this {
    return this.route('GET', pattern, handler, predicate);
  }

  post(pattern: string, handler: HandlerFunction, predicate?: RoutePredicate): this {
    return this.route('POST', pattern, handler, predicate);
  }

  put(pattern: string, handler: HandlerFunction, predicate?: RoutePredicate): this {
    return this.route('PUT', pattern, handler, predicate);
  }

  patch(pattern: string, handler: HandlerFunction, predicate?: RoutePredicate): this {
    return this.route('PATCH', pattern, handler, predicate);
  }

  delete(pattern: string, handler: HandlerFunction, predicate?: RoutePredicate): this {
    return this.route('DELETE', pattern, handler, predicate);
  }

  /** Adds another router's routes under a prefix. Its filters apply to them alone. */
  nest(prefix: string, router: RouterFunction): this {
    this.#parts.push(() => router.routes.map((route) => ({ ...route, pattern: joinPatterns(prefix, route.pattern) })));
    return this;
  }

  /** Applies to every route of this router. The first filter is the outermost. */
  filter(filter: HandlerFilterFunction): this {
    this.#filters.push(filter);
    return this;
  }

  /** Answers for errors of this class that the router's handlers throw. */
  onError<E>(type: AbstractClass<E>, handler: (error: E, request: ServerRequest) => Awaitable<unknown>): this {
    // The filters further out get a synchronous handler's result as it is, and not as a promise.
    return this.filter((request, next) => {
      const recover = (error: unknown): unknown => {
        if (error instanceof type) return handler(error, request);
        throw error;
      };
      try {
        const result = next(request);
        return isPromise(result) ? result.then(undefined, recover) : result;
      } catch (error) {
        return recover(error);
      }
    });
  }
}
