import { MvcError } from '@mvc/core';
import type { HttpRequest } from '../http/request/request.js';
import type { HttpResponse } from '../http/response/response.js';
import { runAround } from '../servlet/run-around.js';
import type { HandlerInterceptor } from '../strategies/handler/handler-interceptor.js';
import type { ModelAndView } from '../strategies/view/model-and-view.js';

/** The interceptors that have let one request pass, and so must be completed. */
export class InterceptorStack {
  readonly #passed: { readonly interceptor: HandlerInterceptor; readonly handler: unknown }[] = [];

  constructor(
    private readonly request: HttpRequest,
    private readonly response: HttpResponse,
  ) {}

  async preHandle(interceptor: HandlerInterceptor, handler: unknown): Promise<boolean> {
    const { request, response } = this;
    const verdict: unknown = interceptor.preHandle ? await interceptor.preHandle(request, response, handler) : true;
    if (verdict === true) this.#passed.push({ interceptor, handler });
    // Without types, forgetting to return is easy. It must neither open the door nor answer an empty 200.
    else if (verdict !== false && !response.isCommitted) {
      throw new MvcError(
        'MVC_BAD_RETURN_VALUE',
        `${interceptor.constructor.name}.preHandle must return true or false.`,
      );
    }
    return verdict === true;
  }

  /** Makes the handler's call inside each `aroundHandle`, from `start` on. One that throws or answers by itself leaves no view. */
  async aroundHandle(call: () => Promise<ModelAndView | undefined>, start = 0): Promise<ModelAndView | undefined> {
    const index = this.#passed.findIndex(({ interceptor }, at) => at >= start && interceptor.aroundHandle);
    const { interceptor, handler } = this.#passed[index] ?? {};
    if (!interceptor) return await call();

    const name = `${interceptor.constructor.name}.aroundHandle`;
    let modelAndView: ModelAndView | undefined;
    let mayCall = true;
    let hasReturned = false;
    try {
      await runAround(
        (next) => interceptor.aroundHandle?.(this.request, this.response, handler, next),
        async () => {
          if (!mayCall) throw new MvcError('MVC_ILLEGAL_STATE', `${name} may call next only once, before it ends.`);
          mayCall = false;
          modelAndView = await this.aroundHandle(call, index + 1);
          hasReturned = true;
        },
      );
    } finally {
      mayCall = false;
    }
    if (hasReturned || this.response.isCommitted) return modelAndView;
    throw new MvcError('MVC_BAD_RETURN_VALUE', `${name} must call next and pass on its failure, or send a response.`);
  }

  get wrapsHandler(): boolean {
    return this.#passed.some(({ interceptor }) => interceptor.aroundHandle);
  }

  async postHandle(modelAndView: ModelAndView | undefined): Promise<void> {
    for (const { interceptor, handler } of this.#passed.toReversed()) {
      await interceptor.postHandle?.(this.request, this.response, handler, modelAndView);
    }
  }

  async afterConcurrentHandlingStarted(): Promise<void> {
    for (const { interceptor, handler } of this.#passed.toReversed()) {
      await this.#logFailure(() => interceptor.afterConcurrentHandlingStarted?.(this.request, this.response, handler));
    }
  }

  /** Each is completed once, however often this is called. */
  async afterCompletion(error: unknown): Promise<void> {
    for (const { interceptor, handler } of this.#passed.splice(0).reverse()) {
      await this.#logFailure(() => interceptor.afterCompletion?.(this.request, this.response, handler, error));
    }
  }

  /** One interceptor's failure spares those further out. */
  async #logFailure(callback: () => unknown): Promise<void> {
    try {
      await callback();
    } catch (err) {
      this.request.logger.error({ err, reqId: this.request.id }, 'An interceptor failed after the handler');
    }
  }
}
