import { type AbstractClass, type Awaitable, isPromise } from '@mvc/core';
import { joinPatterns } from '../../http/path/pattern.js';
import type { HttpRequest } from '../../http/request/request.js';
import { declarationOf, type FunctionDeclaration } from './checked-function.js';
import type { HandlerFunction, ServerRequest } from './server-request.js';

/** Runs around the handlers of a router. It may answer instead of calling `next`. */
export type HandlerFilterFunction = (request: ServerRequest, next: HandlerFunction) => unknown;

/** What a request must meet besides its method and path. If it does not, the next route is tried. */
export interface RoutePredicate {
  /** The media type or range that the request's body must have, such as `application/json`. Default: any. */
  readonly contentType?: string;
  /** A media type that the client must accept, such as `text/csv`. Default: any. */
  readonly accept?: string;
  /** A condition of your own. The route matches only when this returns true. */
  readonly test?: (request: HttpRequest) => boolean;
}

/** One route of a {@link RouterFunction}. */
export interface FunctionRoute {
  /** The HTTP method, in upper case. */
  readonly method: string;
  /** The path pattern, with the prefixes of any `nest` calls. */
  readonly pattern: string;
  /** What a request must meet besides its method and path. */
  readonly predicate: RoutePredicate;
  /** The function that answers, wrapped in the router's filters. */
  readonly handler: HandlerFunction;
  /** @internal The function as it was given, before any filter. */
  readonly declaration?: FunctionDeclaration;
}

/**
 * Routes whose handlers are functions. Declare the router as a bean. The first route that matches wins.
 *
 * @example
 * ```ts
 * const router = new RouterFunction()
 *   .get('/hello/{name}', ({ pathVariable }) => `Hello, ${pathVariable('name')}`)
 *   .post('/books', async ({ body }) => ({ id: books.add(await body<Book>(Book)) }));
 * const routes = bean(RouterFunction, { value: router });
 * ```
 */
export class RouterFunction {
  readonly #parts: (() => FunctionRoute[])[] = [];
  readonly #filters: HandlerFilterFunction[] = [];

  /** Every route, with the filters applied, in the order declared. */
  get routes(): FunctionRoute[] {
    const filtered = (handler: HandlerFunction): HandlerFunction =>
      this.#filters.reduceRight<HandlerFunction>((next, filter) => (request) => filter(request, next), handler);
    return this.#parts.flatMap((part) => part()).map((route) => ({ ...route, handler: filtered(route.handler) }));
  }

  /** Adds a route for any HTTP method, such as one that has no shortcut here. */
  route(method: string, pattern: string, handler: HandlerFunction, predicate: RoutePredicate = {}): this {
    const declaration = declarationOf(handler);
    this.#parts.push(() => [{ method: method.toUpperCase(), pattern, predicate, handler, declaration }]);
    return this;
  }

  /** Adds a route for `GET`. It also serves `HEAD`. */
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

  /** Adds another router's routes under a path prefix. That router's filters apply only to its own routes. */
  nest(prefix: string, router: RouterFunction): this {
    this.#parts.push(() => router.routes.map((route) => ({ ...route, pattern: joinPatterns(prefix, route.pattern) })));
    return this;
  }

  /** Adds a function that runs around every handler of this router. The filter that is added first runs first. */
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
