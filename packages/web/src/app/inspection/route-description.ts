import type { ApplicationContext } from '@mvc/core';
import { typeName } from '@mvc/core/internal';
import { routeMethod } from '../../controllers/functions/function-routes.js';
import type { FunctionRoute } from '../../controllers/functions/router-function.js';
import { RoutedFunction, RouterFunctionMapping } from '../../controllers/functions/router-function-mapping.js';
import { RequestMappingHandlerMapping } from '../../controllers/routing/request-mapping-handler-mapping.js';
import type { Route } from '../../controllers/routing/route.js';
import { type AccessTarget, targetOfType } from '../../dispatcher/access/access-target.js';
import { AccessEndpointMapping } from '../../dispatcher/access/endpoint-mapping.js';
import { nameOf } from '../../dispatcher/debug-log.js';
import type { DispatcherSetup } from '../../dispatcher/dispatcher-setup.js';
import type { HandlerReference } from '../../strategies/handler/abstract-handler-mapping.js';
import type { HandlerMapping } from '../../strategies/handler/contracts.js';
import { SimpleUrlHandlerMapping } from '../../strategies/handler/url-handler-mappings.js';
import { pathMatchingOf } from '../../strategies/servlet-settings.js';
import { originOf } from './mapping-origin.js';

/** One route of a servlet, as `app.describeServlets()` lists it. */
export interface RouteDescription {
  /** The name of the `HandlerMapping` that has it. */
  readonly mapping: string;
  /** The HTTP methods that it takes. An empty list means any method. */
  readonly methods: readonly string[];
  /**
   * Its path patterns, relative to the servlet. Empty for a `HandlerMapping` of your own, whose routes cannot be
   * listed.
   */
  readonly patterns: readonly string[];
  /** The patterns with the servlet's prefix in front, such as `/api/books/{id}`. They do not have the context path. */
  readonly paths: readonly string[];
  /** What else a request must meet, such as `produces text/html`. */
  readonly conditions: readonly string[];
  /** The name of its handler, such as `BookPages.show`. */
  readonly handler: string;
  /** With a `security()` bean, who may use it: `hasRole('admin')`. */
  readonly rule?: string;
}

/** A route as its servlet knows it, wherever that is mapped. */
export interface ServletRoute extends Omit<RouteDescription, 'paths' | 'rule'> {
  /** Finds what has the handler's own rules, and creates no bean for that. */
  readonly target?: () => AccessTarget | undefined;
  /** Whether its patterns start at the context path. */
  readonly isAbsolute?: boolean;
}
export type RouteOutline = Omit<ServletRoute, 'mapping'>;

/** The routes of every mapping, in the order that the mappings are asked. */
export function describeRoutes({ strategies, context }: DispatcherSetup): ServletRoute[] {
  return strategies.handlerMappings.flatMap((mapping) => {
    const { name } = originOf(mapping, context);
    return outlinesOf(mapping, context).map((outline) => ({ mapping: name, ...outline }));
  });
}

export function methodOutline(route: Route): RouteOutline {
  const { methods, patterns, params, headers, consumes, produces, version = [], handlerMethod } = route;
  const conditions = conditionsOf({ version, params, headers, consumes, produces });
  return { methods, patterns, conditions, handler: handlerMethod.toString(), target: () => handlerMethod };
}

export function functionOutline(route: FunctionRoute): RouteOutline {
  const { contentType = [], accept = [], test } = route.predicate;
  const conditions = conditionsOf({ consumes: contentType, produces: accept, passes: test ? 'a test' : [] });
  return { methods: [route.method], patterns: [route.pattern], conditions, handler: nameOf(new RoutedFunction(route)) };
}

export function urlOutline(pattern: string, reference: HandlerReference): RouteOutline {
  return { methods: [], patterns: [pattern], conditions: [], handler: nameOfReference(reference) };
}

function nameOfReference(reference: HandlerReference): string {
  if (typeof reference === 'string') return `the bean "${reference}"`;
  return typeof reference === 'symbol' ? typeName(reference) : nameOf(reference);
}

function outlinesOf(mapping: HandlerMapping, context: ApplicationContext): RouteOutline[] {
  if (mapping instanceof RequestMappingHandlerMapping) return mapping.getRoutes(context).map(methodOutline);
  const matching = pathMatchingOf(context);
  if (mapping instanceof RouterFunctionMapping) {
    return mapping
      .getRoutes(context)
      .map((route) => ({ ...functionOutline(route), target: () => routeMethod(route, matching) }));
  }
  if (mapping instanceof SimpleUrlHandlerMapping) {
    const { urlMap, defaultHandler } = mapping;
    const listed = defaultHandler === undefined ? [...urlMap] : [...urlMap, ['/**', defaultHandler] as const];
    return listed.map(([pattern, reference]) => ({
      ...urlOutline(pattern, reference),
      target: () => targetOfType(mapping.classOfHandler(reference)),
    }));
  }
  if (mapping instanceof AccessEndpointMapping) {
    return mapping.endpoints.map(({ pattern, handler }) => ({
      ...urlOutline(pattern.text, handler),
      methods: ['POST'],
      isAbsolute: true,
    }));
  }
  return [{ methods: [], patterns: [], conditions: [], handler: `whatever ${mapping.constructor.name} finds` }];
}

function conditionsOf(conditions: Record<string, string | readonly string[]>): string[] {
  return Object.entries(conditions)
    .filter(([, values]) => values.length > 0)
    .map(([name, values]) => `${name} ${[values].flat().join(', ')}`);
}
