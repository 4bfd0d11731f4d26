import { type ApplicationContext, type Awaitable, MvcError } from '@mvc/core';
import { andThen, isPromise } from '@mvc/core/internal';
import { checkNotModified } from '../http/response/conditional.js';
import type { MediaType } from '../http/headers/media-type.js';
import type { HttpRequest } from '../http/request/request.js';
import type { HttpResponse } from '../http/response/response.js';
import { exchangeOf } from '../servlet/servlet-exchange.js';
import { dispatchOf, type DispatchState, setDispatch, type Strategies } from '../strategies/dispatch-state.js';
import type { FlashMap } from '../strategies/flash/flash-map.js';
import { type HandlerAdapter, HandlerExecutionChain, type HandlerMapping } from '../strategies/handler/contracts.js';
import {
  hasPartsToRead,
  hasUnreadParts,
  readMultipart,
  readMultipartAhead,
} from '../strategies/multipart/read-multipart.js';
import type { ServletSettings } from '../strategies/servlet-settings.js';
import { TEST_OBSERVER } from '../strategies/test-observer.js';
import type { ModelAndView } from '../strategies/view/model-and-view.js';
import { logDispatch, nameOf } from './debug-log.js';
import type { DispatcherSetup } from './dispatcher-setup.js';
import { withinTimeout } from './handler-timeout.js';
import { InterceptorRun } from './interceptor-run.js';

/** What a dispatcher knows of one request, and the small steps between the ones that a subclass can override. */
export class Dispatch implements DispatchState {
  readonly context: ApplicationContext;
  readonly strategies: Strategies;
  readonly settings: ServletSettings;
  inputFlashMap: FlashMap | undefined;
  outputFlashMap: FlashMap | undefined;
  pathVariables: Record<string, unknown> | undefined;
  producibleTypes: readonly MediaType[] | undefined;
  /** Whether it is complete, with no error left for the container. */
  hasSucceeded = false;
  #interceptors: InterceptorRun | undefined;
  #isConcurrent = false;

  constructor(
    readonly setup: DispatcherSetup,
    readonly endlessStreams: Set<() => void>,
    readonly request: HttpRequest,
    readonly response: HttpResponse,
  ) {
    this.context = setup.context;
    this.strategies = setup.strategies;
    this.settings = setup.settings;
  }

  /** The dispatch that is at work. Every request step of a dispatcher runs inside one. */
  static of(request: HttpRequest): Dispatch {
    const dispatch = dispatchOf(request);
    if (!dispatch) {
      throw new MvcError('MVC_ILLEGAL_STATE', 'The steps of a dispatcher can be called only inside its doService.');
    }
    return dispatch as Dispatch;
  }

  /** Makes it the request's dispatch. */
  begin(): void {
    const { request, setup } = this;
    setDispatch(request, this);
    request.match = undefined;
    if (setup.debugLogger) logDispatch(setup.debugLogger, request, setup.options.enableLoggingRequestDetails);
  }

  /** Gives a promise when the manager does, or when it fails. */
  retrieveFlashMap(): Promise<unknown> | undefined {
    try {
      const found = this.strategies.flashMapManager.retrieveAndUpdate(this.request, this.response);
      if (isPromise(found)) return found.then((flashMap) => (this.inputFlashMap = flashMap));
      this.inputFlashMap = found;
      return undefined;
    } catch (error) {
      return Promise.reject(error);
    }
  }

  /** Gives the first mapping's chain, and a promise only when a mapping does. */
  askMappings(from = 0): Awaitable<HandlerExecutionChain | undefined> {
    const mappings = this.strategies.handlerMappings;
    for (let index = from; index < mappings.length; index++) {
      const chain = this.askMapping(mappings[index] as HandlerMapping);
      if (chain instanceof HandlerExecutionChain) return chain;
      if (chain) return this.#chainOrLater(chain, index + 1);
    }
    return undefined;
  }

  /** A multipart body is read first for a mapping that may look at its fields. */
  askMapping(mapping: HandlerMapping): Awaitable<HandlerExecutionChain | undefined> {
    const { request } = this;
    const needsParts =
      hasPartsToRead(request) &&
      (!mapping.ignoresParameters?.(request) || this.settings.options.contentNegotiation?.parameter);
    const reading = needsParts ? this.#readPartsAhead() : undefined;
    return reading ? reading.then(() => mapping.getHandler(request)) : mapping.getHandler(request);
  }

  /** Applies CORS and the cross-site check. Gives false when the request has been answered. */
  admits({ handler }: HandlerExecutionChain): boolean {
    const { request } = this;
    this.log('Mapped to', handler);
    if (request.dispatcherType === 'REQUEST') TEST_OBSERVER.get(request)?.mapped(handler);
    return this.setup.policies.admitsOrigin(request, this.response, handler);
  }

  /** Reads a multipart body ahead of the interceptors. Its bytes are kept for a handler whose adapter cannot tell whether it wants them. */
  readParts(adapter: HandlerAdapter, handler: unknown): Promise<void> | undefined {
    const { request } = this;
    if (!hasPartsToRead(request) || adapter.takesRawBody?.(handler, request)) return undefined;
    return readMultipart(request, !adapter.takesRawBody);
  }

