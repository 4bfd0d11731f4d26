import type { Awaitable } from '@mvc/core';
import type { MediaType } from '../../http/headers/media-type.js';
import type { HandlerMethod, MethodParameter } from '../declarations/handler-method.js';
import type { HandlerInvocation } from '../arguments/argument-resolver.js';

/**
 * A bean that sees each request body after it is parsed and before it is validated. Add `@ControllerAdvice` with
 * options to limit it to some controllers.
 */
export abstract class RequestBodyAdvice {
  /** Whether the advice applies to this parameter. It is asked once for each parameter, at start-up. */
  supports?(parameter: MethodParameter): boolean;
  /** Returns the body to use. */
  afterBodyRead?(body: unknown, invocation: HandlerInvocation): Awaitable<unknown>;
  /** May return a body in place of the missing one. */
  handleEmptyBody?(invocation: HandlerInvocation): Awaitable<unknown>;
}

/**
 * A bean that sees each response body after its content type is chosen and before it is written. Add
 * `@ControllerAdvice` with options to limit it to some controllers.
 */
export abstract class ResponseBodyAdvice {
  /** Whether the advice applies to this method. It is asked once for each method, at start-up. */
  supports?(handlerMethod: HandlerMethod): boolean;
  /** Returns the body to write. */
  abstract beforeBodyWrite(body: unknown, contentType: MediaType, invocation: HandlerInvocation): Awaitable<unknown>;
}
