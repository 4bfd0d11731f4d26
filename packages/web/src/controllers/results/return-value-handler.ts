import type { Awaitable } from '@mvc/core';
import type { HandlerMethod } from '../declarations/handler-method.js';
import type { HandlerInvocation } from '../arguments/argument-resolver.js';

/** Turns one kind of handler result into a response. A bean of this type is asked before the standard handlers. */
export abstract class HandlerMethodReturnValueHandler {
  /** Whether this handler takes the value. The first one that returns true is used. */
  abstract supportsReturnValue(value: unknown, handlerMethod: HandlerMethod): boolean;
  /** Writes the response, or sets a view in `invocation.container`. */
  abstract handleReturnValue(value: unknown, invocation: HandlerInvocation): Awaitable<void>;
}
