import {
  type AbstractClass,
  type ApplicationContext,
  type Awaitable,
  type BeanDefinitionRegistry,
  MvcError,
} from '@mvc/core';
import { isPromise, visibleBeans, warningsOf } from '@mvc/core/internal';
import { checkControllers } from '../controllers/adapter/check-controllers.js';
import { configureContext, unconfigureContext } from '../controllers/settings/mvc-settings.js';
import { configurersWith } from '../controllers/settings/web-mvc-configurer.js';
import { NoHandlerFoundException } from '../http/errors/exceptions.js';
import type { HttpRequest } from '../http/request/request.js';
import type { HttpResponse } from '../http/response/response.js';
import { exchangeOf } from '../servlet/servlet-exchange.js';
import { dispatchOf, type DispatchState, setDispatch, type Strategies } from '../strategies/dispatch-state.js';
import { FlashMapManager } from '../strategies/flash/flash-map.js';
import {
  HandlerAdapter,
  HandlerExceptionResolver,
  HandlerExecutionChain,
  HandlerMapping,
} from '../strategies/handler/contracts.js';
import { LocaleResolver } from '../strategies/i18n/locale-resolver.js';
import { ThemeResolver } from '../strategies/i18n/theme-resolver.js';
import { MultipartResolver } from '../strategies/multipart/multipart-resolver.js';
import { markMultipart } from '../strategies/multipart/read-multipart.js';
import { pathMatchingOf } from '../strategies/servlet-settings.js';
import { TEST_OBSERVER } from '../strategies/test-observer.js';
import { type ModelAndView, ModelAndViewDefiningException } from '../strategies/view/model-and-view.js';
import { RequestToViewNameTranslator, type View, ViewResolver } from '../strategies/view/view.js';
import { Dispatch } from './dispatch.js';
import type { DispatcherOptions } from './dispatcher-options.js';
import { DispatcherSetup, noAdapter } from './dispatcher-setup.js';
import { askResolvers } from './exception-resolver-composite.js';
import { FrameworkServlet } from './framework-servlet.js';
import { optionMultipartResolver, withOptionMappings, withOptionViews } from './option-strategies.js';
import { beansFromOptions, registerStandardBeans, withControllersFirst } from './standard-beans.js';
import { byName, byType, DEFAULT_STRATEGIES } from './strategy-lookup.js';

/** The steps that decide a request's way without running any of the app's handlers. */
export interface RoutingSteps {
  readonly setup: DispatcherSetup;
  getHandler(request: HttpRequest): Awaitable<HandlerExecutionChain | undefined>;
  noHandlerFound(request: HttpRequest, response: HttpResponse): Awaitable<void>;
  getHandlerAdapter(handler: unknown, request: HttpRequest): Awaitable<HandlerAdapter>;
}

/**
 * The servlet that hands requests to handlers, by way of the strategies that it finds in its own child context.
 * Each step is a protected method under Spring's name. An override of a request step may be async.
 */
export class DispatcherServlet extends FrameworkServlet {
  readonly #setups = new WeakMap<ApplicationContext, DispatcherSetup>();
  /** The contexts that this servlet has registered the beans of its options in. */
  readonly #completed = new WeakSet<ApplicationContext>();

  /** What async overrides of the steps of the start have begun. */
  readonly #unfinishedSteps: Promise<unknown>[] = [];

  /** In an app, any option that is not given here is taken from the servlet's definition. */
  constructor(options: DispatcherOptions = {}) {
    super(options);
  }

