import { type ApplicationContext, type Class, type Logger, MvcError, type Problem, StartupError } from '@mvc/core';
import { isSubclass, problemsOf, sortByOrder } from '@mvc/core/internal';
import { warnOfIgnoredBeans, warnOfRepeatedPrefix } from './checks/bean-checks.js';
import type { DispatcherOptions } from '../dispatcher/dispatcher-options.js';
import { DispatcherServlet } from '../dispatcher/dispatcher-servlet.js';
import { DEFAULT_LIMITS } from '../http/limits.js';
import type { HttpRequest } from '../http/request.js';
import { Explainer } from './inspection/explainer.js';
import { accessLog, createLogger } from '../servlet/server/logging.js';
import { ErrorResponder } from '../servlet/error-responder.js';
import type { HttpServlet } from '../servlet/http-servlet.js';
import { ServletContainer } from '../servlet/servlet-container.js';
import { ServletContext, type ServletContextListener } from '../servlet/servlet-context.js';
import { ServletHolder } from '../servlet/servlet-holder.js';
import { ServletMapper } from '../servlet/servlet-mapper.js';
import { urlPatterns } from '../servlet/url-pattern.js';
import { DISPATCHER } from './config/dispatcher-keys.js';
import { startFilters } from './filters.js';
import { RootContext } from './root-context.js';
import type { ServletDefinition, WebAppConfig } from './web-app-config.js';

/** An app without its server: the root context, listeners, filters and servlets, started in that order and stopped in reverse. */
export class Deployment {
  readonly logger: Logger;
  readonly servletContext: ServletContext;
  readonly root: RootContext;
  readonly holders = new Map<string, ServletHolder>();
  /** See each request as it arrives. */
  readonly observers: ((request: HttpRequest) => void)[] = [];
  /** Present once it has started. */
  explainer!: Explainer;
  readonly #dispatchers = new Map<string, DispatcherServlet>();
  readonly #stops: (() => unknown)[] = [];

