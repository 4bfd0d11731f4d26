import type { Awaitable } from '@mvc/core';
import type { MediaType } from '../../http/media-type.js';
import type { HandlerMethod, MethodParameter } from '../declarations/handler-method.js';
import type { HandlerInvocation } from './argument-resolver.js';

/** A bean that sees request bodies once they are parsed, before they are checked. `@ControllerAdvice` can narrow it. */
export abstract class RequestBodyAdvice {
  /** Is asked once for each parameter, at start-up. */
  supports?(parameter: MethodParameter): boolean;
  /** Returns the body to use. */
  afterBodyRead?(body: unknown, invocation: HandlerInvocation): Awaitable<unknown>;
  /** May return a body in place of the missing one. */
  handleEmptyBody?(invocation: HandlerInvocation): Awaitable<unknown>;
}

/** A bean that sees response bodies once their type is chosen. `@ControllerAdvice` can narrow it. */
export abstract class ResponseBodyAdvice {
  /** Is asked once for each method, at start-up. */
  supports?(handlerMethod: HandlerMethod): boolean;
  /** Returns the body to write. */
  abstract beforeBodyWrite(body: unknown, contentType: MediaType, invocation: HandlerInvocation): Awaitable<unknown>;
}
