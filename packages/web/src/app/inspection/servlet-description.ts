import { DispatcherServlet } from '../../dispatcher/dispatcher-servlet.js';
import type { PathMatching } from '../../http/path/path-matching.js';
import type { ServletHolder } from '../../servlet/servlet-holder.js';
import type { UrlPattern } from '../../servlet/url-pattern.js';
import { reaches } from './reachability.js';
import { describeRoutes, type RouteDescription, type ServletRoute } from './route-description.js';

/** A servlet of a running app. */
export interface ServletDescription {
  readonly name: string;
  readonly className: string;
  readonly mappings: readonly string[];
  /** In the order that their mappings are asked. Only a dispatcher has any. One that no request can reach is left out. */
  readonly routes: readonly RouteDescription[];
}

/** A lazy dispatcher is started, since functional and URL-mapped routes are known only to its beans. */
export async function describeServlet(holder: ServletHolder): Promise<ServletDescription> {
  const { servlet, patterns } = holder;
  const isDispatcher = servlet instanceof DispatcherServlet;
  if (isDispatcher) await holder.start();
  const setup = isDispatcher ? servlet.routingSteps.setup : undefined;
  return {
    name: servlet.servletName,
    className: servlet.constructor.name,
    mappings: patterns.map(({ text }) => text),
    routes: setup ? describeRoutes(setup).flatMap((route) => reachablePart(route, patterns, setup.settings.paths)) : [],
  };
}

function reachablePart(
  route: ServletRoute,
  mappings: readonly UrlPattern[],
  matching: PathMatching,
): RouteDescription[] {
  const patterns = route.patterns.filter((pattern) => mappings.some((mapping) => reaches(mapping, pattern, matching)));
  if (patterns.length === 0 && route.patterns.length > 0) return [];
  const paths = mappings.flatMap((mapping) => {
    const prefix = mapping.kind === 'prefix' ? mapping.segments.map((segment) => `/${segment}`).join('') : '';
    return patterns.filter((pattern) => reaches(mapping, pattern, matching)).map((pattern) => prefix + pattern);
  });
  return [{ ...route, patterns, paths: [...new Set(paths)] }];
}
