import { classOf } from '@mvc/core/internal';
import { causesOf, ErrorResponseException, ResponseStatusException } from '../../http/exceptions.js';
import type { HttpRequest } from '../../http/request.js';
import type { HttpResponse } from '../../http/response.js';
import { ModelAndView } from '../../strategies/view/model-and-view.js';
import { annotate, annotationsOf } from './annotations.js';
import { HandlerExceptionResolver } from '../../strategies/handler/contracts.js';

/** What `@ResponseStatus` says. */
export class DeclaredStatus {
  /** @internal */
  constructor(
    readonly status: number,
    readonly reason: string | undefined,
  ) {}
}

/** The status of a handler method, a controller or an error class. With a reason, the answer is an error that shows it. */
export function ResponseStatus(status: number, reason?: string): ClassDecorator & MethodDecorator {
  return annotate(new DeclaredStatus(status, reason));
}

/** Answers for a `ResponseStatusException`, or an error whose class has `@ResponseStatus`, also when it is a cause. */
export class ResponseStatusExceptionResolver extends HandlerExceptionResolver {
  resolveException(
    request: HttpRequest,
    response: HttpResponse,
    _handler: unknown,
    error: unknown,
  ): ModelAndView | undefined {
    for (const cause of causesOf(error)) {
      if (cause instanceof ResponseStatusException) return answer(response, cause);
      const type = classOf(cause);
      const [declared] = type ? annotationsOf(type, undefined, DeclaredStatus) : [];
      if (!declared) continue;
      const reason =
        declared.reason && request.dispatch?.context.getMessage(declared.reason, [], request.locale, declared.reason);
      return answer(response, new ResponseStatusException(declared.status, reason, { cause }));
    }
    return undefined;
  }
}

/** Answers for the framework's own errors, and any other `ErrorResponseException`. */
export class DefaultHandlerExceptionResolver extends HandlerExceptionResolver {
  resolveException(
    _request: HttpRequest,
    response: HttpResponse,
    _handler: unknown,
    error: unknown,
  ): ModelAndView | undefined {
    return error instanceof ErrorResponseException ? answer(response, error) : undefined;
  }
}

function answer(response: HttpResponse, error: ErrorResponseException): ModelAndView {
  response.fail(error);
  return new ModelAndView();
}
