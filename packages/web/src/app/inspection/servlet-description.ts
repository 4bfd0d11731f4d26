import { describeRules, type Guard } from '../../dispatcher/access/guard.js';
import { DispatcherServlet } from '../../dispatcher/dispatcher-servlet.js';
import type { DispatcherSetup } from '../../dispatcher/dispatcher-setup.js';
import type { ServletHolder } from '../../servlet/servlet-holder.js';
import type { UrlPattern } from '../../servlet/url-pattern.js';
import type { RoutedPath } from '../routes/app-routes.js';
import { reaches } from './reachability.js';
import { prefixOf, routedPaths, serves } from './route-access.js';
import { describeRoutes, type RouteDescription, type ServletRoute } from './route-description.js';

const BY_PATH = 'the rules of its path';

/** A servlet of a running app. */
export interface ServletDescription {
  /** The `name` in the servlet's definition. */
  readonly name: string;
  /** The name of its class, such as `DispatcherServlet`. */
  readonly className: string;
  /** Its URL patterns, such as `/api/*`. */
  readonly mappings: readonly string[];
  /**
   * Its routes, in the order that their handler mappings are asked. Only a dispatcher has routes. A route that no
   * request can reach is left out.
   */
  readonly routes: readonly RouteDescription[];
}

/** A lazy dispatcher is started, since functional and URL-mapped routes are known only to its beans. */
export async function describeServlet(holder: ServletHolder): Promise<ServletDescription> {
  const { servlet, patterns } = holder;
  const isDispatcher = servlet instanceof DispatcherServlet;
  if (isDispatcher) await holder.start();
  const setup = isDispatcher ? servlet.requiredSetup : undefined;
  return {
    name: servlet.servletName,
    className: servlet.constructor.name,
    mappings: patterns.map(({ text }) => text),
    routes: setup ? describeRoutes(setup).flatMap((route) => reachablePart(route, patterns, setup)) : [],
  };
}

function reachablePart(
  route: ServletRoute,
  mappings: readonly UrlPattern[],
  setup: DispatcherSetup,
): RouteDescription[] {
  const { target: _, isAbsolute, ...described } = route;
  const leadsTo = (mapping: UrlPattern, pattern: string): boolean =>
    isAbsolute ? serves(mapping, pattern) : reaches(mapping, pattern, setup.settings.paths);
  const patterns = route.patterns.filter((pattern) => mappings.some((mapping) => leadsTo(mapping, pattern)));
  if (patterns.length === 0 && route.patterns.length > 0) return [];
  const paths = mappings.flatMap((mapping) =>
    patterns
      .filter((pattern) => leadsTo(mapping, pattern))
      .map((pattern) => (isAbsolute ? '' : prefixOf(mapping)) + pattern),
  );
  const rule = setup.guard && describeAccess(routedPaths(route, mappings, setup), setup.guard);
  return [{ ...described, patterns, paths: [...new Set(paths)], ...(rule && { rule }) }];
}

function describeAccess(paths: readonly RoutedPath[], guard: Guard): string | undefined {
  const texts = paths.map(({ method, path, patterns, rules }) => {
    const { always, sometimes } = guard.paths.forRoute(method, path);
    if (patterns.length === 0 && sometimes.size > 0) return BY_PATH;
    const parts = Array.from(sometimes, ([key, rule]) => `${key}: ${rule.toString()}`);
    return (describeRules([...always, ...rules]) || 'denied') + (parts.length > 0 ? ` (${parts.join(', ')})` : '');
  });
  if (texts.includes(BY_PATH)) return BY_PATH;
  // The paths and methods of one route seldom differ in their rules.
  if (texts.every((text) => text === texts[0])) return texts[0];
  return paths.map(({ method = '*', path }, index) => `${method} ${path}: ${texts[index]}`).join('; ');
}
