import { type ApplicationContext, type Class, type Logger, type Problem, StartupError } from '@mvc/core';
import { interruptStart, isSubclass, type KnownBean } from '@mvc/core/internal';
import { resultSender } from '../controllers/adapter/send-result.js';
import { settingsOf } from '../controllers/settings/mvc-settings.js';
import { DispatcherServlet } from '../dispatcher/dispatcher-servlet.js';
import { FrameworkServlet } from '../dispatcher/framework-servlet.js';
import { DEFAULT_LIMITS } from '../http/request/limits.js';
import type { HttpRequest } from '../http/request/request.js';
import { CurrentRequest } from '../servlet/current-request.js';
import { ErrorResponder } from '../servlet/error-responder.js';
import type { MappedFilter } from '../servlet/filter.js';
import type { HttpServlet } from '../servlet/http-servlet.js';
import { accessLog, warningPrinter } from '../servlet/server/logging.js';
import { Tracing } from '../servlet/server/tracing.js';
import { type ContainerParts, ServletContainer } from '../servlet/servlet-container.js';
import { ServletContext } from '../servlet/servlet-context.js';
import type { ServletExchange } from '../servlet/servlet-exchange.js';
import { ServletHolder } from '../servlet/servlet-holder.js';
import { ServletMapper } from '../servlet/servlet-mapper.js';
import { urlPatterns } from '../servlet/url-pattern.js';
import { appLogger } from './app-logger.js';
import { AppChecks } from './checks/app-checks.js';
import { DistributionChecks } from './checks/distribution-checks.js';
import { stillMissingServlets, withServlets } from './config/load-config.js';
import type { DeployedServlet } from './deployed-servlet.js';
import { declaredServlets } from './features/declared-servlets.js';
import { misplacedInServlet, ServletBeans } from './features/servlet-beans.js';
import { Explainer } from './inspection/explainer.js';
import { Interruption, PATIENCE } from './interruption.js';
import { RootContext } from './root-context.js';
import { RouteChecks } from './routes/route-checks.js';
import { guardedService } from './servlet-guard.js';
import { type ServletDefinition, servletsByAddress, type WebAppConfig } from './web-app-config.js';

