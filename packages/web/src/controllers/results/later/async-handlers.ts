import type { Invocation } from '../../adapter/invocation.js';
import type { HandlerInvocation } from '../../arguments/argument-resolver.js';
import { HandlerMethodReturnValueHandler } from '../return-value-handler.js';
import { type Callable, DeferredResult, WebAsyncTask } from './deferred-result.js';
import type { LaterResult } from './web-async-manager.js';

/** Handles a function, which is run under the time limit. */
export class CallableMethodReturnValueHandler extends HandlerMethodReturnValueHandler {
  supportsReturnValue(value: unknown): boolean {
    return typeof value === 'function';
  }

  handleReturnValue(value: unknown, invocation: HandlerInvocation): Promise<void> {
    return handleTask(new WebAsyncTask(value as Callable), invocation as Invocation);
  }
}

/** Handles a `WebAsyncTask`. */
export class AsyncTaskMethodReturnValueHandler extends HandlerMethodReturnValueHandler {
  supportsReturnValue(value: unknown): boolean {
    return value instanceof WebAsyncTask;
  }

  handleReturnValue(value: unknown, invocation: HandlerInvocation): Promise<void> {
    return handleTask(value as WebAsyncTask, invocation as Invocation);
  }
}

/** Handles a `DeferredResult`. */
export class DeferredResultMethodReturnValueHandler extends HandlerMethodReturnValueHandler {
  supportsReturnValue(value: unknown): boolean {
    return value instanceof DeferredResult;
  }

  handleReturnValue(value: unknown, invocation: HandlerInvocation): Promise<void> {
    const call = invocation as Invocation;
    const { request, response, method, asyncTimeout } = call;
    return handleLater(
      method.tools.asyncManager.awaitDeferredResult(value as DeferredResult, request, response, asyncTimeout),
      call,
    );
  }
}

function handleTask(task: WebAsyncTask, invocation: Invocation): Promise<void> {
  const { request, response, method, asyncTimeout } = invocation;
  return handleLater(method.tools.asyncManager.awaitCallable(task, request, response, asyncTimeout), invocation);
}

/** The result goes through the whole list again, as if the method had returned it. */
async function handleLater(waiting: Promise<LaterResult>, invocation: Invocation): Promise<void> {
  const result = await waiting;
  if (result) await invocation.method.handleReturnValue(result.value, invocation);
  else invocation.isHandled = true;
}
