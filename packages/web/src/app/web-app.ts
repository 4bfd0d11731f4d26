import { setTimeout as sleep } from 'node:timers/promises';
import { type ApplicationContext, MvcError } from '@mvc/core';
import { warningsOf } from '@mvc/core/internal';
import type { FastifyInstance } from 'fastify';
import { DispatcherServlet } from '../dispatcher/dispatcher-servlet.js';
import { HttpServlet } from '../servlet/http-servlet.js';
import { closeFastifyAfter } from '../servlet/server/close-fastify.js';
import { Connections } from '../servlet/server/connections.js';
import { createFastify } from '../servlet/server/create-fastify.js';
import { listen } from '../servlet/server/listen.js';
import { keepNextTickFast } from '../servlet/server/next-tick.js';
import { mountEverywhere } from '../servlet/server/routes.js';
import { DEFAULT_SERVER_LIMITS } from '../servlet/server/server-options.js';
import { closeOnSignals } from '../servlet/server/signals.js';
import type { ServletContainer } from '../servlet/servlet-container.js';
import type { ServletContext } from '../servlet/servlet-context.js';
import { Boot } from './boot.js';
import { ignoredServerOptions } from './checks/option-checks.js';
import type { ConfigSource } from './config/load-config.js';
import { Deployment } from './deployment.js';
import { fastifyConfigurersOf } from './features/fastify-configurer.js';
import { isLiveFile } from './inspection/live-files.js';
import type { RequestExplanation, RequestSketch } from './inspection/request-explanation.js';
import { describeServlet, type ServletDescription } from './inspection/servlet-description.js';
import { loadWebAppConfig } from './load-web-app-config.js';
import { OwnPorts } from './own-ports.js';

const DEFAULT_GRACE_PERIOD = 25_000;

/** An app that has started. `startWebApp` and `createWebApp` return one. */
export class WebApp implements AsyncDisposable {
  /** The Fastify instance that serves the app. */
  readonly fastify: FastifyInstance;
  /** @internal */
  readonly deployment: Deployment;
  /** @internal */
  readonly container: ServletContainer;
  readonly #connections: Connections;
  readonly #ownPorts: OwnPorts;
  #url: string | undefined;
  #stopListeningForSignals: (() => void) | undefined;
  #closing: Promise<void> | undefined;

