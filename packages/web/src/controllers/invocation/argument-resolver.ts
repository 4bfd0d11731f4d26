import type { Awaitable } from '@mvc/core';
import type { BindingResult } from '../../strategies/view/binding-result.js';
import type { WebDataBinder } from '../binding/web-data-binder.js';
import type { HandlerMethod, MethodParameter } from '../declarations/handler-method.js';
import type { HttpRequest } from '../../http/request.js';
import type { HttpResponse } from '../../http/response.js';
import type { ModelMap, View } from '../../strategies/view/view.js';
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

/** What the standard resolvers share during one call. */
export interface Invocation extends HandlerInvocation {
  readonly hasBinderMethods: boolean;
  /** What the method is given directly: an exception handler's error, or an `@InitBinder` method's binder. */
  provided: unknown;
  lastBindingResult: BindingResult | undefined;
  /** The model of a returned `ModelAndView`, which a redirect keeps. */
  returnedModel: ModelMap | undefined;
  isHandled: boolean;
  /** For a response that sets none. A stream needs it before the handling is over. */
  defaultCacheControl: string | undefined;
  isSessionAttribute(name: string): boolean;
  initBinder(binder: WebDataBinder): WebDataBinder;
}

/** Supplies one kind of argument. A bean of this type is asked before parameters are resolved by their type alone. */
export abstract class HandlerMethodArgumentResolver {
  /** Is asked once for each parameter, at start-up. */
  abstract supportsParameter(parameter: MethodParameter): boolean;
  abstract resolveArgument(parameter: MethodParameter, invocation: HandlerInvocation): Awaitable<unknown>;
}

/** The work for one parameter that is left for each request. */
export type ArgumentSupplier = (invocation: Invocation) => Awaitable<unknown>;
