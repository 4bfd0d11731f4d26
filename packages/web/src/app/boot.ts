import type { Awaitable, Class, Problem } from '@mvc/core';
import { foreignMarks, holdWork, sortByOrder, startWork, warningsOf } from '@mvc/core/internal';
import type { MappedFilter } from '../servlet/filter.js';
import type { ServletContainer } from '../servlet/servlet-container.js';
import type { ServletContextListener } from '../servlet/servlet-context.js';
import type { ServletHolder } from '../servlet/servlet-holder.js';
import { duplicateMapping } from '../servlet/servlet-mapper.js';
import { urlPatterns } from '../servlet/url-pattern.js';
import { BootReport } from './boot-report.js';
import { unreadGuards } from './checks/servlet-mark-checks.js';
import { checkTemplateNames } from './checks/template-checks.js';
import { warningsOfConfig } from './config/load-config.js';
import { type DeployedServlet, isLazy, startUpRank } from './deployed-servlet.js';
import type { Deployment } from './deployment.js';
import { definitionOf, startFilters } from './filters.js';
import { servletsByAddress } from './web-app-config.js';

/** The Fastify server that an app is mounted in: its own, or another app's. */
export interface Host<T> {
  readonly isOwn: boolean;
  mount(container: ServletContainer): Awaitable<T>;
  /** Is called when the boot fails, before the app's parts are stopped. */
  abandon?(): Promise<unknown> | undefined;
}

/** Starts an app, step by step. */
export class Boot {
  /** What `check` could not judge without the app's beans. */
  readonly leftOut: string[] = [];
  readonly #report = new BootReport();
  #filters: readonly MappedFilter[] = [];

  constructor(
    private readonly app: Deployment,
    /** Problems to report with the others. */
    private readonly known: readonly Problem[] = [],
  ) {}

  /** If a step fails, what had started is stopped. */
  async run<T>(host: Host<T>): Promise<T> {
    try {
      await this.check(true);
      await this.#startServlets();
      const container = this.app.createContainers(this.#filters, !host.isOwn);
      const mounted = await host.mount(container);
      await this.#checkTemplates(false);
      this.#checkRoutes();
      this.#becomeReady();
      return mounted;
    } catch (error) {
      await host.abandon?.();
      await this.app.stop();
      throw error;
    }
  }

  /** The first part of the boot, which reports the mistakes of all contexts together. `mvc check` runs it alone. */
  async check(startsRoot = false): Promise<void> {
    await this.#createContexts();
    await this.#checkRoot();
    await this.#addDeclaredServlets();
    this.#checkForeignObjects();
    this.#checkMappings();
    // As in Spring, a servlet's initializers and conditions may use the root's beans.
    if (startsRoot && this.#report.isEmpty) await this.#startRoot();
    await this.#checkServlets();
    if (!startsRoot) {
      this.#report.add(undefined, this.app.distribution.endBoot());
      if (this.#areContextsSound) await this.#checkTemplates(true);
    }
    this.#report.throwIfAny();
  }

  /** All are made first, so that the root's errors can point to the beans of a servlet. */
  async #createContexts(): Promise<void> {
    const { root, config, interruption } = this.app;
    this.app.onStop(() => root.context.close());
    for (const { servlet } of this.#servletsWithOwnCheck) await servlet.prepareContext();
    for (const initialize of config.root?.contextInitializers ?? []) await interruption.limit(initialize(root.context));
  }

  async #checkRoot(): Promise<void> {
    const { root } = this.app;
    await this.#report.collect(undefined, () => root.context.validate());
    root.inspect(root.context);
  }

  async #addDeclaredServlets(): Promise<void> {
    const problems = await this.app.addDeclaredServlets();
    // A root that has failed may not have come as far as declaring a servlet that is asked for.
    if (this.#report.isEmpty) this.#report.add(undefined, problems);
    for (const { servlet } of this.#servletsWithOwnCheck) await servlet.prepareContext();
  }

  #checkForeignObjects(): void {
    const { config } = this.app;
    this.#report.add(undefined, [
      ...config.servlets.flatMap(unreadGuards),
      ...(config.filters ?? []).flatMap((entry) => foreignMarks(definitionOf(entry).filter, 'a filter')),
      ...(config.listeners ?? []).flatMap((listener) => foreignMarks(listener, 'a listener')),
    ]);
  }

