import { setMaxListeners } from 'node:events';
import {
  type ApplicationContext,
  type Awaitable,
  ContextRefreshedEvent,
  MvcError,
  SourceFilteringListener,
} from '@mvc/core';
import { FlashMapManager } from '../strategies/flash/flash-map.js';
import { HandlerAdapter, HandlerExceptionResolver, HandlerMapping } from '../strategies/handler/contracts.js';
import { configureContext } from '../controllers/settings/mvc-settings.js';
import type { HttpRequest } from '../http/request.js';
import type { HttpResponse } from '../http/response.js';
import { LocaleResolver } from '../strategies/i18n/locale-resolver.js';
import { ThemeResolver } from '../strategies/i18n/theme-resolver.js';
import { MultipartResolver } from '../strategies/multipart/multipart-resolver.js';
import { HttpServlet } from '../servlet/http-servlet.js';
import { ServletContext } from '../servlet/servlet-context.js';
import { RequestToViewNameTranslator, ViewResolver } from '../strategies/view/view.js';
import { checkContext, foreignContext, newContext, withDefaultLocation } from './context-loader.js';
import { Dispatch } from './dispatch.js';
import type { Strategies } from '../strategies/dispatch-state.js';
import type { DispatcherOptions } from './dispatcher-options.js';
import { Generation } from './context-usage.js';
import { runObserved, ServletRequestHandledEvent } from './request-handled-event.js';
import { byName, byNameOrDefault, detect } from './strategy-lookup.js';

const DEFAULT_REFRESH_TIMEOUT = 30_000;

/** The servlet that hands requests to controllers, by way of the strategies that it finds in its own child context. */
export class DispatcherServlet extends HttpServlet {
  readonly #options: DispatcherOptions;
  readonly #retiring = new Map<Generation, Promise<void>>();
  readonly #destroyed = new AbortController();
  /** A context that has been made, and perhaps checked, but not started. */
  #waiting: ApplicationContext | undefined;
  #live: Generation | undefined;
  /** What the latest `initStrategies` found. It goes live once its context has fully started. */
  #latest: Generation | undefined;
  #lastChange: Promise<unknown> = Promise.resolve();

  constructor(options: DispatcherOptions = {}) {
    super();
    this.#options = options;
    setMaxListeners(0, this.#destroyed.signal);
  }

  /** For a lazy servlet that has not started, a context that is checked but gives no beans yet. */
  get context(): ApplicationContext {
    return this.#live?.context ?? this.prepareContext();
  }

  /** What `initStrategies` found. */
  get strategies(): Strategies {
    return this.generation.strategies;
  }

  /** @internal */
  get generation(): Generation {
    const generation = this.#live ?? this.#latest;
    if (!generation) throw new MvcError('MVC_ILLEGAL_STATE', `The servlet "${this.servletName}" has not started.`);
    return generation;
  }

  override init(): Promise<void> {
    return this.#inTurn(async () => {
      if (!this.#live) await this.#startContext();
    });
  }

  /**
   * Starts a new context beside the old one and swaps it in. Requests in flight finish on the old
   * one, which is then closed. If the new one fails, the old one goes on serving.
   */
  refresh(): Promise<void> {
    return this.#inTurn(async () => {
      if (!this.#ownsContext) {
        throw new MvcError(
          'MVC_ILLEGAL_STATE',
          `The servlet "${this.servletName}" cannot rebuild a context that it was given.`,
        );
      }
      const old = this.#live;
      await this.#startContext();
      if (!old) return;
      const retiring = old.retire(this.#options.refreshTimeout ?? DEFAULT_REFRESH_TIMEOUT, this.#destroyed.signal);
      this.#retiring.set(old, retiring);
      void retiring.then(() => this.#retiring.delete(old));
    });
  }

