import { type Awaitable, MvcError } from '@mvc/core';
import type { HttpRequest } from '../http/request/request.js';
import { checkNotModified } from '../http/response/conditional.js';
import type { HttpResponse } from '../http/response/response.js';
import { exchangeOf } from '../servlet/servlet-exchange.js';
import type { HandlerAdapter } from '../strategies/handler/contracts.js';
import type { ChainRunner, HandlerExecutionChain } from '../strategies/handler/execution-chain.js';
import {
  hasPartsToRead,
  hasUnreadParts,
  readMultipart,
  readMultipartAhead,
} from '../strategies/multipart/read-multipart.js';
import { awaitAttributes, type ModelAndView } from '../strategies/view/model-and-view.js';
import { nameOf } from './debug-log.js';
import type { DispatcherSetup } from './dispatcher-setup.js';
import { withinTimeout } from './handler-timeout.js';
import { InterceptorStack } from './interceptor-stack.js';

/** The steps of a servlet that `applyPreHandle` needs. */
export interface ServletSteps {
  getHandlerAdapter(handler: unknown, request: HttpRequest): Awaitable<HandlerAdapter>;
  getLastModified(request: HttpRequest): Awaitable<Date | undefined>;
}

/** Everything that surrounds the call of a handler in one dispatch. No `doDispatch` reaches a guarded handler without it. */
export class HandlerRun implements ChainRunner {
  /** What the servlet's `getHandler` gave last. */
  found: HandlerExecutionChain | undefined;
  /** What its `getHandlerAdapter` gave last. */
  adapted: { readonly handler: unknown; readonly adapter: HandlerAdapter } | undefined;
  /** Whether the result or an error is being shown. A view or a resolver may then have another handler do that. */
  isPastHandler = false;
  readonly #interceptors: InterceptorStack;
  #verdict: { readonly handler: unknown; isAdmitted: boolean } | undefined;
  /** Whether the interceptors or the adapter are at work. They may call an adapter for a handler of their own. */
  #isHandling = false;
  #isConcurrent = false;

  constructor(
    private readonly setup: DispatcherSetup,
    private readonly servlet: ServletSteps,
    private readonly request: HttpRequest,
    private readonly response: HttpResponse,
  ) {
    this.#interceptors = new InterceptorStack(request, response);
  }