/** The parts of an app without its server. `Boot` starts them, and they are stopped in the reverse order. */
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
  readonly routeChecks: RouteChecks;
  readonly distribution: DistributionChecks;
  /** A test changes each servlet that a bean declares, as it has changed those of the configuration. */
  adaptServlet = (definition: ServletDefinition): ServletDefinition => definition;
  /** Set for a test of a few controllers, which lacks the beans that other pages of its folder need. */
  isSlice = false;
  readonly servlets: DeployedServlet[] = [];
  readonly checks: AppChecks;
  readonly #servletBeans: ServletBeans;
  readonly #declaringBeans = new Map<ServletDefinition, KnownBean>();
  readonly #containers: ServletContainer[] = [];
  readonly #stops: (() => unknown)[] = [];

  /** With `printsWarnings` off, they are only kept in their contexts' descriptions. */
  constructor(
    /** Once the root is checked, it also has the servlets that its beans declare. */
    public config: WebAppConfig,
    printsWarnings = true,
  ) {
    const { root, logging = {}, contextPath, initParams } = config;
    const currentRequest = new CurrentRequest();
    const tracing = Tracing.find();
    this.logger = appLogger(config, currentRequest, tracing);
    this.servletContext = new ServletContext(contextPath, initParams as Record<string, string>);
    const print = printsWarnings ? warningPrinter(this.logger, !root?.logger && !logging.stream) : () => {};
    this.root = new RootContext(config, this.servletContext, currentRequest, this.logger, print);
    if (logging.accessLog) this.observers.push(accessLog(this.logger, tracing));
    if (tracing) this.observers.push((exchange) => tracing.observe(exchange, this.servletContext.contextPath));
    this.#servletBeans = new ServletBeans(this.root.context);
    for (const definition of config.servlets) this.#deploy(definition);
    this.checks = new AppChecks(this.root.context, this.servlets);
    this.distribution = new DistributionChecks(this.root.context, this.servlets, config);
    this.routeChecks = new RouteChecks(this.root.context, this.holders, () => this.config);
  }

  /** Adds the servlets that the root's beans declare, and finds the servlet of each `inServlet`. Gives what is wrong. */
  async addDeclaredServlets(): Promise<Problem[]> {
    const problems: Problem[] = [];
    const own = this.config.servlets.map(({ name }) => name);
    for (const { definition, bean } of await declaredServlets(this.root.context, this.config, problems)) {
      this.#declaringBeans.set(this.adaptServlet(definition), bean);
      if (bean.definition.feature === undefined) own.push(definition.name);
    }
    this.config = withServlets(this.config, [...this.#declaringBeans.keys()]);
    for (const definition of this.config.servlets) if (this.#declaringBeans.has(definition)) this.#deploy(definition);
    const missing = [...stillMissingServlets(this.config), ...this.#servletBeans.assign(this.config, own)];
    // A servlet that could not be read is not missing as well.
    return problems.length > 0 ? problems : missing;
  }

  /** `stop` runs these, the latest first. */
  onStop(stop: () => unknown): void {
    this.#stops.push(stop);
  }

  /** Makes the start fail, as soon as what is starting has finished or been given up. */
  interrupt(reason: Error): void {
    const own = this.servlets.flatMap(({ servlet }) => (servlet.ownsContext && servlet.currentContext) || []);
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

  /** Makes the servlet container of the app's own port, and one for each other address. */
  createContainers(filters: readonly MappedFilter[], isMountedInHost: boolean): ServletContainer {
    const { config, logger, servletContext, root } = this;
    const mapperOf = (servlets: readonly ServletDefinition[] = []): ServletMapper =>
      new ServletMapper(
        servletContext.contextPath,
        servlets.map(({ name }) => this.holders.get(name) as ServletHolder),
      );
    const byAddress = servletsByAddress(config);
    const isDevelopment = root.context.environment.activeProfiles.includes('dev');
    const explain = async (request: HttpRequest): Promise<string> => (await this.explainer.explainAgain(request)).text;
    const parts: ContainerParts = {
      readsForwardedPrefix: config.server?.forwardedPrefix ?? false,
      limits: { ...DEFAULT_LIMITS, ...config.limits },
      logger,
      mapper: mapperOf(byAddress.get('')),
      filters,
      welcomeFiles: config.welcomeFiles ?? [],
      errors: new ErrorResponder({
        pages: config.errorPages ?? [],
        logger,
        ...(isDevelopment && { development: { explain, appFolder: config.baseDirectory ?? '.' } }),
      }),
      currentRequest: root.currentRequest,
      sendResult: resultSender(root.context),
      sessions: root.sessions,
      observers: this.observers,
      isMountedInHost,
    };
    const container = new ServletContainer(parts);
    for (const [address, servlets] of byAddress) {
      const own = address && new ServletContainer({ ...parts, mapper: mapperOf(servlets), isMountedInHost: false });
      if (own) this.portContainers.set(own, servlets);
    }
    this.#containers.push(container, ...this.portContainers.keys());
    root.availability.containers.push(...this.#containers);
    this.explainer = new Explainer(container, filters, root.context);
    return container;
  }

  /** Only a servlet that has a context is made this early. */
  #deploy(definition: ServletDefinition): void {
    const { name, class: type = DispatcherServlet, mapping = '/' } = definition;
    if (!isSubclass(type, FrameworkServlet)) return;
    const servlet = this.#configured(
      new (type as new (options: ServletDefinition) => FrameworkServlet)(definition),
      definition,
    );
    const deployed = { definition, servlet, patterns: urlPatterns(mapping) };
    const failOn = ({ id }: ApplicationContext, errors: readonly Problem[]): void => {
      if (errors.length > 0) throw new StartupError(`Context "${id}"`, errors);
    };
    this.servlets.push(deployed);
    servlet.joinApp(definition, {
      beansFor: (context) => this.#servletBeans.supply(name, context),
      contextChecked: (context) => {
        failOn(context, misplacedInServlet(name, context));
        this.root.inspect(context);
      },
      contextStarted: (context) => {
        failOn(context, [
          ...this.#servletBeans.undelivered(name, context),
          ...this.checks.checkObjects(deployed),
          ...this.routeChecks.checkLateStart(name),
          ...this.distribution.checkLateStart(deployed, context),
        ]);
        for (const { upgrades } of this.#containers) upgrades.update();
        if (servlet instanceof DispatcherServlet) {
          for (const type of settingsOf(context).shapes.classes) this.root.keepInSessions(type);
        }
      },
    });
  }

  holderFor(definition: ServletDefinition): ServletHolder {
    const type = definition.class as Class<HttpServlet>;
    const create = (): HttpServlet =>
      this.#declaringBeans.get(definition)?.createBeside(type) ?? this.root.context.createBean(type);
    const servlet =
      this.servlets.find((deployed) => deployed.definition === definition)?.servlet ??
      this.#configured(create(), definition);
    const guard = servlet instanceof DispatcherServlet ? undefined : guardedService(servlet, this.root.context);
    return new ServletHolder(servlet, urlPatterns(definition.mapping ?? '/'), this.logger, guard);
  }

  #configured<T extends HttpServlet>(servlet: T, { name, initParams = {} }: ServletDefinition): T {
    servlet.configure({ name, servletContext: this.servletContext, initParams: initParams as Record<string, string> });
    return servlet;
  }
}
