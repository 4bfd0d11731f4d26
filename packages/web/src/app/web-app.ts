import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { type ApplicationContext, MvcError } from '@mvc/core';
import { messageOf } from '@mvc/core/internal';
import type { FastifyInstance } from 'fastify';
import { DispatcherServlet } from '../dispatcher/dispatcher-servlet.js';
import type { HttpServlet } from '../servlet/http-servlet.js';
import { Connections } from '../servlet/server/connections.js';
import { createFastify } from '../servlet/server/create-fastify.js';
import { mountEverywhere } from '../servlet/server/routes.js';
import { DEFAULT_SERVER_LIMITS } from '../servlet/server/server-options.js';
import { closeOnSignals } from '../servlet/server/signals.js';
import type { ServletContainer } from '../servlet/servlet-container.js';
import type { ServletContext } from '../servlet/servlet-context.js';
import { type ConfigSource, loadWebAppConfig } from './config/load-config.js';
import { Deployment } from './deployment.js';
import type { RequestExplanation, RequestSketch } from './inspection/request-explanation.js';
import { describeServlet, type ServletDescription } from './inspection/servlet-description.js';

const DEFAULT_GRACE_PERIOD = 25_000;

const LISTEN_FAILURES: Readonly<Record<string, string | undefined>> = {
  EADDRINUSE: 'the port is in use. Stop what is using it, or set another server.port.',
  EACCES: 'this user may not use the port. Set a server.port above 1023.',
  EADDRNOTAVAIL: 'this machine has no such address. Set another server.host.',
};

/** A booted app. */
export class WebApp implements AsyncDisposable {
  readonly fastify: FastifyInstance;
  /** @internal */
  readonly deployment: Deployment;
  /** @internal */
  readonly container: ServletContainer;
  readonly #connections: Connections;
  #url: string | undefined;
  #stopListeningForSignals: (() => void) | undefined;
  #closing: Promise<void> | undefined;

  /** @internal */
  constructor(deployment: Deployment, container: ServletContainer, fastify: FastifyInstance) {
    this.deployment = deployment;
    this.container = container;
    this.fastify = fastify;
    this.#connections = new Connections(fastify.server);
    // These also serve whoever closes Fastify directly.
    fastify.addHook('preClose', async () => this.#beginDraining());
    fastify.addHook('onClose', () => this.#stop());
  }

  get rootContext(): ApplicationContext {
    return this.deployment.root.context;
  }

  get servletContext(): ServletContext {
    return this.deployment.servletContext;
  }

  /** Where it listens, with the real port and the context path, and no final slash. */
  get url(): string {
    if (this.#url === undefined) {
      throw new MvcError('MVC_ILLEGAL_STATE', 'The app is not listening. Use startWebApp, or listen().');
    }
    return this.#url;
  }

  /** The dispatcher of this name or, given its class, any other servlet. */
  servlet(name: string): DispatcherServlet;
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

  /** The servlets with all their routes. Lazy dispatchers are started for it. */
  describeServlets(): Promise<ServletDescription[]> {
    return Promise.all([...this.deployment.holders.values()].map(describeServlet));
  }

  /** Tells the way that a request would take. Mappings are asked, but no filter, interceptor or handler runs. */
  explain(request: RequestSketch): Promise<RequestExplanation> {
    return this.deployment.explainer.explain(request);
  }

  /** Starts listening. If it cannot, the app is closed. */
  async listen(): Promise<this> {
    const { server: { host = '127.0.0.1', port = 3000, https } = {}, shutdown } = this.deployment.config;
    try {
      // For `localhost` Fastify would start a second, hidden server, which a shutdown could not drain.
      await this.fastify.listen({ host: host === 'localhost' ? '127.0.0.1' : host, port });
    } catch (cause) {
      await this.close();
      const why = LISTEN_FAILURES[(cause as { code?: string }).code ?? ''] ?? messageOf(cause);
      throw new MvcError('MVC_CANNOT_LISTEN', `The app cannot listen on ${host}:${port}: ${why}`, { cause });
    }
    const bound = (this.fastify.server.address() as AddressInfo).port;
    this.#url = `${https ? 'https' : 'http'}://${host.includes(':') ? `[${host}]` : host}:${bound}${this.servletContext.contextPath}`;
    if (shutdown?.signals !== false) {
      this.#stopListeningForSignals = closeOnSignals(() => this.close(), this.deployment.logger);
    }
    return this;
  }

  /** Stops accepting, lets requests finish within the grace period, then closes the servlets in reverse and the root last. */
  close(): Promise<void> {
    return (this.#closing ??= this.#shutDown());
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  async #shutDown(): Promise<void> {
    const { container, deployment, fastify } = this;
    const { gracePeriod = DEFAULT_GRACE_PERIOD, delay } = deployment.config.shutdown ?? {};
    deployment.root.availability.current = 'draining';
    if (delay && fastify.server.listening) await sleep(delay);
    this.#beginDraining();
    if (!(await this.#connections.drain(() => container.requestsInFlight > 0, gracePeriod))) {
      deployment.logger.warn(
        `Requests were cut short after the grace period of ${gracePeriod} ms (shutdown.gracePeriod).`,
      );
      await container.abandonRequests();
    }
    try {
      await fastify.close();
    } finally {
      await this.#stop();
    }
  }

  async #stop(): Promise<void> {
    await this.deployment.stop();
    this.#stopListeningForSignals?.();
  }

  #beginDraining(): void {
    this.deployment.root.availability.current = 'draining';
    this.container.beginDraining();
  }
}

/** Boots an app without listening. For tests, `clientFor` of `@mvc/web/testing` does so and gives a client. */
export async function createWebApp(source: ConfigSource): Promise<WebApp> {
  return boot(new Deployment(await loadWebAppConfig(source)));
}

export async function boot(deployment: Deployment, listensAtOnce = false): Promise<WebApp> {
  const container = await deployment.start(false);
  const { server = {}, limits } = deployment.config;
  let fastify: FastifyInstance | undefined;
  try {
    fastify = createFastify(
      server,
      { ...DEFAULT_SERVER_LIMITS, ...limits },
      container,
      listensAtOnce && !server.configure,
    );
    const app = new WebApp(deployment, container, fastify);
    await mountEverywhere(fastify, container, server.configure);
    deployment.root.availability.current = 'ready';
    return app;
  } catch (error) {
    // The plugins that did load may hold connections and timers.
    await fastify?.close().catch((err: unknown) => deployment.logger.warn({ err }, 'Closing Fastify failed'));
    await deployment.stop();
    throw error;
  }
}

/** Boots an app and listens. It closes by itself on SIGTERM and SIGINT. */
export async function startWebApp(source: ConfigSource): Promise<WebApp> {
  const app = await boot(new Deployment(await loadWebAppConfig(source)), true);
  return app.listen();
}
