import type { Awaitable } from '@mvc/core';
import { andThen } from '@mvc/core/internal';
import type { HttpRequest } from '../../http/request.js';
import type { HttpResponse } from '../../http/response.js';
import type { ModelAndView } from '../view/model-and-view.js';
import { HandlerAdapter, HttpRequestHandler, SimpleController } from './contracts.js';

/** Calls an {@link HttpRequestHandler}. */
export class HttpRequestHandlerAdapter extends HandlerAdapter {
  supports(handler: unknown): boolean {
    return handler instanceof HttpRequestHandler;
  }

  handle(request: HttpRequest, response: HttpResponse, handler: HttpRequestHandler): Awaitable<undefined> {
    return andThen(handler.handleRequest(request, response), () => undefined);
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
    return handler.handleRequest(request, response);
  }

  override getLastModified(request: HttpRequest, handler: SimpleController): Awaitable<Date | undefined> {
    return handler.getLastModified?.(request);
  }
}
