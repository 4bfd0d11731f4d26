import { ExpressPattern } from '../../http/path/express-pattern.js';
import type { MappedRoute } from '../../strategies/handler/contracts.js';
import type { HandlerMethod } from '../declarations/handler-method.js';
import type { RouteEntry } from './route-table.js';
import type { RouteVersions } from './versions.js';

/** A handler method with its conditions, class and method levels combined. */
export interface Route {
  /** The method that serves the route. */
  readonly handlerMethod: HandlerMethod;
  /** Its path patterns, relative to the servlet. */
  readonly patterns: readonly string[];
  /**
   * Present only when the servlet uses Express's pattern syntax. It lists each form of the patterns in Spring's
   * notation, such as `/books/{id}`, `/books` and `/files/{*path}`.
   */
  readonly templates?: readonly string[];
  /** The HTTP methods that it takes. An empty list means any method. */
  readonly methods: readonly string[];
  /** Its conditions on request parameters, such as `mode=fast`. */
  readonly params: readonly string[];
  /** Its conditions on request headers, written like `params`. */
  readonly headers: readonly string[];
  /** The content types that a request may have. An empty list means any. */
  readonly consumes: readonly string[];
  /** The content types that it declares for its responses. Empty when it declares none. */
  readonly produces: readonly string[];
  /** The `version` of its mapping, such as `2+`. */
  readonly version?: string;
  /** Present for a controller's route in a servlet that has `versioning`. */
  readonly versions?: RouteVersions;
}

export function describeRoute({ info, handlerMethod }: Pick<RouteEntry, 'info' | 'handlerMethod'>): Route {
  const texts = (items: readonly { text: string }[]): string[] => items.map(({ text }) => text);
  const templates = info.patterns.flatMap((pattern) => (pattern instanceof ExpressPattern ? [pattern.template] : []));
  return {
    handlerMethod,
    patterns: [...new Set(texts(info.patterns))],
    ...(templates.length > 0 && { templates: [...new Set(templates)] }),
    methods: info.methods,
    params: texts(info.params),
    headers: texts(info.headers),
    consumes: texts(info.consumes),
    produces: texts(info.produces),
    ...(info.version && { version: info.version.text }),
  };
}

export function mappedRoute(route: Route): MappedRoute {
  const { methods, patterns, params, headers, consumes, produces, version = [], handlerMethod: handler } = route;
  return { methods, patterns, conditions: printConditions({ version, params, headers, consumes, produces }), handler };
}

export function printConditions(conditions: Record<string, string | readonly string[]>): string[] {
  return Object.entries(conditions)
    .filter(([, values]) => values.length > 0)
    .map(([name, values]) => `${name} ${[values].flat().join(', ')}`);
}
