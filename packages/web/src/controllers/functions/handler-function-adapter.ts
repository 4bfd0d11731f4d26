import { type ApplicationContext, type Awaitable, MvcError, type ValueType } from '@mvc/core';
import { handled } from '@mvc/core/internal';
import type { HttpRequest } from '../../http/request/request.js';
import type { HttpResponse } from '../../http/response/response.js';
import { HandlerAdapter } from '../../strategies/handler/contracts.js';
import { requirePreHandled } from '../../strategies/handler/execution-chain.js';
import { readMultipart } from '../../strategies/multipart/read-multipart.js';
import type { ModelAndView } from '../../strategies/view/model-and-view.js';
import { Invocation } from '../adapter/invocation.js';
import { plannerFor, plannerOf } from '../adapter/planner.js';
import { FUNCTION_CALLER } from './checked-function.js';
import { type FunctionPlan, functionPlanOf } from './function-plan.js';
import { routeMethod } from './function-routes.js';
import type { FunctionRoute } from './router-function.js';
import { RoutedFunction } from './router-function-mapping.js';

/** Calls the handler functions of `RouterFunction` beans. */
export class HandlerFunctionAdapter extends HandlerAdapter {
  #context: ApplicationContext | undefined;

  setApplicationContext(context: ApplicationContext): void {
    this.#context = context;
  }

  supports(handler: unknown): boolean {
    return handler instanceof RoutedFunction;
  }

  override prepare(handler: unknown, context = this.#context): void {
    const { route } = handler as RoutedFunction;
    const { declaration } = route;
    if (!declaration?.options.args) return;
    const planner = plannerOf(context);
    functionPlanOf(planner).prepare(declaration, routeMethod(route, planner.tools.settings.servlet.paths));
  }

  override takesRawBody(handler: unknown, request: HttpRequest): boolean {
    const declaration = handler instanceof RoutedFunction ? handler.route.declaration : undefined;
    if (!declaration?.options.args) return false;
    return functionPlanOf(plannerFor(request, this.#context)).methodOf(declaration).takesRawBody;
  }

  handle(request: HttpRequest, response: HttpResponse, handler: unknown): Awaitable<ModelAndView | undefined> {
    requirePreHandled(request, handler);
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
  // A function with `args` has the parts read if those need them.
  if (!route.declaration?.options.args) await readMultipart(request);

  FUNCTION_CALLER.set(request, (declaration) => {
    if (declaration !== route.declaration) declaration.requireNoServedMark();
    return plan.call(declaration, invocation);
  });
  const value = await route.handler({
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
  await plan.method.answer(value, invocation);
  await invocation.awaitKeptAttributes();
  return invocation.getModelAndView();
}
