import { type ApplicationContext, type Awaitable, MvcError, type ValueType } from '@mvc/core';
import { andThen } from '@mvc/core/internal';
import type { ArgumentSupplier } from '../invocation/argument-resolver.js';
import { bodyArgument } from '../arguments/body-arguments.js';
import type { ServerRequest } from '../functional/router-function.js';
import { RoutedFunction } from '../functional/router-function-mapping.js';
import { annotate } from '../declarations/annotations.js';
import { HandlerAdapter } from '../../strategies/handler/contracts.js';
import { HandlerMethod, MethodParameter } from '../declarations/handler-method.js';
import { ParameterBinding } from '../declarations/parameter-binding.js';
import { BoundedCache } from '../../http/bounded-cache.js';
import type { HttpRequest } from '../../http/request.js';
import type { HttpResponse } from '../../http/response.js';
import { BodyMark } from '../declarations/mapping-decorators.js';
import type { ModelAndView } from '../../strategies/view/model-and-view.js';
import { bare, MethodInvocation } from './method-invocation.js';
import { MethodPlan, type MethodTools } from './invocable-handler-method.js';
import { plannerOf } from './planner.js';

/** Stands where a controller would, so that a function's body and result are treated like a `@ResponseBody` method's. */
class HandlerFunction {
  readonly isFunction = true;
}
annotate(new BodyMark())(HandlerFunction);

/** Calls the handler functions of `RouterFunction` beans. */
export class HandlerFunctionAdapter extends HandlerAdapter {
  #context: ApplicationContext | undefined;
  #prepared: { tools: MethodTools; method: MethodPlan; bodies: BoundedCache<unknown, ArgumentSupplier> } | undefined;

  setApplicationContext(context: ApplicationContext): void {
    this.#context = context;
    this.#prepared = undefined;
  }

  supports(handler: unknown): boolean {
    return handler instanceof RoutedFunction;
  }

  handle(request: HttpRequest, response: HttpResponse, handler: unknown): Awaitable<ModelAndView | undefined> {
    const { route } = handler as RoutedFunction;
    const { tools, method, bodies } = (this.#prepared ??= this.#prepare());
    const invocation = new MethodInvocation(request, response, bare(method), tools.settings.shapes);
    const bodyOf = (type: ValueType | undefined): ArgumentSupplier => {
      const parameter = new MethodParameter(method.handlerMethod, 0, undefined, []);
      return bodyArgument(parameter, new ParameterBinding('body', undefined, { type }), tools.settings, []);
    };
    const serverRequest: ServerRequest = {
      request,
      response,
      param: (name) => request.parameter(name),
      body: async <T>(type?: ValueType) => (bodies.get(type) ?? bodies.set(type, bodyOf(type)))(invocation) as T,
      pathVariable(name) {
        const value = request.match?.variables[name];
        if (typeof value !== 'string') {
          throw new MvcError('MVC_BAD_PARAMETER', `${route.pattern} has no variable "${name}".`);
        }
        return value;
      },
    };
    const value = andThen(request.dispatch?.resolveMultipart(), () => route.handler(serverRequest));
    return andThen(
      andThen(value, (result) => method.answer(result, invocation)),
      () => invocation.conclude(false),
    );
  }

  #prepare(): { tools: MethodTools; method: MethodPlan; bodies: BoundedCache<unknown, ArgumentSupplier> } {
    const tools = { ...plannerOf(this.#context).toolsFor(undefined), advices: [] };
    const method = new MethodPlan(new HandlerMethod(HandlerFunction, 'handle', () => new HandlerFunction()), tools, []);
    return { tools, method, bodies: new BoundedCache(256) };
  }
}
