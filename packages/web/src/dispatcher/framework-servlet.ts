import { setMaxListeners } from 'node:events';
import {
  type ApplicationContext,
  type Awaitable,
  type BeanDefinitionRegistry,
  type BeanSource,
  ContextRefreshedEvent,
  isPromise,
  MvcError,
  SourceFilteringListener,
} from '@mvc/core';
import { holdWork, offerParent, startWork } from '@mvc/core/internal';
import { ErrorResponseException } from '../http/errors/exceptions.js';
import { RequestLocal } from '../http/request/request-local.js';
import type { HttpRequest } from '../http/request/request.js';
import type { HttpResponse } from '../http/response/response.js';
import { HttpServlet } from '../servlet/http-servlet.js';
import { ServletContext } from '../servlet/servlet-context.js';
import { exchangeOf } from '../servlet/servlet-exchange.js';
import { givenContext, type MissingModule, missingModule, newContext, withDefaultLocation } from './context-loader.js';
import { ContextUsage } from './context-usage.js';
import type { FrameworkServletOptions } from './framework-servlet-options.js';
import { ServletRequestHandledEvent } from './request-handled-event.js';

const DEFAULT_REFRESH_TIMEOUT = 30_000;

/** The contexts that a request has used. Its forwards, includes and error page stay on them through a live refresh. */
const CONTEXTS_IN_USE = new RequestLocal<ContextsInUse>();

/** `performance.now()` less `Date.now()` when the servlet got the request, so that its time is taken by the steady clock. */
const CLOCK_OFFSET = new RequestLocal<number>();

interface ContextsInUse {
  readonly usage: ContextUsage;
  readonly earlier: ContextsInUse | undefined;
}

/** What an app is told of each context of a servlet. What it throws fails that context's start. */
export interface ContextObserver {
  /** The beans that the root has for a context that is about to be checked. */
  beansFor(context: ApplicationContext): readonly BeanSource[];
  /** The wiring is checked, and no bean exists yet. */
  contextChecked(context: ApplicationContext): void;
  /** `onRefresh` has run, and no request has used the context yet. */
  contextStarted(context: ApplicationContext): void;
}

/** A servlet with a context of its own, a child of the root. Each step of its start is a method to override. */
export abstract class FrameworkServlet extends HttpServlet {
  #options: FrameworkServletOptions;
  #observer: ContextObserver | undefined;
  /** Made, and perhaps checked, but not started. */
  #prepared: Awaitable<ApplicationContext> | undefined;
  /** Given to `onRefresh`, but not yet serving requests. */
  #starting: ApplicationContext | undefined;
  #missingModule: MissingModule | undefined;
  #live: ContextUsage | undefined;
  #lastChange: Promise<unknown> = Promise.resolve();
  readonly #closingContexts = new Set<Promise<void>>();
  readonly #destroyed = new AbortController();

  /** In an app, any option that is not given here is taken from the servlet's definition. */
  constructor(options: FrameworkServletOptions = {}) {
    super();
    this.#options = options;
    setMaxListeners(0, this.#destroyed.signal);
  }

  /**
   * The servlet's context. During a refresh, it is the new one from `onRefresh` on. For a lazy servlet that has not
   * started, the context is checked, but cannot supply beans yet.
   */
  get context(): ApplicationContext {
    const context = this.currentContext ?? this.prepareContext();
    if (isPromise(context)) throw this.#illegalState('is still making its context');
    return context;
  }

  override init(): Promise<void> {
    return this.#inTurn(async () => {
      if (!this.#live) await this.#start(() => this.initServletBean());
    });
  }

  /**
   * Starts a new context beside the old one and swaps it in, also for the servlets that share it. Requests in
   * flight finish on the old one, which is then closed. If the new one fails, the old one goes on serving.
   */
  refresh(): Promise<void> {
    return this.#inTurn(async () => {
      if (!this.ownsContext) throw this.#illegalState('cannot rebuild a context that it was given');
      const old = this.#live;
      await this.#start(() => this.#initContext());
      if (!old || old === this.#live) return;

      const closing = old.closeWhenIdle(
        this.#options.refreshTimeout ?? DEFAULT_REFRESH_TIMEOUT,
        this.#destroyed.signal,
      );
      this.#closingContexts.add(closing);
      void closing.then(() => this.#closingContexts.delete(closing));
    });
  }

