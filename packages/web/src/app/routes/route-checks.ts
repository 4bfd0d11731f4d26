import { type ApplicationContext, type Problem, StartupError } from '@mvc/core';
import { ownBeans } from '@mvc/core/internal';
import type { FastifyInstance } from 'fastify';
import { stillErrors } from '../../dispatcher/dispatcher-setup.js';
import { FrameworkServlet } from '../../dispatcher/framework-servlet.js';
import { isOwnRoute } from '../../servlet/server/shared-wildcards.js';
import { type ServletHolder } from '../../servlet/servlet-holder.js';
import { WITH_INTERNAL } from '../../strategies/with-internal.js';
import { disabledServletsOf } from '../config/load-config.js';
import type { WebAppConfig } from '../web-app-config.js';
import { type AppRoutes, RouteCheck } from './app-routes.js';
import { servletRoutes } from './servlet-routes.js';

/** Shows an app's routes to its `RouteCheck` beans. Each method prints their warnings, and gives their errors. */
export class RouteChecks {
  readonly #fastifyRoutes: AppRoutes['fastifyRoutes'][number][] = [];
  /** How many of Fastify's routes the checks have seen. Absent until the end of the boot. */
  #seen: number | undefined;

  constructor(
    private readonly root: ApplicationContext,
    private readonly holders: ReadonlyMap<string, ServletHolder>,
    private readonly config: () => WebAppConfig,
  ) {}

  /** Notes the routes that Fastify serves by itself. Until it is ready, more can be added to `app.fastify`. */
  watchRoutesOf(fastify: FastifyInstance): void {
    const { contextPath = '' } = this.config();
    fastify.addHook('onRoute', (route) => {
      const { url } = route;
      const path = patternOfFastifyRoute(url.startsWith(`${contextPath}/`) ? url.slice(contextPath.length) : url);
      for (const method of isOwnRoute(route) ? [] : [route.method].flat()) {
        if (method !== 'HEAD' && method !== 'OPTIONS') this.#fastifyRoutes.push({ method, url, path });
      }
    });
    fastify.addHook('onReady', async () => {
      const errors = this.#seen === this.#fastifyRoutes.length ? [] : this.checkBoot();
      if (errors.length > 0) throw new StartupError('The application', errors);
    });
  }

  checkBoot(): Problem[] {
    this.#seen = this.#fastifyRoutes.length;
    return this.#check(undefined);
  }

  /** For a lazy start or a live refresh. During the boot, the checks wait until every route is known. */
  checkLateStart(servletName: string): Problem[] {
    return this.#seen === undefined ? [] : this.#check(servletName);
  }

  #check(servletName: string | undefined): Problem[] {
    const { root, holders } = this;
    const contexts = [...holders.values()].flatMap(
      ({ servlet }) => (servlet instanceof FrameworkServlet && servlet.currentContext) || [],
    );
    const checks = new Set([root, ...contexts].flatMap(checksIn));
    if (checks.size === 0) return [];

    const config = this.config();
    const servlets = [...config.servlets, ...disabledServletsOf(config)].map((each) =>
      servletRoutes(each, holders, root, config),
    );
    const routes = { servlets, fastifyRoutes: [...this.#fastifyRoutes], welcomeFiles: config.welcomeFiles ?? [] };
    const started = servlets.find(({ name }) => name === servletName);
    return stillErrors(
      [...checks].flatMap((check) => check.checkRoutes(routes, started)),
      root,
    );
  }
}

function checksIn(context: ApplicationContext): RouteCheck[] {
  if (context.state === 'active') return context.getOrderedBeans(RouteCheck, WITH_INTERNAL);
  return ownBeans(context).flatMap(
    ({ types, instance }) => (types.includes(RouteCheck) && (instance as RouteCheck | undefined)) || [],
  );
}

/** A pattern that has at least the paths of the route. */
function patternOfFastifyRoute(url: string): string {
  const segments = url.split('/').slice(url.startsWith('/') ? 1 : 0);
  const open = segments.findIndex((segment) => /[*?(]/.test(segment));
  const fixed = segments.slice(0, open === -1 ? undefined : open);
  return (
    fixed.map((each, index) => (/[:{}]/.test(each) ? `/{segment${index}}` : `/${each}`)).join('') +
    (open === -1 ? '' : '/**')
  );
}
