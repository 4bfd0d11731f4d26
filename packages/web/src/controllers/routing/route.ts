import { ExpressPattern } from '../../http/path/express-pattern.js';
import type { HandlerMethod } from '../declarations/handler-method.js';
import type { RouteEntry } from './route-table.js';
import type { RouteVersions } from './versions.js';

/** A handler method with its conditions, class and method levels combined. */
export interface Route {
  readonly handlerMethod: HandlerMethod;
  readonly patterns: readonly string[];
  /** Only for Express's syntax: each form of the patterns in Spring's notation, such as `/books/{id}`, `/books` and `/files/{*path}`. */
  readonly templates?: readonly string[];
  /** Empty for any method. */
  readonly methods: readonly string[];
  readonly params: readonly string[];
  readonly headers: readonly string[];
  readonly consumes: readonly string[];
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
