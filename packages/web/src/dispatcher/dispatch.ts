import type { ApplicationContext, Awaitable } from '@mvc/core';
import { andThen, attempt, firstAnswer, isPromise } from '@mvc/core/internal';
import type { FlashMap } from '../strategies/flash/flash-map.js';
import type { HandlerAdapter, HandlerExecutionChain } from '../strategies/handler/contracts.js';
import { checkNotModified } from '../http/conditional.js';
import type { ContentNegotiation } from '../http/content-negotiation.js';
import { NoHandlerFoundException } from '../http/exceptions.js';
import type { MediaType } from '../http/media-type.js';
import type { HttpRequest } from '../http/request.js';
import type { HttpResponse } from '../http/response.js';
import { type ModelAndView, ModelAndViewDefiningException } from '../strategies/view/model-and-view.js';
import { logDispatch, logStep } from './debug-log.js';
import type { DispatchState, Strategies } from '../strategies/dispatch-state.js';
import type { Generation } from './context-usage.js';
import { InterceptorRun } from './interceptor-run.js';
import { readMultipart } from '../strategies/multipart/read-multipart.js';
import { render } from './render.js';

/** A step gives a promise only when it has to wait. */
type Step = (dispatch: Dispatch) => Awaitable<unknown>;

/** One request's way through a dispatcher. */
export class Dispatch implements DispatchState {
  /** What these throw goes to the exception resolvers. Any of them may end the handling early. */
  static readonly #HANDLING: readonly Step[] = [
    (dispatch) => dispatch.#retrieveFlashMap(),
    (dispatch) => dispatch.#checkMultipart(),
    (dispatch) => dispatch.#findHandler(),
    (dispatch) => dispatch.#checkOrigin(),
    (dispatch) => dispatch.#findAdapter(),
    (dispatch) => dispatch.#preHandle(),
    (dispatch) => dispatch.#checkLastModified(),
    (dispatch) => dispatch.#handle(),
    (dispatch) => dispatch.#applyDefaultViewName(),
    (dispatch) => dispatch.#interceptors?.postHandle(dispatch.#modelAndView),
  ];

  readonly context: ApplicationContext;
  readonly strategies: Strategies;
  inputFlashMap: FlashMap | undefined;
  outputFlashMap: FlashMap | undefined;
  pathVariables: Record<string, unknown> | undefined;
  producibleTypes: readonly MediaType[] | undefined;
  readonly #generation: Generation;
  readonly #request: HttpRequest;
  readonly #response: HttpResponse;
  /** The dispatch that forwarded to this one, or included it. */
  readonly #outer: DispatchState | undefined;
  #chain: HandlerExecutionChain | undefined;
  #adapter: HandlerAdapter | undefined;
  #interceptors: InterceptorRun | undefined;
  #modelAndView: ModelAndView | undefined;
  #stepsTaken = 0;
  #isAnswered = false;

  constructor(generation: Generation, request: HttpRequest, response: HttpResponse) {
    this.context = generation.context;
    this.strategies = generation.strategies;
    this.#generation = generation;
    this.#request = request;
    this.#response = response;
    this.#outer = request.dispatch;
  }

  get negotiation(): ContentNegotiation {
    return this.#generation.settings.negotiation;
  }

  get endlessStreams(): Set<() => void> {
    return this.#generation.endlessStreams;
  }

  run(): Awaitable<void> {
    this.#request.dispatch = this;
    this.#request.match = undefined;
    this.#generation.enter();
    if (this.#generation.debugLogger) logDispatch(this.#generation, this.#request);
    return attempt(
      () => this.#takeSteps(),
      () => this.#finish(() => this.#renderAndFlush()),
      (error) => this.#finish(() => andThen(this.#resolveError(error), () => this.#renderAndFlush())),
    );
  }

  resolveMultipart(): Promise<void> | undefined {
    return readMultipart(this.strategies.multipartResolver, this.#request);
  }

  startConcurrentHandling(): Promise<void> | undefined {
    return this.#interceptors?.afterConcurrentHandlingStarted();
  }

  #takeSteps(): Awaitable<void> {
    const steps = Dispatch.#HANDLING;
    while (this.#stepsTaken < steps.length && !this.#isAnswered) {
      const result = (steps[this.#stepsTaken++] as Step)(this);
      if (result !== undefined && isPromise(result)) return result.then(() => this.#takeSteps());
    }
  }

  #finish(answer: () => Awaitable<void>): Awaitable<void> {
    return attempt(
      answer,
      () => this.#complete(undefined),
      (error) =>
        andThen(this.#complete(error ?? new Error(`${String(error)} was thrown.`)), () => {
          throw error;
        }),
    );
  }

  #retrieveFlashMap(): Awaitable<unknown> {
    if (this.#outer) {
      this.inputFlashMap = this.#outer.inputFlashMap;
      return undefined;
    }
    const found = this.strategies.flashMapManager.retrieveAndUpdate(this.#request, this.#response);
    if (!found) return undefined;
    return andThen(found, (flashMap) => {
      this.inputFlashMap = flashMap;
    });
  }

  #checkMultipart(): Awaitable<unknown> {
    return this.strategies.multipartResolver?.resolveLazily ? undefined : this.resolveMultipart();
  }

  #findHandler(): Awaitable<unknown> {
    const request = this.#request;
    const found = firstAnswer(this.strategies.handlerMappings, (mapping) => mapping.getHandler(request));
    return isPromise(found) ? found.then((chain) => this.#useChain(chain)) : this.#useChain(found);
  }

  #useChain(chain: HandlerExecutionChain | undefined): void {
    this.#chain = chain;
    if (chain) return logStep(this.#generation, this.#request, 'Mapped to', chain.handler);
    const notFound = new NoHandlerFoundException(this.#request.method, this.#request.target.requestURI);
    if (this.#generation.options.throwExceptionIfNoHandlerFound !== false) throw notFound;
    this.#response.fail(notFound);
    this.#isAnswered = true;
  }

  #checkOrigin(): void {
    this.#isAnswered = !this.#generation.guards.admitsOrigin(this.#request, this.#response, this.#chain?.handler);
  }

  #findAdapter(): void {
    this.#adapter = this.#generation.adapterFor(this.#chain?.handler);
    logStep(this.#generation, this.#request, 'Adapted by', this.#adapter);
  }

  #preHandle(): Awaitable<unknown> {
    const chain = this.#chain as HandlerExecutionChain;
    const interceptors = this.#generation.guards.interceptorsFor(this.#request, chain);
    if (interceptors.length === 0) return undefined;
    this.#interceptors = new InterceptorRun(interceptors, this.#request, this.#response, chain.handler);
    return andThen(this.#interceptors.preHandle(), (passes) => {
      this.#isAnswered = !passes;
    });
  }

  /** After the interceptors, so that a 304 tells nothing to a client that they would turn away. */
  #checkLastModified(): Awaitable<unknown> {
    const request = this.#request;
    if (!this.#adapter?.getLastModified || (request.method !== 'GET' && request.method !== 'HEAD')) return undefined;
    return andThen(this.#adapter.getLastModified(request, this.#chain?.handler), (lastModified) => {
      this.#isAnswered = lastModified !== undefined && checkNotModified(request, this.#response, { lastModified });
    });
  }

  #handle(): Awaitable<unknown> {
    const result = this.#adapter?.handle(this.#request, this.#response, this.#chain?.handler);
    if (!result) return undefined;
    return andThen(result, (modelAndView) => {
      this.#modelAndView = modelAndView ?? undefined;
    });
  }

  #applyDefaultViewName(): Awaitable<unknown> {
    const modelAndView = this.#modelAndView;
    if (!modelAndView || modelAndView.view !== undefined) return undefined;
    return andThen(this.strategies.viewNameTranslator.getViewName(this.#request), (name) => {
      modelAndView.view = name;
    });
  }

  /** Throws the error again when no resolver takes it, or when the response is too far along to change. */
  #resolveError(error: unknown): Awaitable<void> {
    const request = this.#request;
    const response = this.#response;
    request.witness?.failed(error);
    if (request.dispatcherType !== 'INCLUDE' && !response.reset()) throw error;
    this.producibleTypes = undefined;
    const resolved =
      error instanceof ModelAndViewDefiningException
        ? error.modelAndView
        : firstAnswer(this.strategies.handlerExceptionResolvers, (each) =>
            each.resolveException(request, response, this.#chain?.handler, error),
          );
    return andThen(resolved, (modelAndView) => {
      if (!modelAndView) throw error;
      logStep(this.#generation, request, 'Resolved', error);
      if (modelAndView.isEmpty && modelAndView.status) response.status(modelAndView.status);
      this.#modelAndView = modelAndView.isEmpty ? undefined : modelAndView;
    });
  }

  #renderAndFlush(): Awaitable<void> {
    const modelAndView = this.#modelAndView;
    if (!modelAndView) return this.#flush();
    logStep(this.#generation, this.#request, 'Rendering', modelAndView.view);
    return andThen(render(modelAndView, this, this.#request, this.#response), () => this.#flush());
  }

  /** The client need not wait for `afterCompletion`. An error is left to the container, which has the error pages. */
  #flush(): Awaitable<void> {
    const response = this.#response;
    if (response.isCommitted && !response.pendingError && this.#request.dispatcherType === 'REQUEST') {
      return response.flush();
    }
  }

  #complete(error: unknown): Awaitable<void> {
    const completing = this.#interceptors?.afterCompletion(error);
    return completing ? completing.then(() => this.#leave()) : this.#leave();
  }

  #leave(): void {
    const request = this.#request;
    logStep(this.#generation, request, 'Completed', this.#response.statusCode);
    if (this.#outer) request.dispatch = this.#outer;
    else if (request.dispatcherType === 'REQUEST') {
      request.witness?.dispatched(this.#chain?.handler, this.#modelAndView);
    }
    // Scoped beans are destroyed when the request is over, and may need their context until then.
    if (request.completionCallbacks) request.completionCallbacks.unshift(() => this.#generation.leave());
    else this.#generation.leave();
  }
}
