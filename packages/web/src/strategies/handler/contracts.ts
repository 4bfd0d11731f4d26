import type { ApplicationContext, Awaitable } from '@mvc/core';
import type { HttpRequest } from '../../http/request/request.js';
import type { HttpResponse } from '../../http/response/response.js';
import type { ModelAndView } from '../view/model-and-view.js';
import type { HandlerExecutionChain } from './execution-chain.js';

/** One route of a {@link HandlerMapping}. */
export interface MappedRoute {
  /** Its path patterns, relative to the servlet and in the servlet's syntax. */
  readonly patterns: readonly string[];
  /** The HTTP methods that it takes. Default: any. */
  readonly methods?: readonly string[];
  /** What else a request must meet, as text for people: `produces text/html`. Default: nothing. */
  readonly conditions?: readonly string[];
  /** The handler that `getHandler` gives for it, or the name or type of that bean. */
  readonly handler: unknown;
  /**
   * The protocol that its handler switches to with `response.upgrade`, such as `websocket`. A request that asks for it
   * then has `request.upgrade`, and a `GET` that nothing serves at this path gets 426. Default: none.
   */
  readonly upgrade?: string;
  /** With `true`, the patterns start at the context path, and not at the servlet's prefix. Default false. */
  readonly isAbsolute?: boolean;
}

/** What a mapping made of one route whose path matches a request. */
export interface RouteVerdict {
  /** The route, with the pattern that matched. */
  readonly route: MappedRoute;
  /** `wins`, or why it does not: `does not take POST`. */
  readonly verdict: string;
}

/** Finds the handler of a request. Mappings are asked in ascending order, and the first chain wins. */
export abstract class HandlerMapping {
  /** Returns `undefined` to let the next mapping try. Throwing ends the search. */
  abstract getHandler(request: HttpRequest): Awaitable<HandlerExecutionChain | undefined>;
  /** The handlers that are known when the servlet of this context starts, so that each is checked and prepared then. */
  getHandlers?(context?: ApplicationContext): Iterable<unknown>;
  /**
   * Its routes in the servlet of this context, for `mvc routes` and for the checks of the start. Without it, the mapping
   * is taken to serve every path of the servlet.
   */
  listRoutes?(context: ApplicationContext): Iterable<MappedRoute>;
  /** For `mvc explain`, which calls it just after `getHandler` has given `chain` for this request, or has thrown. */
  explainRoutes?(request: HttpRequest, chain: HandlerExecutionChain | undefined): Iterable<RouteVerdict>;
}

/** Calls one kind of handler. The first adapter that supports a handler gets it. */
export abstract class HandlerAdapter {
  /** Whether this adapter can call the handler. */
  abstract supports(handler: unknown): boolean;
  /** Calls the handler. Returns the view to render, or `undefined` when the response has been written. */
  abstract handle(request: HttpRequest, response: HttpResponse, handler: unknown): Awaitable<ModelAndView | undefined>;
  /**
   * Returns when the resource last changed. If the client's copy is current, it gets 304 and the handler is not called.
   */
  getLastModified?(request: HttpRequest, handler: unknown): Awaitable<Date | undefined>;
  /** Does a handler's one-time work when the servlet of this context starts. It may be async. A failure fails the boot. */
  prepare?(handler: unknown, context?: ApplicationContext): void;
  /**
   * Return `true` for a handler that wants the bytes of a multipart body, which is then not parsed. With `false`, the
   * parts are read and the bytes are dropped. An adapter without this method gets both, within `limits.bodySize`.
   */
  takesRawBody?(handler: unknown, request: HttpRequest): boolean;
  /**
   * Return `true` for a handler that may read the body by itself, such as from Node's request. Under `resolveLazily`,
   * the parts are then not read ahead of its call.
   */
  mayTakeRawBody?(handler: unknown, request: HttpRequest): boolean;
  /** Return `true` for a handler that the servlet's `synchronizeOnSession` must not apply to, such as a long download. */
  skipsSessionLock?(handler: unknown): boolean;
}

/** Turns what was thrown into a response. Resolvers are asked in ascending order. */
export abstract class HandlerExceptionResolver {
  /** Returns `undefined` to let the next resolver try, or an empty `ModelAndView` when it has answered by itself. */
  abstract resolveException(
    request: HttpRequest,
    response: HttpResponse,
    handler: unknown,
    error: unknown,
  ): Awaitable<ModelAndView | undefined>;
}

/** A handler that writes the response by itself. */
export abstract class HttpRequestHandler {
  abstract handleRequest(request: HttpRequest, response: HttpResponse): Awaitable<void>;
  /**
   * Returns when the resource last changed. If the client's copy is current, it gets 304 and `handleRequest` is not
   * called.
   */
  getLastModified?(request: HttpRequest): Awaitable<Date | undefined>;
}

/** A handler that returns a view, or `undefined` once it has written the response. */
export abstract class SimpleController {
  abstract handleRequest(request: HttpRequest, response: HttpResponse): Awaitable<ModelAndView | undefined>;
  /**
   * Returns when the resource last changed. If the client's copy is current, it gets 304 and `handleRequest` is not
   * called.
   */
  getLastModified?(request: HttpRequest): Awaitable<Date | undefined>;
}