  override async destroy(): Promise<void> {
    this.#destroyed.abort();
    await this.#lastChange;
    await Promise.all(this.#closingContexts);
    this.#live?.servlets.delete(this);
    if (this.ownsContext) await Promise.all([this.#live?.context.close(), this.#closeUnused()]);
  }

  override doGet(request: HttpRequest, response: HttpResponse): Awaitable<void> {
    return this.processRequest(request, response);
  }

  /** Calls `doGet`, so that a check in an override of `doGet` applies to `HEAD` too. */
  override doHead(request: HttpRequest, response: HttpResponse): Awaitable<void> {
    return this.doGet(request, response);
  }

  override doPost(request: HttpRequest, response: HttpResponse): Awaitable<void> {
    return this.processRequest(request, response);
  }

  override doPut(request: HttpRequest, response: HttpResponse): Awaitable<void> {
    return this.processRequest(request, response);
  }

  override doPatch(request: HttpRequest, response: HttpResponse): Awaitable<void> {
    return this.processRequest(request, response);
  }

  override doDelete(request: HttpRequest, response: HttpResponse): Awaitable<void> {
    return this.processRequest(request, response);
  }

  /** A preflight that the access rules would refuse is only told the allowed methods. */
  override doOptions(request: HttpRequest, response: HttpResponse): Awaitable<void> {
    if (exchangeOf(request).isUnguardedPreflight) return super.serviceOtherMethod(request, response);
    return this.processRequest(request, response);
  }

  /** Calls `initWebApplicationContext`, and then `initFrameworkServlet`. A live refresh does not call it. */
  protected async initServletBean(): Promise<void> {
    await this.#initContext();
    await this.initFrameworkServlet();
  }

  /** Finds or makes the context, checks it, and refreshes it. Runs at the start and at each live refresh. */
  protected async initWebApplicationContext(): Promise<ApplicationContext> {
    const context = await this.prepareContext();
    await this.#activate(context);
    return context;
  }

  /** Checks and refreshes a context that is not refreshed yet, which calls `onRefresh`. */
  protected async configureAndRefreshWebApplicationContext(context: ApplicationContext): Promise<void> {
    await this.checkContext(context);
    let first: Promise<void> | undefined;
    let isHeard = false;
    const onApplicationEvent = (): Promise<void> => {
      const refreshed = isHeard ? this.#refreshed(context) : (first ??= this.#refreshed(context));
      isHeard = true;
      return refreshed;
    };
    const listener = { eventType: ContextRefreshedEvent, onApplicationEvent };
    context.addApplicationListener(new SourceFilteringListener(context, listener));
    if (this.ownsContext) holdWork(context, this.#live !== undefined);
    await context.refresh();
    // The context's multicaster may not have waited for the listener, or may have kept its error.
    await (first ??= this.#refreshed(context));
  }

  /** Makes a context that is not refreshed yet. It is not called for a servlet that is given one. */
  protected createWebApplicationContext(parent: ApplicationContext | undefined): Awaitable<ApplicationContext> {
    const options = withDefaultLocation(this.#options, this.servletName);
    this.#missingModule = missingModule(options, this.servletName);
    return newContext(options.contextId ?? this.servletName, parent, options, this.#live !== undefined);
  }

  /** Gets each new context before its initializers do, to register beans or listeners. */
  protected postProcessWebApplicationContext(_context: ApplicationContext): Awaitable<void> {}

  /** Is called each time that the servlet's context is refreshed, before it serves. An override may be async. */
  protected onRefresh(_context: ApplicationContext): void {}

  /** Is called once, after the first `onRefresh` and before the first request. */
  protected initFrameworkServlet(): Awaitable<void> {}

  /** Ties the request to the current context, calls `doService`, and then publishes a `ServletRequestHandledEvent`. */
  protected processRequest(request: HttpRequest, response: HttpResponse): Awaitable<void>;
  protected async processRequest(request: HttpRequest, response: HttpResponse): Promise<void> {
    this.contextUsageFor(request);
    const startTime = Date.now();
    if (request.dispatcherType === 'REQUEST') CLOCK_OFFSET.set(request, performance.now() - startTime);
    let failure: unknown;
    try {
      await this.doService(request, response);
    } catch (error) {
      throw (failure = error);
    } finally {
      await this.publishRequestHandledEvent(request, response, startTime, failure);
    }
  }

  /**
   * Publishes the event of a client's own request, if anything listens. `startTime` is a value of `Date.now()`, and
   * `error` is one that no resolver handled.
   */
  protected publishRequestHandledEvent(
    request: HttpRequest,
    response: HttpResponse,
    startTime: number,
    error: unknown,
  ): Awaitable<void> {
    const context = this.getContext(request);
    const isWanted = this.#options.publishEvents !== false && request.dispatcherType === 'REQUEST';
    if (!isWanted || !context.hasListeners(ServletRequestHandledEvent)) return;
    const failed = error instanceof ErrorResponseException ? error.status : 500;
    const status = error === undefined ? response.statusCode : failed;
    const time = performance.now() - (CLOCK_OFFSET.get(request) ?? -performance.timeOrigin) - startTime;
    context
      .publishEvent(new ServletRequestHandledEvent(this, request, response, status, time, error))
      .catch((err: unknown) => context.logger.error({ err }, 'A listener of ServletRequestHandledEvent failed'));
  }

  /** The context that the request began on. Through a live refresh, its beans stay alive until the request ends. */
  protected getContext(request: HttpRequest): ApplicationContext {
    return this.contextUsageFor(request).context;
  }

  /** Answers a request, whatever its method. */
  protected abstract doService(request: HttpRequest, response: HttpResponse): Awaitable<void>;

  /** @internal A method such as `TRACE` goes straight to `processRequest`. */
  protected override serviceOtherMethod(request: HttpRequest, response: HttpResponse): Awaitable<void> {
    return this.processRequest(request, response);
  }

  /** @internal */
  get servletOptions(): FrameworkServletOptions {
    return this.#options;
  }

  /** @internal */
  get ownsContext(): boolean {
    return !this.#options.context && this.#options.contextAttribute === undefined;
  }

  /** @internal Like `context`, but it makes none. */
  get currentContext(): ApplicationContext | undefined {
    return this.#starting ?? this.#live?.context ?? (isPromise(this.#prepared) ? undefined : this.#prepared);
  }

  /** @internal The one that new requests get. */
  get liveContext(): ApplicationContext | undefined {
    return this.#live?.context;
  }

  /** @internal A subclass's constructor may not have passed the definition on, so the app gives it again. */
  joinApp(definition: FrameworkServletOptions, observer: ContextObserver): void {
    const own = Object.entries(this.#options).filter(([, value]) => value !== undefined);
    this.#options = { ...definition, ...Object.fromEntries(own) };
    this.#observer = observer;
  }

  /** @internal An app calls it early, so that the root's errors can point to this context's beans. */
  prepareContext(): Awaitable<ApplicationContext> {
    if (!this.#prepared) {
      const { servletContext } = this;
      const { rootContext } = servletContext;
      if (this.#options.context && rootContext) offerParent(this.#options.context, rootContext);
      const made = givenContext(this.#options, servletContext) ?? this.createWebApplicationContext(rootContext);
      this.#prepared = isPromise(made) ? made.then((context) => (this.#prepared = context)) : made;
    }
    return this.#prepared;
  }

  /** @internal Checks the wiring of a context that is new, and creates no bean. */
  async checkContext(context: ApplicationContext): Promise<void> {
    if (context.state !== 'new') return;
    const fromRoot = this.#observer?.beansFor(context) ?? [];
    if (this.#missingModule && (fromRoot.length === 0 || !this.#missingModule.isDefault)) {
      throw this.#missingModule.error;
    }
    context.register(...fromRoot);
    await this.postProcessWebApplicationContext(context);
    for (const initialize of this.#options.contextInitializers ?? []) await initialize(context);
    await context.validate({ postProcessBeanFactory: (registry) => this.completeDefinitions(registry, context) });
    this.#observer?.contextChecked(context);
  }

  /** @internal The context that the request began on. */
  protected contextUsageFor(request: HttpRequest): ContextUsage {
    const live = this.#live;
    const inUse = CONTEXTS_IN_USE.get(request);
    for (let each = inUse; each; each = each.earlier) {
      const { usage } = each;
      if (usage === live || (usage.servlets.has(this) && usage.context.state === 'active')) return usage;
    }

    if (!live) throw this.#illegalState('has not started');
    live.holdFor(request);
    CONTEXTS_IN_USE.set(request, { usage: live, earlier: inUse });
    return live;
  }

  /** @internal Gets the definitions after every factory post-processor, to add to them or to report problems. */
  protected completeDefinitions(_registry: BeanDefinitionRegistry, _context: ApplicationContext): void {}

  /** @internal Waits for whatever `onRefresh` has begun. */
  protected finishRefresh(_context: ApplicationContext): Awaitable<void> {}

  async #initContext(): Promise<void> {
    const context = await this.initWebApplicationContext();
    // An override may have given a context of its own, or the one that is serving.
    if (context === this.#live?.context) this.#starting = undefined;
    else if (context !== this.#starting) await this.#activate(context);
  }

  /** Makes the context that `begin` has refreshed the one that serves. */
  async #start(begin: () => Promise<void>): Promise<void> {
    const old = this.#live;
    const servlets: FrameworkServlet[] = [this];
    try {
      await begin();
      let context = this.#starting ?? old?.context;
      if (!context) throw this.#illegalState('has no context, since its initServletBean made none');
      this.#observer?.contextStarted(context);

      for (const other of (old?.servlets ?? []) as Set<FrameworkServlet>) {
        if (other === this) continue;
        servlets.push(other);
        await other.#follow(context);
      }
      // The owner of a shared context may have replaced it while this servlet was starting.
      for (let next; (next = ContextUsage.of(context).successor); context = next) await this.#follow(next);

      if (old && old.context !== context) old.successor = context;
      for (const servlet of servlets) servlet.#serveFrom(context);
      if (this.ownsContext && context !== old?.context) startWork(context, old?.context);
    } finally {
      for (const other of servlets.slice(1)) other.#starting = undefined;
      await this.#closeUnused();
    }
  }

  #activate(context: ApplicationContext): Promise<void> {
    const isFresh = context.state === 'new' || context.state === 'validated';
    return isFresh ? this.configureAndRefreshWebApplicationContext(context) : this.#refreshed(context);
  }

  async #refreshed(context: ApplicationContext): Promise<void> {
    if (!ContextUsage.of(context).servlets.has(this)) this.#starting = context;
    await this.onRefresh(context);
    await this.finishRefresh(context);
  }

  async #follow(context: ApplicationContext): Promise<void> {
    await this.#refreshed(context);
    this.#observer?.contextStarted(context);
  }

  #serveFrom(context: ApplicationContext): void {
    this.#live = ContextUsage.of(context);
    this.#live.servlets.add(this);
    if (this.#options.publishContext !== false) {
      this.servletContext.attributes.set(`${ServletContext.CONTEXT_ATTRIBUTE}.${this.servletName}`, context);
    }
  }

  /** Forgets the contexts that were made for a start, and closes those that did not go live. */
  async #closeUnused(): Promise<void> {
    const made = [this.#starting, isPromise(this.#prepared) ? undefined : this.#prepared];
    this.#starting = this.#prepared = undefined;
    for (const context of this.ownsContext ? made : []) if (context !== this.#live?.context) await context?.close();
  }

  /** Starts and refreshes run one after another. */
  #inTurn(change: () => Promise<void>): Promise<void> {
    const result = this.#lastChange.then(() => {
      if (this.#destroyed.signal.aborted) throw this.#illegalState('is destroyed');
      return change();
    });
    this.#lastChange = result.catch(() => {});
    return result;
  }

  #illegalState(why: string): MvcError {
    return new MvcError('MVC_ILLEGAL_STATE', `The servlet "${this.servletName}" ${why}.`);
  }
}
