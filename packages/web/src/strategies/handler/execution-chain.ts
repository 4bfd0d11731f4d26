import { MvcError } from '@mvc/core';
import type { HttpRequest } from '../../http/request/request.js';
import { RequestLocal } from '../../http/request/request-local.js';
import type { HttpResponse } from '../../http/response/response.js';
import type { ModelAndView } from '../view/model-and-view.js';
import type { HandlerInterceptor } from './handler-interceptor.js';

/**
 * A handler with the interceptors that its mapping adds. It holds no request state, so it can be reused. A mapping may
 * also give a plain `{ handler, interceptors }`, which is why the methods are optional in this type.
 */
export type HandlerExecutionChain = Pick<RunnableChain, 'handler' | 'interceptors'> & Partial<RunnableChain>;

/** A chain that has its methods. `new HandlerExecutionChain` gives one, and so does the servlet's `getHandler`. */
export interface RunnableChain {
  /** Any object that one of the servlet's adapters supports. For a controller, it is a `HandlerMethod`. */
  readonly handler: unknown;
  /** The interceptors that the mapping adds for this handler, in order. */
  readonly interceptors: readonly HandlerInterceptor[];
  /**
   * Applies CORS, the cross-site check and the access rules, reads an upload, runs each `preHandle`, and answers a
   * conditional `GET`. Returns false when the request has been answered, and the handler must not be called.
   */
  applyPreHandle(request: HttpRequest, response: HttpResponse): Promise<boolean>;
  /** Runs each `postHandle`, in reverse order. */
  applyPostHandle(request: HttpRequest, response: HttpResponse, modelAndView: ModelAndView | undefined): Promise<void>;
  /** Sends the response, and then runs each `afterCompletion` that is due. `error` is one that no resolver handled. */
  triggerAfterCompletion(request: HttpRequest, response: HttpResponse, error: unknown): Promise<void>;
}

/** The part of a dispatch that does the work of a chain's methods, and keeps their state. */
export interface ChainRunner {
  applyPreHandle(chain: HandlerExecutionChain): Promise<boolean>;
  applyPostHandle(modelAndView: ModelAndView | undefined): Promise<void>;
  triggerAfterCompletion(error: unknown): Promise<void>;
  requirePreHandled(handler: unknown): void;
}

export const CHAIN_RUNNER = new RequestLocal<ChainRunner>();

/** Makes a chain of a handler and the interceptors that its mapping adds. */
export const HandlerExecutionChain: new (
  handler: unknown,
  interceptors?: readonly HandlerInterceptor[],
) => RunnableChain = class HandlerExecutionChain {
  constructor(
    readonly handler: unknown,
    readonly interceptors: readonly HandlerInterceptor[] = [],
  ) {}

  applyPreHandle(request: HttpRequest): Promise<boolean> {
    return runnerOf(request).applyPreHandle(this);
  }

  applyPostHandle(request: HttpRequest, _: HttpResponse, modelAndView: ModelAndView | undefined): Promise<void> {
    return runnerOf(request).applyPostHandle(modelAndView);
  }

  triggerAfterCompletion(request: HttpRequest, _: HttpResponse, error: unknown): Promise<void> {
    return runnerOf(request).triggerAfterCompletion(error);
  }
};

/** A plain chain gets the methods that it lacks, and keeps all else that it has. */
export function runnable(chain: HandlerExecutionChain): RunnableChain {
  const { handler, interceptors = [], applyPreHandle, applyPostHandle, triggerAfterCompletion } = chain;
  if (applyPreHandle && applyPostHandle && triggerAfterCompletion) return chain as RunnableChain;
  const steps = Object.entries(Object.getOwnPropertyDescriptors(HandlerExecutionChain.prototype));
  return Object.create(chain, {
    ...Object.fromEntries(steps.filter(([name]) => !(name in chain))),
    ...Object.getOwnPropertyDescriptors({ ...chain, handler, interceptors }),
  }) as RunnableChain;
}

/** For the standard adapters, which a `doDispatch` can also get from elsewhere than `getHandlerAdapter`. */
export function requirePreHandled(request: HttpRequest, handler: unknown): void {
  CHAIN_RUNNER.get(request)?.requirePreHandled(handler);
}

function runnerOf(request: HttpRequest): ChainRunner {
  const runner = CHAIN_RUNNER.get(request);
  if (!runner) throw new MvcError('MVC_ILLEGAL_STATE', "A chain can be applied only inside a dispatcher's doService.");
  return runner;
}
