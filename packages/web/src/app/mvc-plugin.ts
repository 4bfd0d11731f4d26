import type { FastifyInstance } from 'fastify';
import { dropForwardedPorts } from '../servlet/server/forwarded.js';
import { mountRoutes } from '../servlet/server/routes.js';
import { shareWildcards } from '../servlet/server/shared-wildcards.js';
import type { ServletContainer } from '../servlet/servlet-container.js';
import { type UrlPattern, urlPatterns } from '../servlet/url-pattern.js';
import { Boot } from './boot.js';
import type { ConfigSource } from './config/load-config.js';
import { Deployment } from './deployment.js';
import { fastifyConfigurersOf } from './features/fastify-configurer.js';
import { loadWebAppConfig } from './load-web-app-config.js';
import { OwnPorts } from './own-ports.js';
import type { WebAppConfig } from './web-app-config.js';

/** The options of {@link mvcPlugin}: a configuration itself, or an object with `config`. */
export type MvcPluginOptions =
  | WebAppConfig
  | {
      /** A configuration, or the path of its file. */
      readonly config: ConfigSource;
    };

const FASTIFY_KEYS = ['prefix', 'logLevel', 'logSerializers'];

/**
 * Mounts an app inside an existing Fastify app. Fastify's `prefix` goes before the context path. The Fastify app owns
 * the server, so the `shutdown` options and all `server` options except `forwardedPrefix` do not apply.
 *
 * @example
 * ```ts
 * await fastify.register(mvcPlugin, { prefix: '/v2', servlets: [{ name: 'api', beans: [BookApi] }] });
 * ```
 */
export async function mvcPlugin(scope: FastifyInstance, options: MvcPluginOptions): Promise<void> {
  const own = Object.fromEntries(Object.entries(options).filter(([key]) => !FASTIFY_KEYS.includes(key)));
  const config = await loadWebAppConfig('config' in options ? options.config : (own as unknown as WebAppConfig));
  const { contextPath = '' } = config;
  const deployment = new Deployment({ ...config, contextPath: scope.prefix.replace(/\/$/, '') + contextPath });
  await new Boot(deployment).run({
    isOwn: false,
    mount: (container) => mount(scope, deployment, container, contextPath),
  });
}

async function mount(
  scope: FastifyInstance,
  deployment: Deployment,
  container: ServletContainer,
  contextPath: string,
): Promise<void> {
  scope.addHook('preClose', async () => {
    deployment.root.availability.current = 'draining';
    container.beginDraining();
  });
  const ownPorts = new OwnPorts(deployment);
  scope.addHook('onReady', () => ownPorts.listen());
  scope.addHook('onClose', () => ownPorts.close().finally(() => deployment.stop()));

  const patterns = deployment.config.servlets.flatMap(({ port, mapping }) =>
    port === undefined ? urlPatterns(mapping ?? '/') : [],
  );
  const urls = new Set(patterns.flatMap(routesOf).map((url) => (contextPath + url).replaceAll(':', '::')));
  // The host keeps its own `/`, which `/*` covers only when there is no other route for it.
  if (!scope.prefix) urls.delete('');
  dropForwardedPorts(scope);
  // A plugin's scope inherits from the one that it is registered in.
  shareWildcards(
    Object.getPrototypeOf(scope) as FastifyInstance,
    [...urls].map((url) => scope.prefix + url),
    container,
  );
  deployment.routeChecks.watchRoutesOf(scope);
  for (const each of fastifyConfigurersOf(deployment.root.context)) await each.configure(scope);
  // In a scope of their own, so that the configurers' routes keep their body parsers.
  await scope.register(async (inner) => mountRoutes(inner, [...urls], container));
}

function routesOf({ kind, segments }: UrlPattern): string[] {
  const path = segments.map((segment) => `/${segment}`).join('');
  if (kind === 'exact') return [path];
  if (kind === 'prefix') return [path, `${path}/*`];
  return ['', '/*'];
}
