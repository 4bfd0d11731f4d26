import { annotate, type ApplicationContext, type Awaitable } from '@mvc/core';
import { causesOf, ErrorResponseException } from '../../http/errors/exceptions.js';
import { ProblemDetail } from '../../http/errors/problem-detail.js';
import type { HttpRequest } from '../../http/request/request.js';
import { ResponseEntity } from '../../http/response/entity.js';
import type { HttpResponse } from '../../http/response/response.js';
import { HandlerExceptionResolver } from '../../strategies/handler/contracts.js';
import { ResourceHttpRequestHandler } from '../../strategies/handler/resource-handler.js';
import { ModelAndView } from '../../strategies/view/model-and-view.js';
import { Invocation } from '../adapter/invocation.js';
import type { MethodPlan } from '../adapter/method-plan.js';
import { plannerFor } from '../adapter/planner.js';
import { ExceptionMethod } from '../declarations/controller-decorators.js';
import { HandlerMethod } from '../declarations/handler-method.js';
import { RoutedFunction } from '../functions/router-function-mapping.js';

/** Calls `@ExceptionHandler` methods: the controller's own, then those of advices, in their order. */
export class ExceptionHandlerExceptionResolver extends HandlerExceptionResolver {
  #context: ApplicationContext | undefined;

  setApplicationContext(context: ApplicationContext): void {
    this.#context = context;
  }

  resolveException(
    request: HttpRequest,
    response: HttpResponse,
    handler: unknown,
    error: unknown,
  ): Awaitable<ModelAndView | undefined> {
    if (!isAdvised(handler)) return undefined;
    const planner = plannerFor(request, this.#context);
    const causes = causesOf(error);
    const owners =
      handler instanceof HandlerMethod ? planner.planFor(handler).exceptionMethods : planner.globalExceptionMethods;
    const found = owners.map((methods) => methods.find(causes)).find(Boolean);
    if (!found) return undefined;

    const invocation = new Invocation(request, response, found.plan, planner.plainBinderFactory);
    invocation.provided = found.error;
    invocation.negotiation = 'lenient';
    return invoke(found.plan, invocation, causes);
  }
}

async function invoke(
  method: MethodPlan,
  invocation: Invocation,
  causes: readonly unknown[],
): Promise<ModelAndView | undefined> {
  try {
    await method.answer(await method.invoke(invocation), invocation);
    await invocation.response.finishSending();
    await invocation.awaitKeptAttributes();
    return invocation.getModelAndView() ?? new ModelAndView();
  } catch (err) {
    // Throwing the error again is how a method passes it on to the later resolvers.
    if (!causes.includes(err)) invocation.request.logger.warn({ err }, `${method.handlerMethod.toString()} failed`);
    invocation.response.reset();
    return undefined;
  }
}

/** As in Spring, handlers of other kinds are left to the other resolvers. */
function isAdvised(handler: unknown): boolean {
  return (
    handler === undefined ||
    handler instanceof HandlerMethod ||
    handler instanceof RoutedFunction ||
    handler instanceof ResourceHttpRequestHandler
  );
}

/** Extend it in a `@ControllerAdvice` to answer the framework's errors with problems, for browsers too. */
export abstract class ResponseEntityExceptionHandler {
  /** Answers with the error's status, headers and problem. Override it to change the format. */
  handleErrorResponse(error: ErrorResponseException): Awaitable<ResponseEntity> {
    return new ResponseEntity(new ProblemDetail(error.status, error.body), error.status, error.headers);
  }
}
annotate(new ExceptionMethod([ErrorResponseException]))(
  ResponseEntityExceptionHandler.prototype,
  'handleErrorResponse',
);