  #checkMappings(): void {
    for (const servlets of servletsByAddress(this.app.config).values()) {
      const mappings = servlets.flatMap(({ name, mapping = '/' }) =>
        urlPatterns(mapping).map((pattern) => ({ name, pattern })),
      );
      this.#report.addError(duplicateMapping(mappings));
    }
  }

  async #startRoot(): Promise<void> {
    const {
      config,
      servletContext,
      interruption,
      root: { context },
    } = this.app;
    holdWork(context);
    await context.refresh();
    for (const entry of config.listeners ?? []) {
      const listener = (
        typeof entry === 'function' ? context.getBean(entry as Class) : entry
      ) as ServletContextListener;
      await interruption.limit(listener.contextInitialized?.(servletContext));
      this.app.onStop(() => listener.contextDestroyed?.(servletContext));
    }
    const starting = startFilters(config.filters ?? [], context, servletContext, (stop) => this.app.onStop(stop));
    this.#filters = await interruption.limit(starting);
  }

  /** One context's mistakes do not hide another's. */
  async #checkServlets(): Promise<void> {
    const { servlets, holders, checks, config } = this.app;
    for (const { servlet, definition } of this.#servletsWithOwnCheck) {
      this.app.onStop(() => (holders.get(definition.name)?.isStarted ? undefined : servlet.destroy()));
      await this.#report.collect(definition.name, async () => servlet.checkContext(await servlet.prepareContext()));
    }
    this.#report.add(undefined, checks.checkRoot(warningsOfConfig(config)));
    for (const deployed of servlets) this.#report.add(deployed.definition.name, checks.checkDefinitions(deployed));
    this.#report.add(undefined, this.known);
  }

  /** Each servlet's `onRefresh` finds its strategies, and the checks that need those follow it. */
  async #startServlets(): Promise<void> {
    const { config, holders, interruption } = this.app;
    for (const definition of config.servlets) holders.set(definition.name, this.app.holderFor(definition));
    const eager = config.servlets.filter((definition) => !isLazy(definition));
    for (const definition of [...sortByOrder(eager, startUpRank), ...config.servlets.filter(isLazy)]) {
      const holder = holders.get(definition.name) as ServletHolder;
      interruption.throwIfAny();
      if (!isLazy(definition)) await interruption.limit(holder.start());
      this.app.onStop(() => holder.stop());
    }
  }

  async #checkTemplates(mayCreate: boolean): Promise<void> {
    const { servlets, config, root, isSlice } = this.app;
    if (isSlice) return;
    const { problems, leftOut } = await checkTemplateNames(servlets, config, mayCreate);
    this.leftOut.push(...new Set(leftOut));
    this.#report.add(undefined, warningsOf(root.context).raise(problems));
  }

  get #areContextsSound(): boolean {
    const contexts = this.app.servlets.flatMap(({ servlet }) => servlet.currentContext ?? []);
    return [this.app.root.context, ...contexts].every(({ state }) => state === 'validated' || state === 'active');
  }

  /** Every route is known by now, Fastify's own too. */
  #checkRoutes(): void {
    this.#report.add(undefined, [...this.app.routeChecks.checkBoot(), ...this.app.distribution.endBoot()]);
    this.#report.throwIfAny();
  }

  #becomeReady(): void {
    const { interruption, root } = this.app;
    interruption.throwIfAny();
    startWork(root.context);
    root.availability.current = 'ready';
  }

  /** A context that is found by attribute is another servlet's, or is not there yet. */
  get #servletsWithOwnCheck(): DeployedServlet[] {
    return this.app.servlets.filter(({ servlet }) => servlet.servletOptions.contextAttribute === undefined);
  }
}
