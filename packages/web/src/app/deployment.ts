import { type ApplicationContext, type Class, type Logger, type Problem, StartupError } from '@mvc/core';
import {
  foreignMarks,
  holdSchedule,
  interruptStart,
  isSubclass,
  sortByOrder,
  startSchedule,
  warningsOf,
} from '@mvc/core/internal';
import { resultSender } from '../controllers/adapter/send-result.js';
import { settingsOf } from '../controllers/settings/mvc-settings.js';
import { DispatcherServlet } from '../dispatcher/dispatcher-servlet.js';
import { FrameworkServlet } from '../dispatcher/framework-servlet.js';
import { DEFAULT_LIMITS } from '../http/request/limits.js';
import type { HttpRequest } from '../http/request/request.js';
import { CurrentRequest } from '../servlet/current-request.js';
import { ErrorResponder } from '../servlet/error-responder.js';
import type { HttpServlet } from '../servlet/http-servlet.js';
import { accessLog, warningPrinter } from '../servlet/server/logging.js';
import { isTracing, traceRequests } from '../servlet/server/tracing.js';
import { type ContainerParts, ServletContainer } from '../servlet/servlet-container.js';
import { ServletContext, type ServletContextListener } from '../servlet/servlet-context.js';
import type { ServletExchange } from '../servlet/servlet-exchange.js';
import { ServletHolder } from '../servlet/servlet-holder.js';
import { ServletMapper } from '../servlet/servlet-mapper.js';
import { urlPatterns } from '../servlet/url-pattern.js';
import { appLogger } from './app-logger.js';
import { BootReport } from './boot-report.js';
import { AccessChecks } from './checks/access-checks.js';
import { AppChecks } from './checks/app-checks.js';
import { routeRuleErrors } from './checks/route-rule-checks.js';
import { unreadGuards } from './checks/servlet-mark-checks.js';
import { warningsOfConfig } from './config/load-config.js';
import { type DeployedServlet, isLazy, startUpRank } from './deployed-servlet.js';
import { definitionOf, startFilters } from './filters.js';
import { Explainer } from './inspection/explainer.js';
import { Interruption, PATIENCE } from './interruption.js';
import { RootContext } from './root-context.js';
import { servletGuard } from './servlet-guard.js';
import { addressOf, type ServletDefinition, type WebAppConfig } from './web-app-config.js';

/** An app without its server: the root context, listeners, filters and servlets, started in that order and stopped in reverse. */
export class Deployment {
  readonly logger: Logger;
  readonly servletContext: ServletContext;
  readonly root: RootContext;
  readonly holders = new Map<string, ServletHolder>();
  /** One for each address that servlets have to themselves. */
  readonly portContainers = new Map<ServletContainer, readonly ServletDefinition[]>();
  /** See each request as it arrives. */
  readonly observers: ((exchange: ServletExchange) => void)[] = [];
  readonly interruption = new Interruption();
  /** Present once it has started. */
  explainer!: Explainer;
  /** Present once the servlets have started. */
  accessChecks: AccessChecks | undefined;
  readonly #servlets: DeployedServlet[] = [];
  readonly #checks: AppChecks;
  readonly #stops: (() => unknown)[] = [];

  /** With `printsWarnings` off, they are only kept in their contexts' descriptions. */
  constructor(
    readonly config: WebAppConfig,
    printsWarnings = true,
  ) {
    const { root, logging = {}, contextPath, initParams } = config;
    const currentRequest = new CurrentRequest();
    this.logger = appLogger(config, currentRequest);
    this.servletContext = new ServletContext(contextPath, initParams as Record<string, string>);
    const print = printsWarnings ? warningPrinter(this.logger, !root?.logger && !logging.stream) : () => {};
    this.root = new RootContext(config, this.servletContext, currentRequest, this.logger, print);
    if (logging.accessLog) this.observers.push(accessLog(this.logger));
    if (isTracing()) this.observers.push(traceRequests(this.servletContext.contextPath));
    for (const definition of config.servlets) {
      const type = definition.class ?? DispatcherServlet;
      if (isSubclass(type, FrameworkServlet)) {
        this.#deploy(type as new (options: ServletDefinition) => FrameworkServlet, definition);
      }
    }
    this.#checks = new AppChecks(this.root.context, this.#servlets, warningsOfConfig(config));
  }

