import { type ApplicationContext, type Awaitable, MvcError, type ValueType } from '@mvc/core';
import { handled, isPromise } from '@mvc/core/internal';
import type { HttpRequest } from '../../http/request.js';
import type { HttpResponse } from '../../http/response.js';
import { HandlerAdapter } from '../../strategies/handler/contracts.js';
import { readMultipart } from '../../strategies/multipart/read-multipart.js';
import type { ModelAndView } from '../../strategies/view/model-and-view.js';
import type { FunctionRoute } from '../functional/router-function.js';
import { RoutedFunction } from '../functional/router-function-mapping.js';
import { Invocation } from '../invocation/invocation.js';
import { type FunctionPlan, functionPlanOf } from './function-plan.js';
import { plannerFor } from './planner.js';

/** Calls the handler functions of `RouterFunction` beans. */
export class HandlerFunctionAdapter extends HandlerAdapter {
  #context: ApplicationContext | undefined;

  setApplicationContext(context: ApplicationContext): void {
    this.#context = context;
  }

  supports(handler: unknown): boolean {
    return handler instanceof RoutedFunction;
  }

  handle(request: HttpRequest, response: HttpResponse, handler: unknown): Awaitable<ModelAndView | undefined> {
    const planner = plannerFor(request, this.#context);
    const plan = functionPlanOf(planner);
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
    body: <T>(type?: ValueType) => handled(plan.readBody(type, invocation)) as Promise<T>,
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