  /** What `initStrategies` found. In a request step, `RequestContextUtils.getStrategies` gives those of the request. */
  get strategies(): Strategies {
    const setup = this.currentSetup ?? (this.liveContext && this.#setups.get(this.liveContext));
    if (!setup) throw this.#notStarted();
    return setup.strategies;
  }

  override async destroy(): Promise<void> {
    const context = this.currentContext;
    await super.destroy();
    if (context && !this.ownsContext) unconfigureContext(context, this.servletOptions);
  }

  /** Calls `initStrategies`. An override may be async, and must call this one. */
  protected override onRefresh(context: ApplicationContext): void {
    const result: unknown = this.initStrategies(context);
    if (isPromise(result)) this.#finishLater(result);
  }

  /** Finds the nine strategies, and has each handler that is known prepared by its adapter. */
  protected initStrategies(context: ApplicationContext): void {
    this.#useStrategies(context, {
      multipartResolver: this.initMultipartResolver(context),
      localeResolver: this.initLocaleResolver(context),
      themeResolver: this.initThemeResolver(context),
      handlerMappings: this.initHandlerMappings(context),
      handlerAdapters: this.initHandlerAdapters(context),
      handlerExceptionResolvers: this.initHandlerExceptionResolvers(context),
      viewNameTranslator: this.initRequestToViewNameTranslator(context),
      viewResolvers: this.initViewResolvers(context),
      flashMapManager: this.initFlashMapManager(context),
    });
  }

  /** The bean named `multipartResolver`. Without one, no upload is read. */
  protected initMultipartResolver(context: ApplicationContext): MultipartResolver | undefined {
    const { multipart } = this.servletOptions;
    if (multipart !== undefined && this.#lacksStandardBeans(context)) return optionMultipartResolver(multipart);
    return byName(context, MultipartResolver, 'multipartResolver');
  }

  /** The bean named `localeResolver`, or else the default. */
  protected initLocaleResolver(context: ApplicationContext): LocaleResolver {
    return byName(context, LocaleResolver, 'localeResolver') ?? this.#defaultStrategy(context, LocaleResolver);
  }

  /** The bean named `themeResolver`, or else the default. */
  protected initThemeResolver(context: ApplicationContext): ThemeResolver {
    return byName(context, ThemeResolver, 'themeResolver') ?? this.#defaultStrategy(context, ThemeResolver);
  }

  /** Every such bean of the context and its ancestors, in order, or else the defaults. */
  protected initHandlerMappings(context: ApplicationContext): readonly HandlerMapping[] {
    const found = byType(context, HandlerMapping, 'handlerMapping', this.servletOptions.detectAllHandlerMappings);
    const mappings = found ? withControllersFirst(found) : this.getDefaultStrategies(context, HandlerMapping);
    return this.#lacksStandardBeans(context) ? withOptionMappings(mappings, this.servletOptions) : mappings;
  }

  /** Every such bean of the context and its ancestors, in order, or else the defaults. */
  protected initHandlerAdapters(context: ApplicationContext): readonly HandlerAdapter[] {
    const found = byType(context, HandlerAdapter, 'handlerAdapter', this.servletOptions.detectAllHandlerAdapters);
    return found ?? this.getDefaultStrategies(context, HandlerAdapter);
  }

  /** Every such bean of the context and its ancestors, in order, or else the defaults. */
  protected initHandlerExceptionResolvers(context: ApplicationContext): readonly HandlerExceptionResolver[] {
    const found = byType(
      context,
      HandlerExceptionResolver,
      'handlerExceptionResolver',
      this.servletOptions.detectAllHandlerExceptionResolvers,
    );
    return found ?? this.getDefaultStrategies(context, HandlerExceptionResolver);
  }

  /** The bean named `viewNameTranslator`, or else the default. */
  protected initRequestToViewNameTranslator(context: ApplicationContext): RequestToViewNameTranslator {
    return (
      byName(context, RequestToViewNameTranslator, 'viewNameTranslator') ??
      this.#defaultStrategy(context, RequestToViewNameTranslator)
    );
  }

  /** Every such bean of the context and its ancestors, in order, or else the defaults. */
  protected initViewResolvers(context: ApplicationContext): readonly ViewResolver[] {
    const found = byType(context, ViewResolver, 'viewResolver', this.servletOptions.detectAllViewResolvers);
    const resolvers = found ?? this.getDefaultStrategies(context, ViewResolver);
    return this.#completed.has(context) ? resolvers : withOptionViews(resolvers, this.servletOptions, context);
  }

  /** The bean named `flashMapManager`, or else the default. */
  protected initFlashMapManager(context: ApplicationContext): FlashMapManager {
    return byName(context, FlashMapManager, 'flashMapManager') ?? this.#defaultStrategy(context, FlashMapManager);
  }

  /** Makes the strategies of a kind that the app declares none of. */
  protected getDefaultStrategies<T>(context: ApplicationContext, type: AbstractClass<T>): T[] {
    return (DEFAULT_STRATEGIES.get(type) ?? []).map((each) => context.createBean(each) as T);
  }

  /** Gives the request its context, its strategies and its flash attributes, and calls `doDispatch`. */
  protected doService(request: HttpRequest, response: HttpResponse): Awaitable<void> {
    const { context, endlessStreams } = this.contextUsageFor(request);
    const setup = this.#setups.get(context);
    if (!setup) throw this.#notStarted();

    const outer = dispatchOf(request);
    const dispatch = new Dispatch(setup, endlessStreams, request, response);
    dispatch.begin();
    if (outer) return this.#dispatchInside(outer, dispatch);
    const retrieving = dispatch.retrieveFlashMap();
    if (retrieving) return this.#dispatchAfter(retrieving, dispatch);
    const dispatching = this.doDispatch(request, response);
    // The standard method often runs to its end at once. Waiting for its promise would add a fiftieth to such a request.
    return dispatch.hasSucceeded && this.doDispatch === STANDARD_DO_DISPATCH ? undefined : dispatching;
  }

  /**
   * Handles one request: it finds the handler, runs the interceptors and the handler, and renders the view or the
   * error.
   */
  protected async doDispatch(request: HttpRequest, response: HttpResponse): Promise<void> {
    const dispatch = Dispatch.of(request);
    let chain: HandlerExecutionChain | undefined;
    let modelAndView: ModelAndView | undefined;
    let handlingError: unknown;
    let unresolvedError: unknown;
    let step;
    try {
      try {
        if (isPromise((step = this.checkMultipart(request)))) await step;
        chain = (step = this.getHandler(request)) instanceof HandlerExecutionChain ? step : await step;
        if (!chain) return await this.noHandlerFound(request, response);
        if (!dispatch.admits(chain)) return;

        const { handler } = chain;
        if (isPromise((step = dispatch.setup.guard?.authorize(request, handler)))) await step;
        const adapter = (step = this.getHandlerAdapter(handler, request)) instanceof HandlerAdapter ? step : await step;
        dispatch.log('Adapted by', adapter);
        if ((step = dispatch.readParts(adapter, handler))) await step;

        const passes = isPromise((step = dispatch.applyPreHandle(chain))) ? await step : step;
        // The interceptors come first, so that a 304 tells nothing to a client that they would turn away.
        if (!passes || (adapter.getLastModified && (await dispatch.isNotModified(adapter, handler)))) return;

        if ((step = dispatch.readLazyParts(adapter, handler))) await step;
        modelAndView = (isPromise((step = dispatch.handle(adapter, handler))) ? await step : step) ?? undefined;
        if ((step = response.finishSending())) await step;
        if (modelAndView && modelAndView.view === undefined) await dispatch.applyDefaultViewName(modelAndView);
        if (isPromise((step = dispatch.applyPostHandle(modelAndView)))) await step;
      } catch (error) {
        handlingError = asError(error);
      }
      if (isPromise((step = this.processDispatchResult(request, response, chain, modelAndView, handlingError)))) {
        await step;
      }
    } catch (error) {
      unresolvedError = asError(error);
      throw unresolvedError;
    } finally {
      if (isPromise((step = dispatch.complete(unresolvedError)))) await step;
    }
  }

  /**
   * Notes whether the request is multipart. Its parts are read later: before the interceptors, or earlier if a mapping
   * may need them.
   */
  protected checkMultipart(request: HttpRequest): Awaitable<void> {
    const resolver = Dispatch.of(request).strategies.multipartResolver;
    if (resolver?.isMultipart(request)) markMultipart(request, resolver);
  }

  /** Asks each mapping in turn. The servlet's interceptors and CORS settings apply to whatever this gives. */
  protected getHandler(request: HttpRequest): Awaitable<HandlerExecutionChain | undefined> {
    return Dispatch.of(request).askMappings();
  }

  /** Throws a `NoHandlerFoundException`, which the exception resolvers get. An override may answer instead. */
  protected noHandlerFound(request: HttpRequest, response: HttpResponse): Awaitable<void> {
    const notFound = new NoHandlerFoundException(request.method, request.target.requestURI);
    if (this.servletOptions.throwExceptionIfNoHandlerFound !== false) throw notFound;
    response.fail(notFound);
  }

  /** The first adapter that supports the handler. */
  protected getHandlerAdapter(handler: unknown, request: HttpRequest): Awaitable<HandlerAdapter> {
    for (const adapter of Dispatch.of(request).strategies.handlerAdapters) {
      if (adapter.supports(handler)) return adapter;
    }
    throw noAdapter(handler);
  }

  /** Renders the handler's view or, when `error` is not `undefined`, the view that the error is resolved to. */
  protected processDispatchResult(
    request: HttpRequest,
    response: HttpResponse,
    chain: HandlerExecutionChain | undefined,
    modelAndView: ModelAndView | undefined,
    error: unknown,
  ): Awaitable<void> {
    if (error !== undefined) return this.#renderError(request, response, chain?.handler, error);
    return modelAndView && this.render(modelAndView, request, response);
  }

  /**
   * Asks each exception resolver in turn. Returns `undefined` when one has written the response itself. Throws the
   * error again when none handles it.
   */
  protected async processHandlerException(
    request: HttpRequest,
    response: HttpResponse,
    handler: unknown,
    error: unknown,
  ): Promise<ModelAndView | undefined> {
    const dispatch = Dispatch.of(request);
    const resolved = await askResolvers(
      dispatch.strategies.handlerExceptionResolvers,
      request,
      response,
      handler,
      error,
    );
    if (!resolved) throw error;
    dispatch.log('Resolved', error);
    return viewToRender(resolved, response);
  }

  /** Finds the view, by asking for a name first if there is none, and renders it. */
  protected async render(modelAndView: ModelAndView, request: HttpRequest, response: HttpResponse): Promise<void> {
    const dispatch = Dispatch.of(request);
    dispatch.log('Rendering', modelAndView.view);
    if (request.dispatcherType === 'REQUEST') TEST_OBSERVER.get(request)?.rendering(modelAndView);

    const given = modelAndView.view ?? (await dispatch.strategies.viewNameTranslator.getViewName(request));
    const view = typeof given === 'string' ? await this.resolveViewName(given, request.locale, request) : given;
    if (!view) throw noSuchView(given as string | undefined, request, dispatch.strategies.viewResolvers);

    const { model, status } = modelAndView;
    const variables = view.exposePathVariables === false ? undefined : dispatch.pathVariables;
    if (status !== undefined) response.status(status);
    if (view.contentType && !response.getHeader('content-type')) response.header('content-type', view.contentType);
    await view.render(variables ? { ...variables, ...model } : model, request, response);
  }

  /** Asks each view resolver in turn. */
  protected async resolveViewName(name: string, locale: string, request: HttpRequest): Promise<View | undefined> {
    for (const resolver of Dispatch.of(request).strategies.viewResolvers) {
      const view = await resolver.resolveViewName(name, locale, request);
      if (view) return view;
    }
    return undefined;
  }

  /** @internal */
  override get servletOptions(): DispatcherOptions {
    return super.servletOptions;
  }

  /** @internal Absent until `initStrategies` has run for the current context. */
  get currentSetup(): DispatcherSetup | undefined {
    const context = this.currentContext;
    return context && this.#setups.get(context);
  }

  /** @internal */
  override addErrorHeaders(request: HttpRequest, response: HttpResponse): void {
    const setup = this.liveContext && this.#setups.get(this.liveContext);
    setup?.policies.addCorsToError(request, response);
  }

  /** @internal Until a lazy servlet has started, a configurer that could say so counts as saying so. */
  override get mayIgnoreCase(): boolean {
    const { liveContext, currentContext } = this;
    if (liveContext) return pathMatchingOf(liveContext).ignoresCase;
    if (!currentContext || !this.ownsContext || pathMatchingOf(currentContext).ignoresCase) return true;
    return configurersWith(visibleBeans(currentContext), 'configure').length > 0;
  }

  /** @internal For explaining a request. They are the servlet's own, overrides included. */
  get routingSteps(): RoutingSteps {
    const setup = this.currentSetup;
    if (!setup) throw this.#notStarted();
    return {
      setup,
      getHandler: (request) => this.getHandler(request),
      noHandlerFound: (request, response) => this.noHandlerFound(request, response),
      getHandlerAdapter: (handler, request) => this.getHandlerAdapter(handler, request),
    };
  }

  /** @internal */
  protected override completeDefinitions(registry: BeanDefinitionRegistry, context: ApplicationContext): void {
    const options = this.servletOptions;
    configureContext(context, options);
    this.#completed.add(context);
    registry.register(...beansFromOptions(options, context));
    if (options.enableWebMvc ?? this.ownsContext) {
      registerStandardBeans(registry, context, options, {
        areCustom: overrides(this, 'getDefaultStrategies'),
        get: (type) => this.getDefaultStrategies(context, type),
      });
    }
    for (const problem of checkControllers(context)) registry.report(problem);
  }

  /** @internal */
  protected override async finishRefresh(context: ApplicationContext): Promise<void> {
    while (this.#unfinishedSteps.length > 0) await Promise.all(this.#unfinishedSteps.splice(0));
    if (this.#setups.get(context) || overrides(this, 'processRequest', 'doService')) return;
    warningsOf(context).raiseNow(context.id, {
      code: 'MVC_ILLEGAL_STATE',
      message: `The servlet "${this.servletName}" has no strategies, so every request will fail.`,
      details: { Fix: 'Call super in its onRefresh and its initStrategies.' },
    });
  }

  #finishLater(step: Promise<unknown>): void {
    this.#unfinishedSteps.push(step);
    // The start takes its failure, but perhaps only after an async `onRefresh` has ended.
    step.then(undefined, () => {});
  }

  /** An `init…` method that is async gives a promise, and the start then waits for it. */
  #useStrategies(context: ApplicationContext, strategies: Strategies): void {
    if (Object.values(strategies).some(isPromise)) {
      const entries = Object.entries(strategies).map(async ([name, found]) => [name, await found]);
      this.#finishLater(Promise.all(entries).then((all) => this.#useStrategies(context, Object.fromEntries(all))));
      return;
    }
    const setup = new DispatcherSetup(context, strategies, this.servletOptions, overrides(this, 'getHandlerAdapter'));
    this.#setups.set(context, setup);
  }

  #defaultStrategy<T>(context: ApplicationContext, type: AbstractClass<T>): T {
    const [strategy] = this.getDefaultStrategies(context, type);
    if (!strategy) {
      throw new MvcError('MVC_NO_SUCH_BEAN', `getDefaultStrategies gave no ${type.name}, and the servlet needs one.`);
    }
    return strategy;
  }

  #lacksStandardBeans(context: ApplicationContext): boolean {
    return !this.ownsContext && !(this.#completed.has(context) && this.servletOptions.enableWebMvc);
  }

  /** A forward, an include or an error page has the flash attributes of the dispatch around it. */
  async #dispatchInside(outer: DispatchState, dispatch: Dispatch): Promise<void> {
    dispatch.inputFlashMap = outer.inputFlashMap;
    try {
      await this.doDispatch(dispatch.request, dispatch.response);
    } finally {
      setDispatch(dispatch.request, outer);
    }
  }

  async #dispatchAfter(retrievingFlashMap: Promise<unknown>, { request, response }: Dispatch): Promise<void> {
    try {
      await retrievingFlashMap;
    } catch (error) {
      return await this.processDispatchResult(request, response, undefined, undefined, asError(error));
    }
    await this.doDispatch(request, response);
  }

  /** The error is thrown again when the response is too far along to change. */
  async #renderError(request: HttpRequest, response: HttpResponse, handler: unknown, error: unknown): Promise<void> {
    exchangeOf(request).firstError ??= error;
    if (request.dispatcherType !== 'INCLUDE' && !response.reset()) throw error;
    Dispatch.of(request).producibleTypes = undefined;
    const modelAndView =
      error instanceof ModelAndViewDefiningException
        ? viewToRender(error.modelAndView, response)
        : await this.processHandlerException(
            request,
            response,
            handler,
            error instanceof ThrownUndefined ? undefined : error,
          );
    if (modelAndView) await this.render(modelAndView, request, response);
  }

  #notStarted(): MvcError {
    return new MvcError(
      'MVC_ILLEGAL_STATE',
      `The servlet "${this.servletName}" has not started, or has not called initStrategies.`,
    );
  }
}