  /** Checks all that can be checked without creating an application bean. Gives the contexts, the root first. */
  async check(otherProblems: readonly Problem[]): Promise<ApplicationContext[]> {
    const report = new BootReport();
    await this.#checkRoot(report);
    await this.#checkServlets(report, () => true);
    report.add(undefined, otherProblems);
    report.throwIfAny();
    return [this.root.context, ...this.#servlets.flatMap(({ servlet }) => servlet.currentContext ?? [])];
  }

  /** If it fails, what had started is stopped. */
  async start(isMountedInHost: boolean): Promise<ServletContainer> {
    try {
      return await this.#start(isMountedInHost);
    } catch (error) {
      await this.stop();
      throw error;
    }
  }

  /** For when every route is known, Fastify's own too. */
  checkAccess(): void {
    const { accessChecks: checks, root } = this;
    if (!checks) return;
    const warnings = [...checks.uncoveredServlets(), ...checks.uncoveredFastifyRoutes()];
    const errors = [...checks.deadRules(), ...warningsOf(root.context).raise(warnings)];
    if (errors.length > 0) throw new StartupError('The application', errors);
  }

  /** Makes the start fail, as soon as what is starting has finished or been given up. */
  interrupt(reason: Error): void {
    const own = this.#servlets.flatMap(({ servlet }) => (servlet.ownsContext && servlet.currentContext) || []);
    for (const context of [this.root.context, ...own]) interruptStart(context, reason, PATIENCE);
    this.interruption.begin(reason);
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

  async #start(isMountedInHost: boolean): Promise<ServletContainer> {
    const { config, logger, servletContext, root } = this;
    const report = new BootReport();
    await this.#checkRoot(report);
    // The servlets are usually checked later, since their initializers may use the root's beans.
    if (!report.isEmpty) await this.#checkServlets(report, () => true);
    report.throwIfAny();
    holdSchedule(root.context);
    await root.context.refresh();
    await this.#notifyListeners(root.context);
    const filters = await this.interruption.limit(
      startFilters(config.filters ?? [], root.context, servletContext, (stop) => this.#stops.push(stop)),
    );
    for (const definition of config.servlets) this.holders.set(definition.name, this.#holderFor(definition));
    const servletsAt = (address: string): ServletDefinition[] =>
      config.servlets.filter((each) => addressOf(each, config) === address);
    const mapperFor = (address: string): ServletMapper =>
      new ServletMapper(
        servletContext.contextPath,
        servletsAt(address).map(({ name }) => this.holders.get(name) as ServletHolder),
      );
    const mapper = mapperFor('');
    const ownAddresses = new Set(config.servlets.map((each) => addressOf(each, config)).filter(Boolean));
    const portMappers = Array.from(ownAddresses, (address) => [address, mapperFor(address)] as const);
    // Any other servlet is about to start, and more can be told of it then.
    await this.#checkServlets(report, (deployed) => isLazy(deployed.definition) || this.#checks.isStrict(deployed));
    report.throwIfAny();
    await this.#startServlets();
    this.accessChecks = new AccessChecks(root.context, [...this.holders.values()], config);
    if (isMountedInHost) this.checkAccess();

    const isDevelopment = root.context.environment.activeProfiles.includes('dev');
    const explain = async (request: HttpRequest): Promise<string> => (await this.explainer.explainAgain(request)).text;
    const parts: ContainerParts = {
      readsForwardedPrefix: config.server?.forwardedPrefix ?? false,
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
      sendResult: resultSender(root.context),
      sessions: root.sessions,
      observers: this.observers,
      isMountedInHost,
    };
    const container = new ServletContainer(parts);
    for (const [address, own] of portMappers) {
      this.portContainers.set(
        new ServletContainer({ ...parts, mapper: own, isMountedInHost: false }),
        servletsAt(address),
      );
    }
    root.availability.containers.push(container, ...this.portContainers.keys());
    this.explainer = new Explainer(container, filters, root.context);
    startSchedule(root.context);
    return container;
  }

  #deploy(type: new (options: ServletDefinition) => FrameworkServlet, definition: ServletDefinition): void {
    const servlet = this.#configured(new type(definition), definition);
    const deployed = { definition, servlet, patterns: urlPatterns(definition.mapping ?? '/') };
    this.#servlets.push(deployed);
    servlet.joinApp(definition, {
      contextChecked: (context) => this.root.inspect(context),
      contextStarted: (context) => {
        const errors = [
          ...this.#checks.raiseForRoot(),
          ...this.#checks.raiseFor(deployed),
          ...this.#accessErrors(deployed),
        ];
        if (errors.length > 0) throw new StartupError(`Context "${context.id}"`, errors);
        if (servlet instanceof DispatcherServlet) {
          for (const type of settingsOf(context).shapes.classes) this.root.keepInSessions(type);
        }
      },
    });
  }

  /** During the boot, unused rules wait for `checkAccess`. A lazy start or a live refresh may show more of them. */
  #accessErrors({ servlet, patterns }: DeployedServlet): Problem[] {
    const setup = servlet instanceof DispatcherServlet ? servlet.currentSetup : undefined;
    if (!setup?.guard) return [];
    return [...routeRuleErrors(setup, patterns), ...(this.accessChecks?.deadRules(setup.guard.policy) ?? [])];
  }

  async #checkRoot(report: BootReport): Promise<void> {
    const { context } = this.root;
    this.#stops.push(() => context.close());
    for (const { servlet } of this.#servletsWithOwnCheck) await servlet.prepareContext();
    for (const initialize of this.config.root?.contextInitializers ?? []) {
      await this.interruption.limit(initialize(context));
    }
    await report.collect(undefined, () => context.validate());
    const { servlets, filters = [], listeners = [] } = this.config;
    report.add(undefined, [
      ...servlets.flatMap(unreadGuards),
      ...filters.flatMap((entry) => foreignMarks(definitionOf(entry).filter, 'a filter')),
      ...listeners.flatMap((listener) => foreignMarks(listener, 'a listener')),
    ]);
    this.root.inspect(context);
  }

  /** One context's mistakes do not hide another's. */
  async #checkServlets(report: BootReport, needsWarningsNow: (deployed: DeployedServlet) => boolean): Promise<void> {
    for (const { servlet, definition } of this.#servletsWithOwnCheck) {
      this.#stops.push(() => (this.holders.get(definition.name)?.isStarted ? undefined : servlet.destroy()));
      await report.collect(definition.name, async () => servlet.checkContext(await servlet.prepareContext()));
    }
    report.add(undefined, this.#checks.raiseForRoot());
    for (const deployed of this.#servlets.filter(needsWarningsNow)) {
      report.add(deployed.definition.name, this.#checks.raiseFor(deployed));
    }
  }

  /** A context that is found by attribute is another servlet's, or is not there yet. */
  get #servletsWithOwnCheck(): DeployedServlet[] {
    return this.#servlets.filter(({ servlet }) => servlet.servletOptions.contextAttribute === undefined);
  }

  async #startServlets(): Promise<void> {
    const { servlets } = this.config;
    const eager = servlets.filter((definition) => !isLazy(definition));
    for (const definition of [...sortByOrder(eager, startUpRank), ...servlets.filter(isLazy)]) {
      const holder = this.holders.get(definition.name) as ServletHolder;
      this.interruption.throwIfAny();
      if (!isLazy(definition)) await this.interruption.limit(holder.start());
      this.#stops.push(() => holder.stop());
    }
  }

  async #notifyListeners(root: ApplicationContext): Promise<void> {
    for (const entry of this.config.listeners ?? []) {
      const listener = (typeof entry === 'function' ? root.getBean(entry as Class) : entry) as ServletContextListener;
      await this.interruption.limit(listener.contextInitialized?.(this.servletContext));
      this.#stops.push(() => listener.contextDestroyed?.(this.servletContext));
    }
  }

  #holderFor(definition: ServletDefinition): ServletHolder {
    const servlet =
      this.#servlets.find((deployed) => deployed.definition === definition)?.servlet ??
      this.#configured(this.root.context.createBean(definition.class as Class<HttpServlet>), definition);
    const guard = servlet instanceof DispatcherServlet ? undefined : servletGuard(servlet, this.root.context);
    return new ServletHolder(servlet, urlPatterns(definition.mapping ?? '/'), this.logger, guard);
  }

  #configured<T extends HttpServlet>(servlet: T, { name, initParams = {} }: ServletDefinition): T {
    servlet.configure({ name, servletContext: this.servletContext, initParams: initParams as Record<string, string> });
    return servlet;
  }
}
