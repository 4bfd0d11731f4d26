import { type ApplicationContext, type Awaitable, MvcError, type ValueType } from '@mvc/core';
import { isPromise } from '@mvc/core/internal';
import { BoundedCache } from '../../http/bounded-cache.js';
import type { HttpRequest } from '../../http/request.js';
import type { HttpResponse } from '../../http/response.js';
import { HandlerAdapter } from '../../strategies/handler/contracts.js';
import { readMultipart } from '../../strategies/multipart/read-multipart.js';
import type { ModelAndView } from '../../strategies/view/model-and-view.js';
import { bodyArgument } from '../arguments/body-arguments.js';
import type { ArgumentTools } from '../arguments/standard-argument-resolver.js';
import { annotate } from '../declarations/annotations.js';
import { HandlerMethod, MethodParameter } from '../declarations/handler-method.js';
import { BodyMark } from '../declarations/mapping-decorators.js';
import { ParameterBinding } from '../declarations/parameter-binding.js';
import type { FunctionRoute } from '../functional/router-function.js';
import { RoutedFunction } from '../functional/router-function-mapping.js';
import { type ArgumentSupplier, Invocation } from '../invocation/invocation.js';
import { InvocableHandlerMethod } from './invocable-handler-method.js';
import { type Planner, plannerFor } from './planner.js';

/** Stands where a controller would, so that a function's body and result are treated like a `@ResponseBody` method's. */
class HandlerFunction {
  readonly isFunction = true;
}
annotate(new BodyMark())(HandlerFunction);

const MAX_BODY_TYPES = 256;

/** What the handler functions of one context share. No advice applies to them. */
class FunctionPlan {
  readonly method: InvocableHandlerMethod;
  readonly #tools: ArgumentTools;
  readonly #bodies = new BoundedCache<unknown, ArgumentSupplier>(MAX_BODY_TYPES);

  constructor({ tools }: Planner) {
    const unadvised = { ...tools, bodyAdvicesFor: () => [], responseAdvicesFor: () => [] };
    const handlerMethod = new HandlerMethod(HandlerFunction, 'handle', () => new HandlerFunction());
    this.#tools = unadvised;
    this.method = new InvocableHandlerMethod(handlerMethod, unadvised, []);
  }

  async readBody(type: ValueType | undefined, invocation: Invocation): Promise<unknown> {
    return (this.#bodies.get(type) ?? this.#bodies.set(type, this.#prepareBody(type)))(invocation);
  }

  #prepareBody(type: ValueType | undefined): ArgumentSupplier {
    const parameter = new MethodParameter(this.method.handlerMethod, 0, undefined, []);
    return bodyArgument(parameter, new ParameterBinding('body', undefined, { type }), this.#tools);
  }
}

/** Calls the handler functions of `RouterFunction` beans. */
export class HandlerFunctionAdapter extends HandlerAdapter {
  readonly #plans = new WeakMap<Planner, FunctionPlan>();
  #context: ApplicationContext | undefined;

  setApplicationContext(context: ApplicationContext): void {
    this.#context = context;
  }

  supports(handler: unknown): boolean {
    return handler instanceof RoutedFunction;
  }

  handle(request: HttpRequest, response: HttpResponse, handler: unknown): Awaitable<ModelAndView | undefined> {
    const planner = plannerFor(request, this.#context);
    let plan = this.#plans.get(planner);
    if (!plan) {
      plan = new FunctionPlan(planner);
      this.#plans.set(planner, plan);
    }
    const invocation = new Invocation(request, response, plan.method, planner.plainBinderFactory);
    return invokeFunction((handler as RoutedFunction).route, plan, invocation);
  }
}

async function invokeFunction(
  route: FunctionRoute,
  plan: FunctionPlan,
  invocation: Invocation,
): Promise<ModelAndView | undefined> {
  const { request, response } = invocation;
  const reading = readMultipart(request);
  if (reading) await reading;

  let value = route.handler({
    request,
    response,
    param: (name) => request.parameter(name),
    body: <T>(type?: ValueType) => plan.readBody(type, invocation) as Promise<T>,
    pathVariable(name) {
      const variable = request.match?.variables[name];
      if (typeof variable === 'string') return variable;
      throw new MvcError('MVC_BAD_PARAMETER', `${route.pattern} has no variable "${name}".`);
    },
  });
  if (isPromise(value)) value = await value;
  const answering = plan.method.answer(value, invocation);
  if (isPromise(answering)) await answering;
  return invocation.getModelAndView();
}
