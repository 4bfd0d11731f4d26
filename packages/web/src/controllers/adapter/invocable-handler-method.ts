import type { Awaitable } from '@mvc/core';
import type { HandlerInvocation } from '../arguments/argument-resolver.js';
import type { HandlerMethod } from '../declarations/handler-method.js';
import type { Invocation } from './invocation.js';

/**
 * Calls one method of a controller. Extend it, and return your class from the adapter's `createInvocableHandlerMethod`.
 * One instance serves concurrent requests. Each override may be async.
 */
export class InvocableHandlerMethod {
  constructor(
    /** The method that it calls. */
    readonly handlerMethod: HandlerMethod,
  ) {}

  /** Calls `invokeForRequest`, applies `@ResponseStatus`, and gives the result to its return value handler. */
  invokeAndHandle(invocation: HandlerInvocation): Awaitable<void>;
  async invokeAndHandle(invocation: Invocation): Promise<void> {
    const value = await this.invokeForRequest(invocation);
    await invocation.method.answer(value, invocation);
  }

  /** Calls `getMethodArgumentValues` and then `doInvoke`, and returns the method's result. */
  invokeForRequest(invocation: HandlerInvocation): Awaitable<unknown>;
  async invokeForRequest(invocation: HandlerInvocation): Promise<unknown> {
    const args = await this.getMethodArgumentValues(invocation);
    return this.doInvoke(args, invocation);
  }

  /** Asks the resolver of each parameter, in order. */
  protected getMethodArgumentValues(invocation: HandlerInvocation): Awaitable<unknown[]> {
    const { method } = invocation as Invocation;
    return method.tools.planOf(this.handlerMethod).resolveArguments(invocation as Invocation);
  }

  /** Calls the method on the bean that serves this request. */
  protected doInvoke(args: unknown[], invocation: HandlerInvocation): Awaitable<unknown> {
    return this.handlerMethod.invoke(args, invocation.request);
  }
}