  /** @internal */
  constructor(deployment: Deployment, container: ServletContainer, fastify: FastifyInstance) {
    this.deployment = deployment;
    this.container = container;
    this.fastify = fastify;
    this.#connections = new Connections(fastify.server);
    this.#ownPorts = new OwnPorts(deployment);
    // These also serve whoever closes Fastify directly.
    fastify.addHook('preClose', async () => this.#beginDraining());
    fastify.addHook('onClose', () => this.#stop());
  }

  /** The context whose beans all servlets share. */
  get rootContext(): ApplicationContext {
    return this.deployment.root.context;
  }

  /** The attributes and `initParams` that all servlets and filters share. */
  get servletContext(): ServletContext {
    return this.deployment.servletContext;
  }

  /**
   * The app's address, with the real port and the context path, and no final slash. Throws if the app has not started
   * listening.
   */
  get url(): string {
    if (this.#url === undefined) {
      throw new MvcError('MVC_ILLEGAL_STATE', 'The app is not listening. Use startWebApp, or listen().');
    }
    return this.#url;
  }

  /** Like `url`, for one servlet, which may have a port of its own. */
  urlOf(servletName: string): string {
    this.servlet(servletName, HttpServlet);
    const origin = this.#ownPorts.origins.get(servletName);
    return origin ? origin + this.servletContext.contextPath : this.url;
  }

  /** Returns the `DispatcherServlet` with this name. Throws when there is none. */
  servlet(name: string): DispatcherServlet;
  /** Returns the servlet with this name. Throws when there is none, or when it is not of this class. */
  servlet<T extends HttpServlet>(name: string, type: abstract new (...args: never[]) => T): T;
  servlet(name: string, type: abstract new (...args: never[]) => HttpServlet = DispatcherServlet): HttpServlet {
    const { holders } = this.deployment;
    const servlet = holders.get(name)?.servlet;
    if (servlet instanceof type) return servlet;
    const actual = holders.get(name)?.servlet.constructor.name;
    const hint = actual
      ? `For another kind, pass its class: app.servlet('${name}', ${actual}).`
      : `The servlets are ${[...holders.keys()].join(', ')}.`;
    throw new MvcError('MVC_ILLEGAL_STATE', `There is no ${type.name} named "${name}". ${hint}`);
  }

  /** Lists the servlets with all their routes. This starts any dispatcher that is waiting for its first request. */
  describeServlets(): Promise<ServletDescription[]> {
    return Promise.all([...this.deployment.holders.values()].map(describeServlet));
  }

  /**
   * Shows which servlet, filters, interceptors and handler would serve a request. None of the filters, interceptors or
   * handlers runs.
   *
   * @example
   * ```ts
   * console.log((await app.explain({ method: 'GET', url: '/api/books/7' })).text);
   * ```
   */
  explain(request: RequestSketch): Promise<RequestExplanation> {
    return this.deployment.explainer.explain(request);
  }

  /**
   * Whether a change to this file shows with no restart, as one to a static file does and, in the `dev` profile, one to a
   * template or a message bundle. It is for tools that watch files. The path must be absolute.
   */
  readsAgain(file: string): boolean {
    return [...this.deployment.holders.values()].some((holder) => isLiveFile(holder, file));
  }

  /** Starts listening. If it cannot, the app is closed. */
  async listen(): Promise<this> {
    const { server: { host, port = 3000, https } = {}, shutdown } = this.deployment.config;
    keepNextTickFast();
    try {
      await this.#ownPorts.listen();
      const address = await listen(this.fastify, host, port, 'server.port');
      this.#url = `${https ? 'https' : 'http'}://${address}${this.servletContext.contextPath}`;
      this.deployment.interruption.throwIfAny();
    } catch (error) {
      await this.close();
      throw error;
    }
    if (shutdown?.signals !== false) {
      this.#stopListeningForSignals = closeOnSignals(() => this.close(), this.deployment.logger);
    }
    return this;
  }

  /**
   * Stops accepting requests, and waits up to `shutdown.gracePeriod` for those in progress. Then it closes the servlets
   * in reverse order, and the root context last.
   */
  close(): Promise<void> {
    return (this.#closing ??= this.#shutDown());
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  async #shutDown(): Promise<void> {
    const { deployment, fastify } = this;
    const { gracePeriod = DEFAULT_GRACE_PERIOD, delay } = deployment.config.shutdown ?? {};
    deployment.root.availability.current = 'draining';
    if (delay && fastify.server.listening) await sleep(delay);
    this.#beginDraining();
    const drained = this.#drain(gracePeriod);
    try {
      await Promise.all([drained, closeFastifyAfter(fastify, drained)]);
    } finally {
      await this.#stop();
    }
  }

  async #drain(gracePeriod: number): Promise<void> {
    const { container, deployment } = this;
    if (await this.#connections.drain(() => container.requestsInFlight > 0, gracePeriod)) return;
    deployment.logger.warn(
      `Requests were cut short after the grace period of ${gracePeriod} ms (shutdown.gracePeriod).`,
    );
    await container.abandonRequests();
  }

  async #stop(): Promise<void> {
    await this.#ownPorts.close();
    await this.deployment.stop();
    this.#stopListeningForSignals?.();
  }

  #beginDraining(): void {
    this.deployment.root.availability.current = 'draining';
    this.container.beginDraining();
  }
}

/**
 * Starts an app, but does not listen until you call `listen()`. In a test, use `clientFor` of `@mvc/web/testing`, which
 * also gives you a client.
 *
 * @example
 * ```ts
 * const app = await createWebApp({ servlets: [{ name: 'api', beans: [BookApi] }] });
 * await app.listen();
 * ```
 */
export async function createWebApp(source: ConfigSource): Promise<WebApp> {
  return bootWebApp(new Deployment(await loadWebAppConfig(source)));
}

export function bootWebApp(deployment: Deployment): Promise<WebApp> {
  const { server = {}, limits } = deployment.config;
  let fastify: FastifyInstance | undefined;
  return new Boot(deployment).run({
    isOwn: true,
    async mount(container) {
      const { context } = deployment.root;
      warningsOf(context).raiseNow(context.id, ...ignoredServerOptions(deployment.config));
      fastify = createFastify(server, { ...DEFAULT_SERVER_LIMITS, ...limits }, container);
      const app = new WebApp(deployment, container, fastify);
      deployment.routeChecks.watchRoutesOf(fastify);
      const configure = async (scope: FastifyInstance): Promise<void> => {
        await server.configure?.(scope);
        for (const each of fastifyConfigurersOf(context)) await each.configure(scope);
      };
      await deployment.interruption.limit(mountEverywhere(fastify, container, configure));
      return app;
    },
    // The plugins that did load may hold connections and timers.
    abandon: () => fastify?.close().catch((err: unknown) => deployment.logger.warn({ err }, 'Closing Fastify failed')),
  });
}

/**
 * Starts an app and listens. `source` is a configuration, or the path of its file. The app closes on SIGTERM and
 * SIGINT. If one of them arrives during the start, the promise rejects.
 *
 * @example
 * ```ts
 * const app = await startWebApp({
 *   server: { port: 8080 },
 *   servlets: [{ name: 'api', beans: [BookApi] }],
 * });
 * console.log(app.url);
 * ```
 */
export async function startWebApp(source: ConfigSource): Promise<WebApp> {
  const deployment = new Deployment(await loadWebAppConfig(source));
  let stopListening: (() => void) | undefined;
  const starting = bootWebApp(deployment)
    .then((app) => app.listen())
    .finally(() => stopListening?.());
  const interrupt = async (): Promise<void> => {
    deployment.interrupt(new MvcError('MVC_INTERRUPTED', 'The application was told to stop while it was starting.'));
    await starting.catch(() => {});
  };
  if (deployment.config.shutdown?.signals !== false) stopListening = closeOnSignals(interrupt, deployment.logger);
  return starting;
}
