import type { ApplicationContext, Awaitable } from '@mvc/core';
import { HttpRequestMethodNotSupportedException, ResponseStatusException } from '../../http/errors/exceptions.js';
import type { HttpRequest } from '../../http/request/request.js';
import type { HttpResponse } from '../../http/response/response.js';
import { exchangeOf } from '../../servlet/servlet-exchange.js';
import { servletSettingsOf } from '../../strategies/dispatch-state.js';
import { HandlerAdapter } from '../../strategies/handler/contracts.js';
import { requirePreHandled } from '../../strategies/handler/execution-chain.js';
import type { ControllerOptions } from '../../strategies/mvc-options.js';
import { ServletSettings } from '../../strategies/servlet-settings.js';
import type { ModelAndView } from '../../strategies/view/model-and-view.js';
import type { HandlerInvocation } from '../arguments/argument-resolver.js';
import { isNodeRequest } from '../bodies/body-needs.js';
import { HandlerMethod } from '../declarations/handler-method.js';
import { InvocableHandlerMethod } from './invocable-handler-method.js';
import { Invocation } from './invocation.js';
import { type HandlerPlan, plannerFor, plannerOf } from './planner.js';

/**
 * Calls the methods of controllers. Its options default to those of the servlet that has the request.
 * Each protected method is a step that a subclass can override, and may be async.
 */
export class RequestMappingHandlerAdapter extends HandlerAdapter {
  readonly #own: ControllerOptions | undefined;
  readonly #withOwnOptions = new WeakMap<ServletSettings, ServletSettings>();
  readonly #invocables = new WeakMap<HandlerPlan, Awaitable<InvocableHandlerMethod>>();
  #context: ApplicationContext | undefined;

  constructor(options: ControllerOptions = {}) {
    super();
    this.#own = Object.keys(options).length > 0 ? options : undefined;
  }

  setApplicationContext(context: ApplicationContext): void {
    this.#context = context;
  }

  /** Any `HandlerMethod`, except those of a `MappingKind`. */
  supports(handler: unknown): boolean {
    return handler instanceof HandlerMethod && handler.kind === undefined;
  }

  override prepare(handler: HandlerMethod, context?: ApplicationContext): void;
  override prepare(handler: HandlerMethod, context?: ApplicationContext): unknown {
    return this.#invocableFor(plannerOf(context ?? this.#context).planFor(handler));
  }

  handle(request: HttpRequest, response: HttpResponse, handler: HandlerMethod): Awaitable<ModelAndView | undefined> {
    requirePreHandled(request, handler);
    return this.handleInternal(request, response, handler);
  }

  /** Applies the options, such as `supportedMethods` and `cacheControl`, around `invokeHandlerMethod`. */
  protected handleInternal(
    request: HttpRequest,
    response: HttpResponse,
    handlerMethod: HandlerMethod,
  ): Awaitable<ModelAndView | undefined>;
  protected async handleInternal(
    request: HttpRequest,
    response: HttpResponse,
    handlerMethod: HandlerMethod,
  ): Promise<ModelAndView | undefined> {
    const { options, cacheControl } = this.#settingsFor(request);
    checkRequest(request, options);
    const invoke = (): Awaitable<ModelAndView | undefined> =>
      this.invokeHandlerMethod(request, response, handlerMethod);
    // The dispatcher takes the lock for the servlet's option.
    const session = this.#own?.synchronizeOnSession && exchangeOf(request).session;
    const modelAndView = await (session ? session.exclusively(invoke) : invoke());
    if (cacheControl && !response.getHeader('cache-control')) response.header('cache-control', cacheControl);
    return modelAndView;
  }

  /** Fills the model, has the `InvocableHandlerMethod` call the handler, and returns `getModelAndView`. */
  protected invokeHandlerMethod(
    request: HttpRequest,
    response: HttpResponse,
    handlerMethod: HandlerMethod,
  ): Awaitable<ModelAndView | undefined>;
  protected async invokeHandlerMethod(
    request: HttpRequest,
    response: HttpResponse,
    handlerMethod: HandlerMethod,
  ): Promise<ModelAndView | undefined> {
    const plan = this.planOf(handlerMethod, request);
    const invocable = await this.#invocableFor(plan);
    const invocation = new Invocation(request, response, plan.method, plan.binderFactory);
    invocation.controllerSettings = this.#settingsFor(request);
    if (plan.modelFactory) await plan.modelFactory.initModel(invocation);
    await invocable.invokeAndHandle(invocation);
    await invocation.awaitKeptAttributes();
    return this.getModelAndView(invocation);
  }

  /** Is called once for each handler, when the servlet's context is refreshed. Return a subclass to change the call. */
  protected createInvocableHandlerMethod(handlerMethod: HandlerMethod): Awaitable<InvocableHandlerMethod> {
    return new InvocableHandlerMethod(handlerMethod);
  }

  /** Stores the session and flash attributes. Returns the view to render, or `undefined` when the response is written. */
  protected getModelAndView(invocation: HandlerInvocation): Awaitable<ModelAndView | undefined> {
    const call = invocation as Invocation;
    this.planOf(call.handlerMethod, call.request).modelFactory?.updateModel(call);
    return call.getModelAndView();
  }

  override takesRawBody(handler: HandlerMethod, request: HttpRequest): boolean {
    return handler instanceof HandlerMethod && this.planOf(handler, request).method.takesRawBody;
  }

  override mayTakeRawBody(handler: HandlerMethod, request: HttpRequest): boolean {
    return (
      this.takesRawBody(handler, request) ||
      (handler instanceof HandlerMethod && handler.parameters.some(isNodeRequest))
    );
  }

  override skipsSessionLock(): boolean {
    return this.#own?.synchronizeOnSession === false;
  }

  /** @internal */
  planOf(handler: HandlerMethod, request: HttpRequest): HandlerPlan {
    return plannerFor(request, this.#context).planFor(handler);
  }

  #invocableFor(plan: HandlerPlan): Awaitable<InvocableHandlerMethod> {
    let invocable = this.#invocables.get(plan);
    if (!invocable) {
      this.#invocables.set(plan, (invocable = this.createInvocableHandlerMethod(plan.method.handlerMethod)));
    }
    return invocable;
  }

  #settingsFor(request: HttpRequest): ServletSettings {
    const servlet = servletSettingsOf(request);
    if (!this.#own) return servlet;
    let settings = this.#withOwnOptions.get(servlet);
    if (!settings) {
      settings = new ServletSettings({ ...servlet.options, ...this.#own });
      this.#withOwnOptions.set(servlet, settings);
    }
    return settings;
  }
}

function checkRequest(request: HttpRequest, { supportedMethods, requireSession }: ControllerOptions): void {
  const method = request.method === 'HEAD' && supportedMethods?.includes('GET') ? 'GET' : request.method;
  if (supportedMethods && !supportedMethods.includes(method)) {
    throw new HttpRequestMethodNotSupportedException(request.method, supportedMethods);
  }
  if (requireSession && !request.getSession(false)) throw new ResponseStatusException(400, 'A session is required.');
}
