import { type ApplicationContext } from '@mvc/core';
import type { FastifyInstance } from 'fastify';
import { WITH_INTERNAL } from '../../strategies/with-internal.js';

/**
 * Does what `server.configure` does, as a bean of the root context, so that it can inject other beans. Configurers run
 * in ascending order, after `server.configure` and before the app's own route is added.
 *
 * @example
 * ```ts
 * class Version extends FastifyConfigurer {
 *   configure(fastify: FastifyInstance) {
 *     fastify.addHook('onRequest', async (_request, reply) => void reply.header('x-version', '7'));
 *   }
 * }
 * ```
 */
export abstract class FastifyConfigurer {
  /** Registers plugins, hooks and routes. It may be async. What it throws fails the boot. */
  abstract configure(fastify: FastifyInstance): unknown;
}

export function fastifyConfigurersOf(root: ApplicationContext): FastifyConfigurer[] {
  return root.getOrderedBeans(FastifyConfigurer, WITH_INTERNAL);
}
