import type { Awaitable } from '@mvc/core';
import type { HttpRequest } from '../../http/request.js';
import type { HttpResponse } from '../../http/response.js';
import type { View } from '../../strategies/view/view.js';
import type { WebDataBinder } from '../binding/web-data-binder.js';
import type { HandlerMethod, MethodParameter } from '../declarations/handler-method.js';
import { Model, type RedirectAttributes, SessionStatus } from './model.js';

/** What argument resolvers and return value handlers have decided about the response so far. */
export class ModelAndViewContainer {
  readonly model = new Model();
  readonly sessionStatus = new SessionStatus();
  view: string | View | undefined;
  status: number | undefined;
  /** Set it when the response has been written, so that no view is rendered. */
  requestHandled = false;
  /** Present when the handler takes it. */
  redirectAttributes: RedirectAttributes | undefined;
}

/** One call of a handler method. */
export interface HandlerInvocation {
  readonly request: HttpRequest;
  readonly response: HttpResponse;
  readonly handlerMethod: HandlerMethod;
  readonly container: ModelAndViewContainer;
  /** A binder that the controller's `@InitBinder` methods have prepared. */
  createBinder(target: unknown, name: string): WebDataBinder;
}

/** Supplies one kind of argument. A bean of this type is asked before parameters are resolved by their type alone. */
export abstract class HandlerMethodArgumentResolver {
  /** Is asked once for each parameter, at start-up. The first resolver of the list that says yes gets it. */
  abstract supportsParameter(parameter: MethodParameter): boolean;
  abstract resolveArgument(parameter: MethodParameter, invocation: HandlerInvocation): Awaitable<unknown>;
}
