import {
  type AbstractClass,
  andThen,
  type ApplicationContext,
  type Awaitable,
  type BeanDefinitionRegistry,
  type Class,
  isPromise,
  MvcError,
  type Problem,
} from '@mvc/core';
import { handled, visibleBeans, warningsOf } from '@mvc/core/internal';
import { checkControllers } from '../controllers/adapter/check-controllers.js';
import { definesMember } from '../controllers/settings/defines-member.js';
import { unconfigureContext } from '../controllers/settings/mvc-settings.js';
import { configurersWith } from '../controllers/settings/web-mvc-configurer.js';
import type { HttpRequest } from '../http/request/request.js';
import type { HttpResponse } from '../http/response/response.js';
import type { ServletConfig } from '../servlet/init-parameters.js';
import { exchangeOf } from '../servlet/servlet-exchange.js';
import type { UpgradeRoutes } from '../servlet/upgrade-routes.js';
import { dispatchOf, setDispatch, type Strategies } from '../strategies/dispatch-state.js';
import { FlashMapManager } from '../strategies/flash/flash-map.js';
import { HandlerAdapter, HandlerExceptionResolver, HandlerMapping } from '../strategies/handler/contracts.js';
import type { HandlerExecutionChain, RunnableChain } from '../strategies/handler/execution-chain.js';
import { noHandlerFor } from '../strategies/handler/no-handler.js';
import { LocaleResolver } from '../strategies/i18n/locale-resolver.js';
import { ThemeResolver } from '../strategies/i18n/theme-resolver.js';
import { MultipartResolver } from '../strategies/multipart/multipart-resolver.js';
import { markMultipart } from '../strategies/multipart/read-multipart.js';
import { pathMatchingOf } from '../strategies/servlet-settings.js';
import { TEST_OBSERVER } from '../strategies/test-observer.js';
import {
  awaitAttributes,
  type ModelAndView,
  ModelAndViewDefiningException,
} from '../strategies/view/model-and-view.js';
import { RequestToViewNameTranslator, type View, ViewResolver } from '../strategies/view/view.js';
import { Dispatch, guarded } from './dispatch.js';
import type { DispatcherOptions } from './dispatcher-options.js';
import { DispatcherSetup, noAdapter, stillErrors } from './dispatcher-setup.js';
import { askResolvers } from './exception-resolver-composite.js';
import { FrameworkServlet } from './framework-servlet.js';
import { NothingThrown, type ServletSteps } from './handler-run.js';
import { StandardStrategies } from './standard-strategies.js';
import { byName, byType, withControllersFirst } from './strategy-lookup.js';

/** The steps that decide a request's way without running any of the app's handlers. */
export interface RoutingSteps extends ServletSteps {
  getHandler(request: HttpRequest): Awaitable<HandlerExecutionChain | undefined>;
  noHandlerFound(request: HttpRequest, response: HttpResponse): Awaitable<void>;
}

/**
 * The servlet that hands requests to handlers, by way of the strategies that it finds in its own child context.
 * Each step is a protected method under Spring's name. An override of a request step may be async.
 */
