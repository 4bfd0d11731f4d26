import type { Awaitable } from '@mvc/core';
import type { HandlerMethod } from '../declarations/handler-method.js';
import type { HandlerInvocation } from './argument-resolver.js';

/** Deals with one kind of result. A bean of this type is asked before the standard kinds are. */
export abstract class HandlerMethodReturnValueHandler {
  abstract supportsReturnValue(value: unknown, handlerMethod: HandlerMethod): boolean;
  /** Writes the response, or sets a view in `invocation.container`. */
  abstract handleReturnValue(value: unknown, invocation: HandlerInvocation): Awaitable<void>;
}
