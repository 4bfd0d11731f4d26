import type { ApplicationContext, Awaitable } from '@mvc/core';
import { andThen } from '@mvc/core/internal';
import { HandlerAdapter } from '../../strategies/handler/contracts.js';
import { HandlerMethod } from '../declarations/handler-method.js';
import type { ControllerOptions } from '../../strategies/handler/mvc-options.js';
import { CacheControl } from '../../http/cache-control.js';
import { HttpRequestMethodNotSupportedException, ResponseStatusException } from '../../http/exceptions.js';
import type { HttpRequest } from '../../http/request.js';
import type { HttpResponse } from '../../http/response.js';
import { isLongLived } from '../returns/return-values.js';
import type { ModelAndView } from '../../strategies/view/model-and-view.js';
import { MethodInvocation } from './method-invocation.js';
import { type HandlerPlan, type Planner, plannerOf } from './planner.js';

/** Calls the methods of controllers. Its options default to those of its servlet. */
export class RequestMappingHandlerAdapter extends HandlerAdapter {
  readonly #own: ControllerOptions;
  #context: ApplicationContext | undefined;
  #planner: Planner | undefined;
  #options: ControllerOptions = {};
  #cacheControl: string | undefined;

  constructor(options: ControllerOptions = {}) {
    super();
    this.#own = options;
  }

  setApplicationContext(context: ApplicationContext): void {
    this.#context = context;
    this.#planner = undefined;
  }

  supports(handler: unknown): boolean {
    return handler instanceof HandlerMethod;
  }

  override prepare(handler: HandlerMethod): void {
    this.planOf(handler);
  }

  handle(request: HttpRequest, response: HttpResponse, handler: HandlerMethod): Awaitable<ModelAndView | undefined> {
    const plan = this.planOf(handler);
    const invocation = new MethodInvocation(request, response, plan, (this.#planner as Planner).settings.shapes);
    invocation.defaultCacheControl = this.#cacheControl;
    this.#checkRequest(request);
    if (this.#options.synchronizeOnSession && request.sessionAccess) return this.#handleExclusively(plan, invocation);

    const hasModel = plan.modelMethods.length > 0 || plan.sessionAttributes;
    const conclude = (): ModelAndView | undefined => this.#conclude(invocation);
    if (!hasModel) return plan.method.callAndAnswer(invocation, conclude);
    return andThen(invocation.initModel(), () => plan.method.callAndAnswer(invocation, conclude));
  }

  /** @internal */
  planOf(handler: HandlerMethod): HandlerPlan {
    if (!this.#planner) {
      this.#planner = plannerOf(this.#context);
      this.#options = { ...this.#planner.settings.options, ...this.#own };
      this.#cacheControl = new CacheControl(this.#options.cacheControl).toString();
    }
    return this.#planner.planFor(handler);
  }

  #checkRequest(request: HttpRequest): void {
    const { supportedMethods, requireSession } = this.#options;
    const method = request.method === 'HEAD' && supportedMethods?.includes('GET') ? 'GET' : request.method;
    if (supportedMethods && !supportedMethods.includes(method)) {
      throw new HttpRequestMethodNotSupportedException(request.method, supportedMethods);
    }
    if (requireSession && !request.getSession(false)) throw new ResponseStatusException(400, 'A session is required.');
  }

  async #handleExclusively({ method }: HandlerPlan, invocation: MethodInvocation): Promise<ModelAndView | undefined> {
    const finish = (value: unknown): Awaitable<ModelAndView | undefined> =>
      andThen(method.answer(value, invocation), () => this.#conclude(invocation));
    const rest = await invocation.request.sessionAccess?.exclusively(async () => {
      await invocation.initModel();
      const value = await method.call(invocation);
      if (isLongLived(value)) return () => finish(value);
      const modelAndView = await finish(value);
      return () => modelAndView;
    });
    return rest?.();
  }

  #conclude(invocation: MethodInvocation): ModelAndView | undefined {
    const { response } = invocation;
    const modelAndView = invocation.conclude(this.#options.ignoreDefaultModelOnRedirect === false);
    if (this.#cacheControl && !response.getHeader('cache-control')) {
      response.header('cache-control', this.#cacheControl);
    }
    return modelAndView;
  }
}
