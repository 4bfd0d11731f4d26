import type { AccessRule, RoutedPath, RouteRules, ServletRoutes } from '@mvc/web';

/** A route, with the path rules that match it. */
export interface GuardedRoute extends RoutedPath, RouteRules<AccessRule> {
  /** `GET /books/{id}` */
  readonly requests: string;
  readonly isCovered: boolean;
}

/** A servlet with no policy has none. */
export function guardedRoutes({ policy, routes, ignoresCase }: ServletRoutes): GuardedRoute[] {
  if (!policy) return [];
  return routes.map((route) => {
    const found = policy.matchPathRules(route.method, route.path, ignoresCase);
    const isCovered = found.always.length > 0 || route.rules.length > 0;
    return { ...route, ...found, requests: `${route.method ?? '*'} ${route.path}`, isCovered };
  });
}

/** `POST /books` has the path `/books`. */
export function pathOfKey(key: string): string {
  return key.slice(key.indexOf('/'));
}
