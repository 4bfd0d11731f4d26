import { andThen, type ApplicationContext, type Awaitable, MvcError } from '@mvc/core';
import type { MediaType } from '../http/headers/media-type.js';
import type { HttpRequest } from '../http/request/request.js';
import type { HttpResponse } from '../http/response/response.js';
import type { UpgradeRoutes } from '../servlet/upgrade-routes.js';
import { dispatchOf, type DispatchState, setDispatch, type Strategies } from '../strategies/dispatch-state.js';
import type { FlashMap } from '../strategies/flash/flash-map.js';
import { AbstractHandlerMapping } from '../strategies/handler/abstract-handler-mapping.js';
import type { HandlerAdapter, HandlerMapping } from '../strategies/handler/contracts.js';
import { type HandlerExecutionChain, runnable, type RunnableChain } from '../strategies/handler/execution-chain.js';
import { hasPartsToRead, readMultipartAhead } from '../strategies/multipart/read-multipart.js';
import type { ServletSettings } from '../strategies/servlet-settings.js';
import { TEST_OBSERVER } from '../strategies/test-observer.js';
import { logDispatch, nameOf } from './debug-log.js';
import type { DispatcherSetup } from './dispatcher-setup.js';
import { HandlerRun, type ServletSteps } from './handler-run.js';

/** What a dispatcher knows of one request. */
export class Dispatch implements DispatchState {
  readonly context: ApplicationContext;
  readonly strategies: Strategies;
  readonly settings: ServletSettings;
  readonly run: HandlerRun;
  inputFlashMap: FlashMap | undefined;
  outputFlashMap: FlashMap | undefined;
  pathVariables: Record<string, unknown> | undefined;
  producibleTypes: readonly MediaType[] | undefined;
  mappedCors: DispatchState['mappedCors'];

  constructor(
    readonly setup: DispatcherSetup,
    servlet: ServletSteps,
    readonly endlessStreams: Set<() => void>,
    readonly request: HttpRequest,
    response: HttpResponse,
  ) {
    this.context = setup.context;
    this.strategies = setup.strategies;
    this.settings = setup.settings;
    this.run = new HandlerRun(setup, servlet, request, response);
  }

  /** The dispatch that is at work. Every request step of a dispatcher runs inside one. */
  static of(request: HttpRequest): Dispatch {
    const dispatch = dispatchOf(request);
    if (!dispatch) {
      throw new MvcError('MVC_ILLEGAL_STATE', 'The steps of a dispatcher can be called only inside its doService.');
    }
    return dispatch as Dispatch;
  }

  get upgradeRoutes(): UpgradeRoutes {
    return this.setup.upgradeRoutes;
  }

  /** Makes it the request's dispatch. */
  begin(): void {
    const { request, setup } = this;
    setDispatch(request, this);
    request.match = undefined;
    if (setup.debugLogger) logDispatch(setup.debugLogger, request, setup.options.enableLoggingRequestDetails);
  }

  /** It is synchronous while the mappings are, so that `super.getHandler(request) ?? fallback` works. */
  askMappings(from = 0): Awaitable<RunnableChain | undefined> {
    const mapping = this.strategies.handlerMappings[from];
    return (
      mapping &&
      andThen(this.askMapping(mapping), (chain) =>
        chain ? (this.run.found = runnable(chain)) : this.askMappings(from + 1),
      )
    );
  }

  askMapping(mapping: HandlerMapping): Awaitable<HandlerExecutionChain | undefined> {
    return hasPartsToRead(this.request) ? this.#askAboutUpload(mapping) : mapping.getHandler(this.request);
  }

  /** Takes what the servlet's `getHandler` gave, which may be a plain object. */
  noteChain(found: HandlerExecutionChain | undefined): RunnableChain | undefined {
    if (!found) return undefined;
    const { request } = this;
    this.log('Mapped to', found.handler);
    if (request.dispatcherType === 'REQUEST') TEST_OBSERVER.get(request)?.mapped(found.handler);
    this.run.found = found;
    return runnable(found);
  }

  /** Takes what the servlet's `getHandlerAdapter` gave. */
  noteAdapter(adapter: HandlerAdapter, handler: unknown): HandlerAdapter {
    this.log('Adapted by', adapter);
    this.run.adapted = { adapter, handler };
    return guarded(adapter);
  }

  log(step: string, subject: unknown): void {
    this.setup.debugLogger?.debug({ reqId: this.request.id }, `${step} ${nameOf(subject)}`);
  }

  /**
   * An upload is best left unread until its handler is known. So a mapping of the standard kind is asked without the
   * fields, and is asked again with them if it looked at a parameter. Any other may not bear being asked twice.
   */
  async #askAboutUpload(mapping: HandlerMapping): Promise<HandlerExecutionChain | undefined> {
    const { request, settings } = this;
    const { parameterReads } = request;
    if (mapping instanceof AbstractHandlerMapping) {
      try {
        const chain = await mapping.getHandler(request);
        if (request.parameterReads === parameterReads) return chain;
      } catch (error) {
        if (request.parameterReads === parameterReads) throw error;
      }
      request.match = this.producibleTypes = this.mappedCors = undefined;
    }
    await this.setup.guard?.authorizePath(request, settings.ignoresTrailingSlash);
    await readMultipartAhead(request);
    return mapping.getHandler(request);
  }
}

const guardedAdapters = new WeakMap<HandlerAdapter, HandlerAdapter>();

/** The adapter as a `doDispatch` gets it: the same, except that its `handle` goes through the request's `HandlerRun`. */
export function guarded(adapter: HandlerAdapter): HandlerAdapter {
  let proxy = guardedAdapters.get(adapter);
  if (proxy) return proxy;
  const handle: HandlerAdapter['handle'] = (request, response, handler) =>
    Dispatch.of(request).run.handle(adapter, handler, () => adapter.handle(request, response, handler));
  // The target is a stand-in, because a proxy of a frozen object may not change what it gives.
  proxy = new Proxy(Object.create(adapter) as HandlerAdapter, {
    get(_, key) {
      if (key === 'handle') return handle;
      const value: unknown = Reflect.get(adapter, key);
      return typeof value === 'function' && key !== 'constructor' ? value.bind(adapter) : value;
    },
    set: (_, key, value) => Reflect.set(adapter, key, value),
  });
  guardedAdapters.set(adapter, proxy).set(proxy, proxy);
  return proxy;
}
