import type { ApplicationContext, Awaitable } from '@mvc/core';
import type { HttpRequest } from '../../http/request/request.js';
import type { HttpResponse } from '../../http/response/response.js';
import type { ModelAndView } from '../view/model-and-view.js';
import type { HandlerExecutionChain } from './execution-chain.js';

/** Finds the handler of a request. Mappings are asked in ascending order, and the first chain wins. */
export abstract class HandlerMapping {
  /** Returns `undefined` to let the next mapping try. Throwing ends the search. */
  abstract getHandler(request: HttpRequest): Awaitable<HandlerExecutionChain | undefined>;
  /** The handlers that are known when the servlet of this context starts, so that each is checked and prepared then. */
  getHandlers?(context?: ApplicationContext): Iterable<unknown>;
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

  /** @internal With `true`, a multipart body is left unread for the handler. */
  takesRawBody?(handler: unknown, request: HttpRequest): boolean;

  /** @internal The same, or it takes Node's own request, whose body a lazy resolver leaves to it. */
  mayTakeRawBody?(handler: unknown, request: HttpRequest): boolean;

  /** @internal With `true`, the servlet's `synchronizeOnSession` does not apply to the handler. */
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
