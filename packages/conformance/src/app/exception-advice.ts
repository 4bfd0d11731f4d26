import { Component, Order } from '@mvc/core';
import {
  ControllerAdvice,
  ExceptionHandler,
  HandlerExceptionResolver,
  HttpRequest,
  HttpResponse,
  MethodArgumentTypeMismatchException,
  ModelAndView,
  ProblemDetail,
  ResponseEntity,
  ResponseEntityExceptionHandler,
  ResponseStatus,
  RestControllerAdvice,
} from '@mvc/web';
import { Special } from './exceptions.js';
import { App, Audit, Conflict, handled, Legacy, Locked, Page, Problem, Quota } from './failures.js';
import { trace } from './traces.js';

@RestControllerAdvice({ assignableTypes: [Special] })
@Order(0)
export class SpecialAdvice {
  @ExceptionHandler()
  quota(error: Quota) {
    return handled(402, 'special-quota', error);
  }

  @ExceptionHandler()
  mismatch({ valueName, value }: MethodArgumentTypeMismatchException) {
    return ResponseEntity.status(422).body({ handler: 'special-mismatch', name: valueName, value });
  }
}

@RestControllerAdvice()
@Order(1)
export class FirstAdvice {
  @ExceptionHandler()
  app(error: App, request: HttpRequest) {
    trace(request, 'exceptionHandler');
    return handled(422, 'first-app', error);
  }

  @ExceptionHandler()
  quota(error: Quota) {
    return handled(429, 'first-quota', error);
  }
}

@RestControllerAdvice()
@Order(2)
export class SecondAdvice {
  @ExceptionHandler()
  conflict(error: Conflict) {
    return handled(409, 'second-conflict', error);
  }

  @ExceptionHandler(Audit, Locked)
  @ResponseStatus(403)
  audit() {
    return { handler: 'second-audit' };
  }

  @ExceptionHandler()
  page(error: Page) {
    return new ModelAndView('echo/error', { error: error.message }, 409);
  }

  @ExceptionHandler(Problem)
  problem() {
    return new ProblemDetail(402, {
      type: 'https://errors.example/credit',
      title: 'Out of credit',
      detail: 'Balance too low',
      balance: 30,
    });
  }
}

@ControllerAdvice()
export class ProblemAdvice extends ResponseEntityExceptionHandler {}

@Component()
@Order(1)
export class LegacyResolver extends HandlerExceptionResolver {
  resolveException(_request: HttpRequest, response: HttpResponse, _handler: unknown, error: unknown) {
    if (!(error instanceof Legacy)) return undefined;
    if (error.message === 'legacy') return new ModelAndView('echo/legacy', { error: 'legacy' }, 502);
    response.status(204).header('X-Resolved', 'legacy');
    return new ModelAndView();
  }
}
