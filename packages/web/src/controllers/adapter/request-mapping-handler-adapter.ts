import type { ApplicationContext, Awaitable } from '@mvc/core';
import { isPromise } from '@mvc/core/internal';
import { HttpRequestMethodNotSupportedException, ResponseStatusException } from '../../http/errors/exceptions.js';
import type { HttpRequest } from '../../http/request/request.js';
import type { HttpResponse } from '../../http/response/response.js';
import { exchangeOf } from '../../servlet/servlet-exchange.js';
import { dispatchOf, servletSettingsOf, type Strategies } from '../../strategies/dispatch-state.js';
import { HandlerAdapter } from '../../strategies/handler/contracts.js';
import type { ControllerOptions } from '../../strategies/mvc-options.js';
import { ServletSettings } from '../../strategies/servlet-settings.js';
import type { ModelAndView } from '../../strategies/view/model-and-view.js';
import { isNodeRequest } from '../bodies/body-needs.js';
import { HandlerMethod } from '../declarations/handler-method.js';
import { Invocation } from './invocation.js';
import { type HandlerPlan, type Planner, plannerOf } from './planner.js';

/** Calls the methods of controllers. Its options default to those of the servlet that has the request. */
export class RequestMappingHandlerAdapter extends HandlerAdapter {
  readonly #own: ControllerOptions | undefined;
  readonly #withOwnOptions = new WeakMap<ServletSettings, ServletSettings>();
  readonly #planners = new WeakMap<Strategies, Planner>();
  #context: ApplicationContext | undefined;

  constructor(options: ControllerOptions = {}) {
    super();
    this.#own = Object.keys(options).length > 0 ? options : undefined;
  }

  setApplicationContext(context: ApplicationContext): void {
    this.#context = context;
  }

  supports(handler: unknown): boolean {
    return handler instanceof HandlerMethod;
  }

  override prepare(handler: HandlerMethod, context?: ApplicationContext): void {
    plannerOf(context ?? this.#context).planFor(handler);
  }

  handle(request: HttpRequest, response: HttpResponse, handler: HandlerMethod): Awaitable<ModelAndView | undefined> {
    const plan = this.planOf(handler, request);
    const settings = this.#settingsFor(request);
    checkRequest(request, settings.options);

    const invocation = new Invocation(request, response, plan.method, plan.binderFactory);
    invocation.controllerSettings = settings;
    invocation.sessionAttributes = plan.modelFactory?.sessionAttributes;
    // The dispatcher takes the lock for the servlet's option.
    const session = this.#own?.synchronizeOnSession ? exchangeOf(request).session : undefined;
    return session
      ? session.exclusively(() => invokeHandlerMethod(plan, invocation))
      : invokeHandlerMethod(plan, invocation);
  }

  /** @internal */
  override takesRawBody(handler: HandlerMethod, request: HttpRequest): boolean {
    return handler instanceof HandlerMethod && this.planOf(handler, request).method.takesRawBody;
  }

  /** @internal */
  override mayTakeRawBody(handler: HandlerMethod, request: HttpRequest): boolean {
    return (
      this.takesRawBody(handler, request) ||
      (handler instanceof HandlerMethod && handler.parameters.some(isNodeRequest))
    );
  }

  /** @internal */
  override skipsSessionLock(): boolean {
    return this.#own?.synchronizeOnSession === false;
  }

  /** @internal */
  planOf(handler: HandlerMethod, request: HttpRequest): HandlerPlan {
    const dispatch = dispatchOf(request);
    if (!dispatch) return plannerOf(this.#context).planFor(handler);
    const { strategies, context } = dispatch;
    let planner = this.#planners.get(strategies);
    if (!planner) this.#planners.set(strategies, (planner = plannerOf(context)));
    return planner.planFor(handler);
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

/** A call with nothing to wait for makes no promise. One would add about a hundredth to the cost of a small request. */
function invokeHandlerMethod(plan: HandlerPlan, invocation: Invocation): Awaitable<ModelAndView | undefined> {
  const { method, modelFactory } = plan;
  const value = modelFactory
    ? modelFactory.initModel(invocation).then(() => method.invokeForRequest(invocation))
    : method.invokeForRequest(invocation);
  return isPromise(value)
    ? Promise.resolve(value).then((late) => answer(late, plan, invocation))
    : answer(value, plan, invocation);
}

function answer(value: unknown, plan: HandlerPlan, invocation: Invocation): Awaitable<ModelAndView | undefined> {
  const answering = plan.method.answer(value, invocation);
  return isPromise(answering)
    ? Promise.resolve(answering).then(() => getModelAndView(plan, invocation))
    : getModelAndView(plan, invocation);
}

function getModelAndView({ modelFactory }: HandlerPlan, invocation: Invocation): ModelAndView | undefined {
  modelFactory?.updateModel(invocation);
  const { response, controllerSettings } = invocation;
  const cacheControl = controllerSettings?.cacheControl;
  if (cacheControl && !response.getHeader('cache-control')) response.header('cache-control', cacheControl);
  return invocation.getModelAndView();
}