  async applyPreHandle(chain: HandlerExecutionChain): Promise<boolean> {
    const { request, response, setup } = this;
    const { handler } = chain;
    const verdict = (this.#verdict = { handler, isAdmitted: false as boolean });
    if (!setup.policies.admitsOrigin(request, response, handler)) return false;
    if (setup.guard) await setup.guard.authorize(request, handler);

    const known = this.adapted?.handler === handler ? this.adapted?.adapter : undefined;
    const adapter = known ?? (await this.servlet.getHandlerAdapter(handler, request));
    // The bytes are kept for a handler whose adapter cannot tell whether it wants them.
    if (hasPartsToRead(request) && !adapter.takesRawBody?.(handler, request)) {
      await readMultipart(request, !adapter.takesRawBody);
    }

    const interceptors = setup.policies.interceptorsFor(request, chain);
    if (chain.interceptors.length > 0) setup.handlerMarks.requireServedOn(interceptors);
    this.#isHandling = true;
    try {
      for (const each of interceptors) if (!(await this.#interceptors.preHandle(each, handler))) return false;
    } finally {
      this.#isHandling = false;
    }

    // The guards come first, so that a 304 tells nothing to a client that they would turn away.
    const isRead = request.method === 'GET' || request.method === 'HEAD';
    const lastModified =
      isRead && ((await this.servlet.getLastModified(request)) ?? (await adapter.getLastModified?.(request, handler)));
    verdict.isAdmitted = !lastModified || !checkNotModified(request, response, { lastModified });
    return verdict.isAdmitted;
  }

  /** Makes the adapter's call, under the session's lock and the time limit if the servlet has those. */
  async handle(adapter: HandlerAdapter, handler: unknown, call: Handling): Promise<ModelAndView | undefined> {
    // One adapter may pass the request on to another that it got from the servlet.
    if (this.#isHandling) return call();
    const { request, response, setup } = this;
    this.requirePreHandled(handler);

    // A lazy resolver's parts are read only now, since any handler may ask for a field.
    if (hasUnreadParts(request) && !adapter.mayTakeRawBody?.(handler, request)) await readMultipartAhead(request);
    const { synchronizeOnSession, handlerTimeout } = setup.settings.options;
    const session = synchronizeOnSession && !adapter.skipsSessionLock?.(handler) && exchangeOf(request).session;
    const checked = (): Promise<ModelAndView | undefined> => this.#checkObjectAndCall(handler, call);
    const isWrapped = !this.isPastHandler && this.#interceptors.wrapsHandler;
    const wrapped = isWrapped ? () => this.#interceptors.aroundHandle(checked) : checked;
    const timed = handlerTimeout
      ? () => withinTimeout(wrapped, handlerTimeout, request, response, () => this.#isConcurrent)
      : wrapped;
    const modelAndView = await (session ? session.exclusively(timed) : timed());
    await response.finishSending();
    return modelAndView ?? undefined;
  }

  applyPostHandle(modelAndView: ModelAndView | undefined): Promise<void> {
    this.isPastHandler = true;
    return this.#interceptors.postHandle(modelAndView);
  }

  startConcurrentHandling(): Promise<void> {
    this.#isConcurrent = true;
    return this.#interceptors.afterConcurrentHandlingStarted();
  }

  /** The client need not wait for `afterCompletion`. An error is left to the container, which has the error pages. */
  async triggerAfterCompletion(unresolved: unknown): Promise<void> {
    const { request, response } = this;
    const isReady = unresolved === undefined && response.isCommitted && !response.pendingError;
    let failure = unresolved;
    try {
      if (isReady && request.dispatcherType === 'REQUEST') {
        await response.finishSending();
        await response.flush();
      }
    } catch (error) {
      throw (failure = error);
    } finally {
      await this.completeInterceptors(failure);
    }
  }

  completeInterceptors(error: unknown): Promise<void> {
    return this.#interceptors.afterCompletion(error);
  }

  requirePreHandled(handler: unknown): void {
    if (this.#isHandling) return;
    const verdict = this.#verdict?.handler === handler ? this.#verdict : undefined;
    if (verdict?.isAdmitted === false) {
      throw guardSkipped(this.request, handler, 'although applyPreHandle did not return true');
    }
    if (!verdict && !this.isPastHandler) this.#requireNoGuard(handler);
  }

  /** The object of a handler method is made only now, and may have marks and rules of its own. */
  async #checkObjectAndCall(handler: unknown, call: Handling): Promise<ModelAndView | undefined> {
    const { handlerMarks, guard } = this.setup;
    handlerMarks.requireServed(handler, this.request);
    if (guard) await guard.authorizeCall(this.request, handler);
    this.#isHandling = true;
    try {
      const modelAndView = await call();
      // Here, a promise in the model is under the time limit, and the exception resolvers get its failure.
      if (modelAndView?.model) await awaitAttributes(modelAndView.model);
      return modelAndView;
    } catch (error) {
      throw error ?? new NothingThrown(error);
    } finally {
      this.#isHandling = false;
    }
  }

  #requireNoGuard(handler: unknown): void {
    const { request, found } = this;
    const { policies, guard } = this.setup;
    const chain = found && found.handler === handler ? found : { handler, interceptors: [] };
    const due = [
      ...(policies.checksOrigin(request, handler) ? ['the check of its origin'] : []),
      ...(guard && !guard.isOpen(request, handler) ? ['its access rules'] : []),
      ...policies.interceptorsFor(request, chain).map((each) => `the interceptor ${nameOf(each)}`),
    ];
    if (due.length > 0) throw guardSkipped(request, handler, `without applyPreHandle, which skips ${due.join(', ')}`);
  }
}

/** To the steps and the interceptors, `undefined` means "no error". This stands in for it, or for `null`, when thrown. */
export class NothingThrown extends Error {
  constructor(readonly thrown: unknown) {
    super(`${String(thrown)} was thrown.`);
  }
}

type Handling = () => Awaitable<ModelAndView | undefined>;

function guardSkipped({ servletName }: HttpRequest, handler: unknown, how: string): MvcError {
  return new MvcError(
    'MVC_GUARD_SKIPPED',
    `The servlet "${servletName}" called the adapter of ${nameOf(handler)} ${how}. ` +
      'Write this before the call: if (!(await chain.applyPreHandle(request, response))) return;',
  );
}
