import { type Awaitable, MvcError, type ValueType } from '@mvc/core';
import type { HttpHeaders } from '../../http/headers/headers.js';
import type { HttpRequest } from '../../http/request/request.js';
import type { HttpResponse } from '../../http/response/response.js';
import { dispatchOf, servletSettingsOf } from '../../strategies/dispatch-state.js';
import { RequestContextUtils } from '../../strategies/request-context-utils.js';
import type { ServletSettings } from '../../strategies/servlet-settings.js';
import type { BindingResult } from '../../strategies/view/binding-result.js';
import { awaitAttributes, ModelAndView } from '../../strategies/view/model-and-view.js';
import type { ModelMap } from '../../strategies/view/view.js';
import { type HandlerInvocation, ModelAndViewContainer } from '../arguments/argument-resolver.js';
import type { RequestBodyAdvice, ResponseBodyAdvice } from '../bodies/body-advice.js';
import type { Negotiation } from '../bodies/body-writer.js';
import type { SessionAttributeList } from '../declarations/controller-decorators.js';
import type { HandlerMethod } from '../declarations/handler-method.js';
import type { WebDataBinder } from '../forms/web-data-binder.js';
import type { DeclaredResult } from '../results/declared/declared-result.js';
import type { WebAsyncManager } from '../results/later/web-async-manager.js';
import type { MvcSettings } from '../settings/mvc-settings.js';

/** The method that an invocation is for, as its resolvers and return value handlers see it. */
export interface InvokedMethod {
  readonly handlerMethod: HandlerMethod;
  /** Whether returning nothing means that the method has answered by itself. */
  readonly answersItself: boolean;
  readonly responseAdvices: readonly ResponseBodyAdvice[];
  readonly result: DeclaredResult | undefined;
  readonly tools: ArgumentTools & {
    readonly asyncManager: WebAsyncManager;
    planOf(method: HandlerMethod): InvokedMethod;
  };
  resolveArguments(invocation: Invocation): Awaitable<unknown[]>;
  /** Applies `@ResponseStatus`, and then `handleReturnValue`. */
  answer(value: unknown, invocation: Invocation): Awaitable<void>;
  /** Gives a value to the first return value handler that supports it. */
  handleReturnValue(value: unknown, invocation: Invocation): Awaitable<void>;
  /** Writes a value that is the body, whatever the method's own results are: that of an entity, or of `response.send`. */
  handleBody(value: unknown, invocation: Invocation): Awaitable<void>;
}

/** What the standard resolvers of one context work with. */
export interface ArgumentTools {
  readonly settings: MvcSettings;
  /** The advices that apply to the controller that this method serves. */
  bodyAdvicesFor(method: HandlerMethod): readonly RequestBodyAdvice[];
  /** Whether an `@InitBinder` method sees the value of this name. Which editors it registers shows only in a request. */
  hasBinderMethod(method: HandlerMethod, name: string): boolean;
}

export interface BinderFactory {
  readonly hasBinderMethods: boolean;
  createBinder(invocation: Invocation, target: unknown, name: string, type?: ValueType): WebDataBinder;
}

/** The work for one parameter that is left for each request. */
export type ArgumentSupplier = (invocation: Invocation) => Awaitable<unknown>;

/** One call of a handler method, with what the standard resolvers and return value handlers share during it. */
export class Invocation implements HandlerInvocation {
  /** What the method is given directly: an exception handler's error, or an `@InitBinder` method's binder. */
  provided: unknown;
  lastBindingResult: BindingResult | undefined;
  /** The model of a returned `ModelAndView`, which a redirect keeps. */
  returnedModel: ModelMap | undefined;
  /** Like the container's `requestHandled`, which would cost a body's request a model. */
  isHandled = false;
  /** Whether the value that is being handled, and what a later result comes to, is the body. */
  isBody = false;
  /** Those of the entity whose body is being handled. */
  entityHeaders: HttpHeaders | undefined;
  negotiation: Negotiation = 'strict';
  /** For `response.send`: it is aborted when an error has taken the value's place. */
  interest: AbortController | undefined;
  sessionAttributes: SessionAttributeList | undefined;
  /** Present for a controller's handler: its servlet's settings, with its adapter's own options over them. */
  controllerSettings: ServletSettings | undefined;
  /** The `returns` that the body is still to go through. */
  result: DeclaredResult | undefined;
  #container: ModelAndViewContainer | undefined;

  constructor(
    readonly request: HttpRequest,
    readonly response: HttpResponse,
    readonly method: InvokedMethod,
    readonly binderFactory: BinderFactory,
    /** The call that this one serves, and whose model it shares. */
    private readonly outer?: Invocation,
  ) {
    this.result = method.result;
  }

  get handlerMethod(): HandlerMethod {
    return this.method.handlerMethod;
  }

  get asyncTimeout(): number | undefined {
    return (this.controllerSettings ?? servletSettingsOf(this.request)).options.asyncTimeout;
  }

  get container(): ModelAndViewContainer {
    if (this.outer) return this.outer.container;
    if (!this.#container) {
      this.#container = new ModelAndViewContainer();
      const flash = dispatchOf(this.request)?.inputFlashMap;
      if (flash) this.#container.model.addAllAttributes(flash.attributes);
    }
    return this.#container;
  }

  createBinder(target: unknown, name: string, type?: ValueType): WebDataBinder {
    return this.binderFactory.createBinder(this, target, name, type);
  }

  /** Awaits the promises among the attributes that may outlive the request. Those for a view are awaited with the view. */
  awaitKeptAttributes(): Promise<void> | undefined {
    const { model, redirectAttributes } = this.#container ?? {};
    const forSession = this.sessionAttributes ? [model?.asMap(), this.returnedModel] : [];
    return this.#container && awaitAttributes(redirectAttributes?.flashAttributes, ...forSession);
  }

  /** Makes the attributes of `RedirectAttributes` those of the request. */
  passFlashOn(): void {
    const flash = this.#container?.redirectAttributes?.flashAttributes;
    if (flash && Object.keys(flash).length > 0) {
      Object.assign(RequestContextUtils.getOutputFlashMap(this.request)?.attributes ?? {}, flash);
    }
  }

  /** Passes the flash attributes on, and gives the view that is left to render, if any. */
  getModelAndView(): ModelAndView | undefined {
    const { request, response } = this;
    this.passFlashOn();
    if (
      this.isHandled ||
      this.#container?.requestHandled ||
      (response.isCommitted && request.dispatcherType !== 'INCLUDE')
    ) {
      return undefined;
    }

    if (this.result) {
      throw new MvcError(
        'MVC_BAD_RETURN_VALUE',
        `${this.handlerMethod.toString()} has a returns, and answers with a view.`,
      );
    }
    const { view, status, model, redirectAttributes } = this.container;
    const isRedirect = typeof view === 'string' ? view.startsWith('redirect:') : view?.isRedirect;
    const keepsModel = this.controllerSettings?.options.ignoreDefaultModelOnRedirect === false;
    const base = isRedirect ? (redirectAttributes ?? (keepsModel ? model : undefined)) : model;
    const modelAndView = new ModelAndView(view, base?.asMap(), status);
    if (this.returnedModel) Object.assign(modelAndView.model, this.returnedModel);
    return modelAndView;
  }
}