  /** A lazy resolver's parts are read once the interceptors have let the request pass, since any handler may ask for a field. */
  readLazyParts(adapter: HandlerAdapter, handler: unknown): Promise<void> | undefined {
    const { request } = this;
    return hasUnreadParts(request) && !adapter.mayTakeRawBody?.(handler, request)
      ? readMultipartAhead(request)
      : undefined;
  }

  /** The servlet's interceptors apply to every chain, wherever it came from. */
  applyPreHandle(chain: HandlerExecutionChain): Awaitable<boolean> {
    const interceptors = this.setup.policies.interceptorsFor(this.request, chain);
    if (interceptors.length === 0) return true;
    if (chain.interceptors.length > 0) this.setup.handlerMarks.requireServedOn(interceptors);
    this.#interceptors = new InterceptorRun(interceptors, this.request, this.response, chain.handler);
    return this.#interceptors.applyPreHandle();
  }

  /** Gives true when it has answered a conditional `GET`. */
  async isNotModified(adapter: HandlerAdapter, handler: unknown): Promise<boolean> {
    const { request, response } = this;
    if (request.method !== 'GET' && request.method !== 'HEAD') return false;
    const lastModified = await adapter.getLastModified?.(request, handler);
    return lastModified !== undefined && checkNotModified(request, response, { lastModified });
  }

  /** Calls the adapter, under the session's lock if the servlet synchronizes on the session. */
  handle(adapter: HandlerAdapter, handler: unknown): Awaitable<ModelAndView | undefined> {
    const { request } = this;
    const isExclusive = this.settings.options.synchronizeOnSession && !adapter.skipsSessionLock?.(handler);
    const session = isExclusive ? exchangeOf(request).session : undefined;
    return session
      ? session.exclusively(() => this.#handleInTime(adapter, handler))
      : this.#handleInTime(adapter, handler);
  }

  async applyDefaultViewName(modelAndView: ModelAndView): Promise<void> {
    modelAndView.view = await this.strategies.viewNameTranslator.getViewName(this.request);
  }

  applyPostHandle(modelAndView: ModelAndView | undefined): Awaitable<void> {
    return this.#interceptors?.applyPostHandle(modelAndView);
  }

  startConcurrentHandling(): Promise<void> | undefined {
    this.#isConcurrent = true;
    return this.#interceptors?.afterConcurrentHandlingStarted();
  }

  /**
   * Sends the response, and then runs `afterCompletion`, which the client need not wait for.
   * An error is left to the container, which has the error pages.
   */
  complete(unresolved: unknown): Awaitable<void> {
    const { request, response } = this;
    const isReady =
      unresolved === undefined &&
      response.isCommitted &&
      !response.pendingError &&
      request.dispatcherType === 'REQUEST';
    const sending = isReady ? (response.finishSending()?.then(() => response.flush()) ?? response.flush()) : undefined;
    const completing = sending ? this.#completeOnceSent(sending) : this.#afterCompletion(unresolved);
    this.hasSucceeded = unresolved === undefined && completing === undefined;
    return completing;
  }

  log(step: string, subject: unknown): void {
    this.setup.debugLogger?.debug({ reqId: this.request.id }, `${step} ${nameOf(subject)}`);
  }

  #readPartsAhead(): Promise<void> | undefined {
    const { request, settings } = this;
    const authorizing = this.setup.guard?.authorizePath(request, settings.ignoresTrailingSlash);
    return isPromise(authorizing) ? authorizing.then(() => readMultipartAhead(request)) : readMultipartAhead(request);
  }

  #handleInTime(adapter: HandlerAdapter, handler: unknown): Awaitable<ModelAndView | undefined> {
    const { request, response } = this;
    const { handlerTimeout } = this.settings.options;
    const handle = (): Awaitable<ModelAndView | undefined> => {
      this.setup.handlerMarks.requireServed(handler, request);
      return andThen(this.setup.guard?.authorizeCall(request, handler), () =>
        adapter.handle(request, response, handler),
      );
    };
    if (!handlerTimeout) return handle();
    return withinTimeout(handle, handlerTimeout, request, response, () => this.#isConcurrent);
  }

  async #chainOrLater(
    answer: Promise<HandlerExecutionChain | undefined>,
    next: number,
  ): Promise<HandlerExecutionChain | undefined> {
    return (await answer) ?? this.askMappings(next);
  }

  /** Saving the session comes first, and can fail. */
  async #completeOnceSent(sending: Promise<void>): Promise<void> {
    try {
      await sending;
    } catch (error) {
      await this.#afterCompletion(error);
      throw error;
    }
    await this.#afterCompletion(undefined);
  }

  #afterCompletion(error: unknown): Awaitable<void> {
    this.log('Completed', this.response.statusCode);
    return this.#interceptors?.triggerAfterCompletion(error);
  }
}