  override async destroy(): Promise<void> {
    this.#destroyed.abort();
    await this.#lastChange;
    await Promise.all(this.#retiring.values());
    if (this.#ownsContext) await Promise.all([this.#live?.context.close(), this.#waiting?.close()]);
  }

  override service(request: HttpRequest, response: HttpResponse): Awaitable<void> {
    const generation = this.#generationFor(request);
    const dispatch = new Dispatch(generation, request, response);
    const isObserved =
      this.#options.publishEvents !== false && generation.context.hasListeners(ServletRequestHandledEvent);
    return isObserved && request.dispatcherType === 'REQUEST' ? runObserved(this, dispatch, request) : dispatch.run();
  }

  /** @internal Makes the context early, so that the root's errors can point to its beans. */
  prepareContext(): ApplicationContext {
    return (this.#waiting ??= foreignContext(this.#options, this.servletContext) ?? this.#newContext());
  }

  /** @internal Checks the wiring and the controllers, and creates no bean. */
  async check(): Promise<void> {
    const context = this.prepareContext();
    if (context.state !== 'new') return;
    await checkContext(context, this.#options, this.#ownsContext);
    this.servletContext.onContextChecked?.(context);
  }

  /** Is called each time that the servlet's own context says it is refreshed. */
  protected onRefresh(context: ApplicationContext): void {
    this.initStrategies(context);
  }

  protected initStrategies(context: ApplicationContext): void {
    const options = this.#options;
    const strategies: Strategies = Object.freeze({
      multipartResolver: byName(context, MultipartResolver, 'multipartResolver'),
      localeResolver: byNameOrDefault(context, LocaleResolver, 'localeResolver'),
      themeResolver: byNameOrDefault(context, ThemeResolver, 'themeResolver'),
      handlerMappings: detect(context, HandlerMapping, 'handlerMapping', options.detectAllHandlerMappings),
      handlerAdapters: detect(context, HandlerAdapter, 'handlerAdapter', options.detectAllHandlerAdapters),
      handlerExceptionResolvers: detect(
        context,
        HandlerExceptionResolver,
        'handlerExceptionResolver',
        options.detectAllHandlerExceptionResolvers,
      ),
      viewNameTranslator: byNameOrDefault(context, RequestToViewNameTranslator, 'viewNameTranslator'),
      viewResolvers: detect(context, ViewResolver, 'viewResolver', options.detectAllViewResolvers),
      flashMapManager: byNameOrDefault(context, FlashMapManager, 'flashMapManager'),
    });
    this.#latest = new Generation(context, strategies, options);
    if (this.#live?.context === context) this.#live = this.#latest;
  }

  get #ownsContext(): boolean {
    return !this.#options.context && this.#options.contextAttribute === undefined;
  }

  /** A forward or an include stays on the context that its request began on. */
  #generationFor({ dispatch }: HttpRequest): Generation {
    if (!dispatch) return this.generation;
    for (const old of this.#retiring.keys()) if (old.context === dispatch.context && old.isInUse) return old;
    return this.generation;
  }

  #newContext(): ApplicationContext {
    const id = this.#options.contextId ?? this.servletName;
    const root = this.servletContext.rootContext;
    const options = withDefaultLocation(this.#options, this.servletName);
    return newContext(id, root, options, this.#live !== undefined);
  }

  async #startContext(): Promise<void> {
    const { servletContext, servletName } = this;
    try {
      const context = this.prepareContext();
      if (context.state === 'new' || context.state === 'validated') await this.#refreshContext(context);
      else {
        configureContext(context, this.#options);
        this.onRefresh(context);
      }
      servletContext.onServletStarted?.(this.#latest?.settings.shapes.classes ?? []);
      this.#live = this.#latest;
      if (this.#options.publishContext !== false) {
        servletContext.attributes.set(`${ServletContext.CONTEXT_ATTRIBUTE}.${servletName}`, context);
      }
    } finally {
      this.#latest = this.#live;
      this.#waiting = undefined;
    }
  }

  async #refreshContext(context: ApplicationContext): Promise<void> {
    await this.check();
    const listener = { eventType: ContextRefreshedEvent, onApplicationEvent: () => this.onRefresh(context) };
    context.addApplicationListener(new SourceFilteringListener(context, listener));
    await context.refresh();
  }

  #inTurn(change: () => Promise<void>): Promise<void> {
    const result = this.#lastChange.then(() => {
      if (this.#destroyed.signal.aborted) {
        throw new MvcError('MVC_ILLEGAL_STATE', `The servlet "${this.servletName}" is destroyed.`);
      }
      return change();
    });
    this.#lastChange = result.catch(() => {});
    return result;
  }
}
