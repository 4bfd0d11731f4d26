import type { Awaitable } from '@mvc/core';
import type { ArgumentSupplier, ArgumentTools, Invocation } from '../adapter/invocation.js';
import type { HandlerInvocation } from '../arguments/argument-resolver.js';
import { bindingFrom, StandardArgumentResolver } from '../arguments/standard-argument-resolver.js';
import type { HandlerMethod, MethodParameter } from '../declarations/handler-method.js';
import type { HandlerMethodReturnValueHandler } from '../results/return-value-handler.js';
import { sendBody } from '../results/send-body.js';
import { bodyArgument } from './body-arguments.js';

/** Resolves `@RequestBody`, and writes the result of a `@ResponseBody` method, with the message converters. */
export class RequestResponseBodyMethodProcessor
  extends StandardArgumentResolver
  implements HandlerMethodReturnValueHandler
{
  supportsReturnValue(_value: unknown, method: HandlerMethod): boolean {
    return method.returnsBody;
  }

  handleReturnValue(value: unknown, invocation: HandlerInvocation): Awaitable<void> {
    return sendBody(value, invocation as Invocation);
  }

  /** @internal */
  protected prepare(parameter: MethodParameter, tools: ArgumentTools): ArgumentSupplier | undefined {
    const binding = bindingFrom(parameter, 'body');
    return binding && bodyArgument(parameter, binding, tools);
  }
}
