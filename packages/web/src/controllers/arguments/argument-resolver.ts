import type { Awaitable } from '@mvc/core';
import type { HttpRequest } from '../../http/request/request.js';
import type { HttpResponse } from '../../http/response/response.js';
import type { View } from '../../strategies/view/view.js';
import type { WebDataBinder } from '../forms/web-data-binder.js';
import type { HandlerMethod, MethodParameter } from '../declarations/handler-method.js';
import { Model, type RedirectAttributes, SessionStatus } from '../model/model.js';

/** What argument resolvers and return value handlers have decided about the response so far. */
export class ModelAndViewContainer {
  /** The attributes that the view will get. */
  readonly model = new Model();
  /** Tells whether the handler has finished with its `@SessionAttributes`. */
  readonly sessionStatus = new SessionStatus();
  /** The view to render, or its name. */
  view: string | View | undefined;
  /** The HTTP status to render the view with. */
  status: number | undefined;
  /** Set it when the response has been written, so that no view is rendered. */
  requestHandled = false;
  /** Present when the handler has a `RedirectAttributes` parameter. */
  redirectAttributes: RedirectAttributes | undefined;
}

/** One call of a handler method. */
export interface HandlerInvocation {
  /** The request that is being handled. */
  readonly request: HttpRequest;
  /** The response to this request. A return value handler may write to it. */
  readonly response: HttpResponse;
  /** The method that is called, with its parameters and annotations. */
  readonly handlerMethod: HandlerMethod;
  /** The model and the view that have been chosen so far. */
  readonly container: ModelAndViewContainer;
  /** Makes a binder for a form object, and lets the controller's `@InitBinder` methods configure it. */
  createBinder(target: unknown, name: string): WebDataBinder;
}

/** Supplies one kind of argument. A bean of this type is asked before parameters are resolved by their type alone. */
export abstract class HandlerMethodArgumentResolver {
  /**
   * Whether this resolver supplies the parameter. It is asked once for each parameter, at start-up. The first resolver
   * that returns true is used.
   */
  abstract supportsParameter(parameter: MethodParameter): boolean;
  /** Returns the argument for one call of the handler. */
  abstract resolveArgument(parameter: MethodParameter, invocation: HandlerInvocation): Awaitable<unknown>;
}
