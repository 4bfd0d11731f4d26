import { Connections } from '../servlet/server/connections.js';
import { createFastify } from '../servlet/server/create-fastify.js';
import { listen } from '../servlet/server/listen.js';
import { mountEverywhere } from '../servlet/server/routes.js';
import { DEFAULT_SERVER_LIMITS } from '../servlet/server/server-options.js';
import type { Deployment } from './deployment.js';
import type { ServletDefinition } from './web-app-config.js';

/** Milliseconds for their requests to finish. By then the app's own have had the grace period. */
const GRACE_PERIOD = 1000;

/** The servers of the servlets that have a `port`. They speak plain HTTP, and have none of the app's Fastify plugins. */
export class OwnPorts {
  /** By the name of each such servlet, once it listens. */
  readonly origins = new Map<string, string>();
  readonly #deployment: Deployment;
  readonly #stops: (() => Promise<void>)[] = [];

  constructor(deployment: Deployment) {
    this.#deployment = deployment;
  }

  async listen(): Promise<void> {
    const { config, portContainers } = this.#deployment;
    for (const [container, servlets] of portContainers) {
      const { host = config.server?.host, port = 0, name: first } = servlets[0] as ServletDefinition;
      const fastify = createFastify({}, { ...DEFAULT_SERVER_LIMITS, ...config.limits }, container);
      const connections = new Connections(fastify.server);
      this.#stops.push(async () => {
        container.beginDraining();
        await connections.drain(() => container.requestsInFlight > 0, GRACE_PERIOD);
        await fastify.close();
      });
      await mountEverywhere(fastify, container);
      const address = await listen(fastify, host, port, `port for the servlet "${first}"`);
      for (const { name } of servlets) this.origins.set(name, `http://${address}`);
    }
  }

  async close(): Promise<void> {
    for (const stop of this.#stops.splice(0)) await stop();
  }
}
