import { ErrorResponseException } from '../../http/errors/exceptions.js';
import type { HttpRequest } from '../../http/request/request.js';
import type { HttpResponse } from '../../http/response/response.js';
import { ModelAndView } from '../view/model-and-view.js';
import { HandlerExceptionResolver } from './contracts.js';

/** Answers for the framework's own errors, and any other `ErrorResponseException`. */
export class DefaultHandlerExceptionResolver extends HandlerExceptionResolver {
  resolveException(
    _request: HttpRequest,
    response: HttpResponse,
    _handler: unknown,
    error: unknown,
  ): ModelAndView | undefined {
    return error instanceof ErrorResponseException ? answerWithError(response, error) : undefined;
  }
}

/** Makes the error the response, and gives what tells the dispatcher that no view is needed. */
export function answerWithError(response: HttpResponse, error: ErrorResponseException): ModelAndView {
  response.fail(error);
  return new ModelAndView();
}