export class DispatcherServlet extends FrameworkServlet {
  readonly #setups = new WeakMap<ApplicationContext, DispatcherSetup>();
  readonly #standard = new WeakMap<ApplicationContext, StandardStrategies>();
  /** @internal What the check of its controllers could not decide without beans. */
  leftOutOfCheck: readonly string[] = [];
  /** @internal They are the servlet's own, overrides included. */
  readonly routingSteps: RoutingSteps = {
    getHandler: (request) => this.getHandler(request),
    noHandlerFound: (request, response) => this.noHandlerFound(request, response),
    getHandlerAdapter: (handler, request) => this.getHandlerAdapter(handler, request),
    getLastModified: (request) => this.getLastModified(request),
  };
  /** What async overrides of the steps of the start have begun. */
  readonly #unfinishedSteps: unknown[] = [];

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
    this.#finishLater(this.initStrategies(context));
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
    const standard = this.#standardIn(context);
    const isOwn = this.servletOptions.multipart !== undefined && !standard.isLeftToBeans(MultipartResolver);
    const bean = isOwn && !this.ownsContext ? undefined : byName(context, MultipartResolver, 'multipartResolver');
    return bean ?? (isOwn ? standard.newMultipartResolver() : undefined);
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
    return this.#standardIn(context).withOptions(HandlerMapping, mappings);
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
    const standard = this.#standardIn(context);
    const isDeclared = found && found.some((each) => each !== standard.defaultViewResolver);
    return standard.withOptions(ViewResolver, isDeclared ? found : this.getDefaultStrategies(context, ViewResolver));
  }

  /** The bean named `flashMapManager`, or else the default. */
  protected initFlashMapManager(context: ApplicationContext): FlashMapManager {
    return byName(context, FlashMapManager, 'flashMapManager') ?? this.#defaultStrategy(context, FlashMapManager);
  }

  /** Makes the strategies of a kind that the app declares none of. */
  protected getDefaultStrategies<T>(context: ApplicationContext, type: AbstractClass<T>): T[] {
    return this.#standardIn(context).defaults(type);
  }

  /** Gives the request its context, its strategies and its flash attributes, and calls `doDispatch`. */
  protected doService(request: HttpRequest, response: HttpResponse): Awaitable<void>;
  protected async doService(request: HttpRequest, response: HttpResponse): Promise<void> {
    const { context, endlessStreams } = this.contextUsageFor(request);
    const setup = this.#setups.get(context);
    if (!setup) throw this.#notStarted();

    const outer = dispatchOf(request);
    const dispatch = new Dispatch(setup, this.routingSteps, endlessStreams, request, response);
    dispatch.begin();
    try {
      // A forward, an include or an error page has the flash attributes of the dispatch around it.
      const { flashMapManager } = setup.strategies;
      dispatch.inputFlashMap = outer ? outer.inputFlashMap : await flashMapManager.retrieveAndUpdate(request, response);
    } catch (error) {
      return await this.processDispatchResult(
        request,
        response,
        undefined,
        undefined,
        error ?? new NothingThrown(error),
      );
    }

    let unresolved: unknown;
    try {
      await this.doDispatch(request, response);
    } catch (error) {
      throw (unresolved = error);
    } finally {
      // An override may have left out triggerAfterCompletion.
      await dispatch.run.completeInterceptors(unresolved);
      dispatch.log('Completed', response.statusCode);
      if (outer) setDispatch(request, outer);
    }
  }

  /**
   * Handles one request: it finds the handler, runs the interceptors and the handler, and renders the view or the
   * error. A subclass may copy it, since it uses nothing that a subclass lacks.
   */
  protected async doDispatch(request: HttpRequest, response: HttpResponse): Promise<void> {
    let chain, modelAndView, failure, unresolved;
    try {
      try {
        await this.checkMultipart(request);
        chain = await this.getHandler(request);
        if (!chain) return await this.noHandlerFound(request, response);
        const adapter = await this.getHandlerAdapter(chain.handler, request);
        if (!(await chain.applyPreHandle(request, response))) return;
        modelAndView = await adapter.handle(request, response, chain.handler);
        await this.applyDefaultViewName(request, modelAndView);
        await chain.applyPostHandle(request, response, modelAndView);
      } catch (error) {
        failure = error ?? new Error('undefined was thrown.');
      }
      await this.processDispatchResult(request, response, chain, modelAndView, failure);
    } catch (error) {
      throw (unresolved = error);
    } finally {
      await chain?.triggerAfterCompletion(request, response, unresolved);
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

  /**
   * Asks each mapping in turn. The servlet's interceptors and CORS settings apply to whatever this gives. An override may
   * return a plain `{ handler, interceptors }`: whoever calls it gets a chain with its methods all the same.
   */
  // The compiler checks an override against the second form alone, because the first is generic.
  protected getHandler<Chain extends RunnableChain = RunnableChain>(
    request: HttpRequest,
  ): Awaitable<NoInfer<Chain> | undefined>;
  protected getHandler(request: HttpRequest): Awaitable<HandlerExecutionChain | undefined>;
  protected getHandler(request: HttpRequest): Awaitable<HandlerExecutionChain | undefined> {
    return Dispatch.of(request).askMappings();
  }

  /** Throws a `NoHandlerFoundException`, which the exception resolvers get, or a 426 at the path of a socket. An override may answer instead. */
  protected noHandlerFound(request: HttpRequest, response: HttpResponse): Awaitable<void> {
    const notFound = noHandlerFor(request, request.target.requestURI);
    if (this.servletOptions.throwExceptionIfNoHandlerFound !== false) throw notFound;
    response.fail(notFound);
  }

  /**
   * The first adapter that supports the handler. This, and any override of it, gives a proxy of the adapter.
   * Its `handle` applies `synchronizeOnSession` and `handlerTimeout`, and refuses to skip `applyPreHandle`.
   */
  protected getHandlerAdapter(handler: unknown, request: HttpRequest): Awaitable<HandlerAdapter> {
    for (const adapter of Dispatch.of(request).strategies.handlerAdapters) {
      if (adapter.supports(handler)) return guarded(adapter);
    }
    throw noAdapter(handler);
  }

  /** Asks the `viewNameTranslator` for a name, if the handler has returned a model with no view. */
  protected applyDefaultViewName(request: HttpRequest, modelAndView: ModelAndView | undefined): Awaitable<void>;
  protected async applyDefaultViewName(request: HttpRequest, modelAndView: ModelAndView | undefined): Promise<void> {
    if (modelAndView && modelAndView.view === undefined) {
      modelAndView.view = await Dispatch.of(request).strategies.viewNameTranslator.getViewName(request);
    }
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
    const { locale } = request;
    const view = typeof given === 'string' ? await this.resolveViewName(given, locale, request) : given;
    if (!view) throw noSuchView(given as string | undefined, request, dispatch.strategies.viewResolvers);

    const { model, status } = modelAndView;
    await awaitAttributes(model);
    const variables = view.exposePathVariables === false ? undefined : dispatch.pathVariables;
    if (status !== undefined) response.status(status);
    if (view.contentType && !response.getHeader('content-type')) response.header('content-type', view.contentType);
    if (!response.getHeader('content-language')) response.header('content-language', locale);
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

  /** @internal */
  get requiredSetup(): DispatcherSetup {
    const setup = this.currentSetup;
    if (!setup) throw this.#notStarted();
    return setup;
  }

  /** @internal Absent until `initStrategies` has run for the current context. */
  get currentSetup(): DispatcherSetup | undefined {
    const context = this.currentContext;
    return context && this.#setups.get(context);
  }

  /** @internal */
  override get upgradeRoutes(): UpgradeRoutes | undefined {
    return (this.liveContext && this.#setups.get(this.liveContext))?.upgradeRoutes;
  }

  /** @internal A context that is starting counts beside the one that serves. */
  override get mayUpgrade(): boolean {
    return this.upgradeRoutes?.isEmpty === false || !this.currentSetup?.upgradeRoutes.isEmpty;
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

  /**
   * @internal Version 0.2 left some checks out for a servlet with its own version of certain steps. They now run for
   * every servlet. This only gives their findings the level of `strict` at which such a program still starts.
   */
  withReleasedLevel(problems: readonly Problem[], ...steps: string[]): readonly Problem[] {
    const step = steps.find((each) => definesMember(this.constructor as Class, each, DispatcherServlet));
    if (!step) return problems;
    const Note = `The check cannot see what ${this.constructor.name}.${step} does.`;
    return problems.map((each) => ({ ...each, since: '0.3', details: { ...each.details, Note } }));
  }

  /** @internal The servlet's own `getLastModified` is asked by `applyPreHandle`, after the guards. */
  protected override lastModifiedAtEntry(): undefined {}

  /** @internal Whichever versions of these two steps a subclass has, their results are ready for any `doDispatch`. */
  override configure(config: ServletConfig): void {
    super.configure(config);
    const [getHandler, getHandlerAdapter] = [this.getHandler.bind(this), this.getHandlerAdapter.bind(this)];
    this.getHandler = (request: HttpRequest) =>
      andThen(getHandler(request), (chain) => Dispatch.of(request).noteChain(chain));
    this.getHandlerAdapter = (handler, request) =>
      andThen(getHandlerAdapter(handler, request), (adapter) => Dispatch.of(request).noteAdapter(adapter, handler));
  }

  /** @internal */
  protected override completeDefinitions(registry: BeanDefinitionRegistry, context: ApplicationContext): void {
    const standard = this.#standardIn(context);
    standard.registerNamedBeans(registry);
    if (this.servletOptions.enableWebMvc ?? this.ownsContext) {
      standard.registerAll(registry, (kind) => this.getDefaultStrategies(context, kind));
    }
    const { problems, leftOut } = checkControllers(context);
    for (const problem of problems) registry.report(problem);
    this.leftOutOfCheck = leftOut;
  }

  /** @internal */
  protected override async finishRefresh(context: ApplicationContext): Promise<void> {
    while (this.#unfinishedSteps.length > 0) await Promise.all(this.#unfinishedSteps.splice(0));
    if (this.#setups.get(context)) return;
    const problem: Problem = {
      code: 'MVC_ILLEGAL_STATE',
      message: `The servlet "${this.servletName}" has no strategies, so every request will fail.`,
      details: { Fix: 'Call super in its onRefresh and its initStrategies, or extend FrameworkServlet instead.' },
    };
    warningsOf(context).raiseNow(context.id, ...this.withReleasedLevel([problem], 'processRequest', 'doService'));
  }

  /** The start takes the step's failure, but perhaps only after an async `onRefresh` has ended. */
  #finishLater(step: unknown): void {
    this.#unfinishedSteps.push(handled(step));
  }

  #standardIn(context: ApplicationContext): StandardStrategies {
    const standard = this.#standard.get(context) ?? new StandardStrategies(context, this.servletOptions);
    this.#standard.set(context, standard);
    return standard;
  }

  /** An `init…` method that is async gives a promise, and the start then waits for it. */
  #useStrategies(context: ApplicationContext, strategies: Strategies): void {
    if (Object.values(strategies).some(isPromise)) {
      const entries = Object.entries(strategies).map(async ([name, found]) => [name, await found]);
      this.#finishLater(Promise.all(entries).then((all) => this.#useStrategies(context, Object.fromEntries(all))));
      return;
    }
    const setup = new DispatcherSetup(context, strategies, this.servletOptions, (problems) =>
      stillErrors(this.withReleasedLevel(problems, 'getHandlerAdapter'), context),
    );
    this.#finishLater(Promise.all(setup.preparing.splice(0)));
    this.#setups.set(context, setup);
  }

  #defaultStrategy<T>(context: ApplicationContext, type: AbstractClass<T>): T {
    const [strategy] = this.getDefaultStrategies(context, type);
    if (!strategy) {
      throw new MvcError('MVC_NO_SUCH_BEAN', `getDefaultStrategies gave no ${type.name}, and the servlet needs one.`);
    }
    return strategy;
  }

  /** The error is thrown again when the response is too far along to change. */
  async #renderError(request: HttpRequest, response: HttpResponse, handler: unknown, error: unknown): Promise<void> {
    exchangeOf(request).firstError ??= error;
    if (request.dispatcherType !== 'INCLUDE' && !response.reset()) throw error;
    const dispatch = Dispatch.of(request);
    dispatch.producibleTypes = undefined;
    dispatch.run.isPastHandler = true;
    const modelAndView =
      error instanceof ModelAndViewDefiningException
        ? viewToRender(error.modelAndView, response)
        : await this.processHandlerException(
            request,
            response,
            handler,
            error instanceof NothingThrown ? error.thrown : error,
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
