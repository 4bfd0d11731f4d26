import type { Awaitable } from '@mvc/core';
import type { HttpRequest } from '../../http/request/request.js';
import type { HttpResponse } from '../../http/response/response.js';
import type { ModelAndView } from '../view/model-and-view.js';
import { HandlerAdapter, HttpRequestHandler, SimpleController } from './contracts.js';
import { requirePreHandled } from './execution-chain.js';
import { ResourceHttpRequestHandler } from './resource-handler.js';

/** Calls an {@link HttpRequestHandler}. */
export class HttpRequestHandlerAdapter extends HandlerAdapter {
  supports(handler: unknown): boolean {
    return handler instanceof HttpRequestHandler;
  }

  handle(request: HttpRequest, response: HttpResponse, handler: HttpRequestHandler): Awaitable<undefined>;
  async handle(request: HttpRequest, response: HttpResponse, handler: HttpRequestHandler): Promise<undefined> {
    requirePreHandled(request, handler);
    await handler.handleRequest(request, response);
  }

  /** A static file never touches the session, and a download must not hold up the visitor's other requests. */
  override skipsSessionLock(handler: unknown): boolean {
    return handler instanceof ResourceHttpRequestHandler;
  }

  override getLastModified(request: HttpRequest, handler: HttpRequestHandler): Awaitable<Date | undefined> {
    return handler.getLastModified?.(request);
  }
}

/** Calls a {@link SimpleController}. */
export class SimpleControllerHandlerAdapter extends HandlerAdapter {
  supports(handler: unknown): boolean {
    return handler instanceof SimpleController;
  }

  handle(request: HttpRequest, response: HttpResponse, handler: SimpleController): Awaitable<ModelAndView | undefined> {
    requirePreHandled(request, handler);
    return handler.handleRequest(request, response);
  }

  override getLastModified(request: HttpRequest, handler: SimpleController): Awaitable<Date | undefined> {
    return handler.getLastModified?.(request);
  }
}