const STANDARD_DO_DISPATCH: unknown = Reflect.get(DispatcherServlet.prototype, 'doDispatch');

/** Whether a subclass has its own version of any of these steps. */
export function overrides(servlet: DispatcherServlet, ...steps: string[]): boolean {
  return steps.some((step) => Reflect.get(servlet, step) !== Reflect.get(DispatcherServlet.prototype, step));
}

/** To the steps and the interceptors, `undefined` means "no error". This stands in for it when it is thrown. */
class ThrownUndefined extends Error {}

function asError(thrown: unknown): unknown {
  return thrown === undefined ? new ThrownUndefined('undefined was thrown.') : thrown;
}

/** An empty one says that the response is complete, but for its status. */
function viewToRender(modelAndView: ModelAndView, response: HttpResponse): ModelAndView | undefined {
  if (!modelAndView.isEmpty) return modelAndView;
  if (modelAndView.status) response.status(modelAndView.status);
  return undefined;
}

function noSuchView(name: string | undefined, request: HttpRequest, resolvers: readonly ViewResolver[]): MvcError {
  const asked = resolvers.map((resolver) => resolver.constructor.name).join(', ');
  return new MvcError(
    'MVC_NO_SUCH_VIEW',
    `The servlet "${request.servletName}" has no view "${name ?? ''}". It asked ${asked}. ` +
      'Correct the name, add the template, or use @ResponseBody() if the handler returns data.',
  );
}
