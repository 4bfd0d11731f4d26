import { annotationsOf, classOf } from '@mvc/core/internal';
import { causesOf, ResponseStatusException } from '../../http/errors/exceptions.js';
import type { HttpRequest } from '../../http/request/request.js';
import type { HttpResponse } from '../../http/response/response.js';
import { dispatchOf } from '../../strategies/dispatch-state.js';
import { HandlerExceptionResolver } from '../../strategies/handler/contracts.js';
import { answerWithError } from '../../strategies/handler/default-handler-exception-resolver.js';
import type { ModelAndView } from '../../strategies/view/model-and-view.js';
import { DeclaredStatus } from '../declarations/response-status.js';

/** Answers for a `ResponseStatusException`, or an error whose class has `@ResponseStatus`, also when it is a cause. */
export class ResponseStatusExceptionResolver extends HandlerExceptionResolver {
  resolveException(
    request: HttpRequest,
    response: HttpResponse,
    _handler: unknown,
    error: unknown,
  ): ModelAndView | undefined {
    for (const cause of causesOf(error)) {
      if (cause instanceof ResponseStatusException) return answerWithError(response, cause);
      const type = classOf(cause);
      const [declared] = type ? annotationsOf(type, undefined, DeclaredStatus) : [];
      if (!declared) continue;
      const reason =
        declared.reason &&
        dispatchOf(request)?.context.getMessage(declared.reason, [], request.locale, declared.reason);
      return answerWithError(response, new ResponseStatusException(declared.status, reason, { cause }));
    }
    return undefined;
  }
}