  constructor(readonly config: WebAppConfig) {
    const { root, logging = {}, contextPath, initParams } = config;
    this.logger = root?.logger ?? createLogger(logging);
    this.servletContext = new ServletContext(contextPath, initParams as Record<string, string>);
    this.root = new RootContext(config, this.servletContext, this.logger);
    if (logging.accessLog) this.observers.push(accessLog(this.logger));
    for (const definition of config.servlets) {
      const type = definition.class ?? DispatcherServlet;
      if (!isSubclass(type, DispatcherServlet)) continue;
      const dispatcher = this.#configured(
        new (type as new (options: DispatcherOptions) => DispatcherServlet)(definition),
        definition,
      );
      this.#dispatchers.set(definition.name, dispatcher);
      if (definition.contextAttribute === undefined) dispatcher.prepareContext();
    }
  }

  /** Checks every context, and creates no application bean. Gives the contexts, the root first. */
  async check(): Promise<ApplicationContext[]> {
    await this.#checkRoot();
    return [this.root.context, ...(await this.#checkServlets())];
  }

  /** If it fails, what had started is stopped. */
  async start(isGuest: boolean): Promise<ServletContainer> {
    try {
      return await this.#start(isGuest);
    } catch (error) {
      await this.stop();
      throw error;
    }
  }

  async stop(): Promise<void> {
    for (let stop = this.#stops.pop(); stop; stop = this.#stops.pop()) {
      try {
        await stop();
      } catch (err) {
        this.logger.warn({ err }, 'A part of the application failed to stop');
      }
    }
    this.root.currentRequest.disable();
    this.root.availability.current = 'closed';
  }

  async #start(isGuest: boolean): Promise<ServletContainer> {
    const { config, logger, servletContext, root } = this;
    await this.#checkRoot();
    await root.context.refresh();
    await this.#notifyListeners(root.context);
    const filters = await startFilters(config.filters ?? [], root.context, servletContext, (stop) =>
      this.#stops.push(stop),
    );
    for (const definition of config.servlets) this.holders.set(definition.name, this.#holderFor(definition));
    const mapper = new ServletMapper(servletContext.contextPath, [...this.holders.values()]);
    await this.#checkServlets();
    await this.#startServlets();

    const isDevelopment = root.context.environment.activeProfiles.includes('dev');
    const explain = async (request: HttpRequest): Promise<string> => (await this.explainer.explainAgain(request)).text;
    const container = new ServletContainer({
      contextPath: servletContext.contextPath,
      limits: { ...DEFAULT_LIMITS, ...config.limits },
      logger,
      mapper,
      filters,
      welcomeFiles: config.welcomeFiles ?? [],
      errors: new ErrorResponder({
        pages: config.errorPages ?? [],
        isDevelopment,
        logger,
        ...(isDevelopment && { explain }),
      }),
      currentRequest: root.currentRequest,
      sessions: root.sessions,
      observers: this.observers,
      isGuest,
    });
    this.explainer = new Explainer(container, filters, root.currentRequest);
    return container;
  }

  async #checkRoot(): Promise<void> {
    const { context } = this.root;
    this.#stops.push(() => context.close());
    for (const initialize of this.config.root?.contextInitializers ?? []) await initialize(context);
    await context.validate();
    this.root.inspect(context);
    warnOfIgnoredBeans(context, true);
  }

  /** One servlet's mistakes do not hide another's. */
  async #checkServlets(): Promise<ApplicationContext[]> {
    const contexts: ApplicationContext[] = [];
    const failures = new Map<string, MvcError>();
    for (const definition of this.config.servlets) {
      const { name, contextAttribute, mapping = '/' } = definition;
      const dispatcher = this.#dispatchers.get(name);
      if (!dispatcher || contextAttribute !== undefined) continue;
      this.#stops.push(() => (this.holders.get(name)?.isStarted ? undefined : dispatcher.destroy()));
      try {
        await dispatcher.check();
        warnOfRepeatedPrefix(dispatcher.context, urlPatterns(mapping), definition);
        contexts.push(dispatcher.context);
      } catch (error) {
        if (!(error instanceof MvcError)) throw error;
        failures.set(name, error);
      }
    }
    const located = ([name, error]: [string, MvcError]): Problem[] =>
      problemsOf(error).map((each) => ({ ...each, details: { Servlet: name, ...each.details } }));
    if (failures.size > 1) throw new StartupError('The application', [...failures].flatMap(located));
    for (const failure of failures.values()) throw failure;
    return contexts;
  }

  async #startServlets(): Promise<void> {
    const { servlets } = this.config;
    const eager = servlets.filter((definition) => !isLazy(definition));
    for (const definition of [...sortByOrder(eager, startUpRank), ...servlets.filter(isLazy)]) {
      const holder = this.holders.get(definition.name) as ServletHolder;
      this.#stops.push(() => holder.stop());
      if (!isLazy(definition)) await holder.start();
    }
  }

  async #notifyListeners(root: ApplicationContext): Promise<void> {
    for (const entry of this.config.listeners ?? []) {
      const listener = (typeof entry === 'function' ? root.getBean(entry as Class) : entry) as ServletContextListener;
      await listener.contextInitialized?.(this.servletContext);
      this.#stops.push(() => listener.contextDestroyed?.(this.servletContext));
    }
  }

  #holderFor(definition: ServletDefinition): ServletHolder {
    const servlet =
      this.#dispatchers.get(definition.name) ??
      this.#configured(this.root.context.createBean(definition.class as Class<HttpServlet>), definition);
    return new ServletHolder(servlet, urlPatterns(definition.mapping ?? '/'), this.logger);
  }

  #configured<T extends HttpServlet>(servlet: T, { name, initParams = {} }: ServletDefinition): T {
    const strangers = Object.keys(initParams).filter(
      (key) => servlet.constructor === DispatcherServlet && !Object.hasOwn(DISPATCHER, key),
    );
    if (strangers.length > 0) {
      this.logger.warn(`The servlet "${name}" has no option for the initParams ${strangers.join(', ')}.`);
    }
    servlet.configure({ name, servletContext: this.servletContext, initParams: initParams as Record<string, string> });
    return servlet;
  }
}

function startUpRank({ loadOnStartup }: ServletDefinition): number | undefined {
  return typeof loadOnStartup === 'number' ? loadOnStartup : undefined;
}

function isLazy(definition: ServletDefinition): boolean {
  return definition.loadOnStartup === false || (startUpRank(definition) ?? 0) < 0;
}
