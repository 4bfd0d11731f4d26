import type { ApplicationContext } from '@mvc/core';
import { MediaType } from '../../http/headers/media-type.js';
import { PerMatching } from '../../http/path/path-matching.js';
import { type PathMatch, PathTrie } from '../../http/path/path-trie.js';
import type { HttpRequest } from '../../http/request/request.js';
import { isPreflight } from '../../strategies/cors/cors-processor.js';
import { dispatchOf, servletSettingsOf } from '../../strategies/dispatch-state.js';
import { AbstractHandlerMapping } from '../../strategies/handler/abstract-handler-mapping.js';
import type { MappedRoute, RouteVerdict } from '../../strategies/handler/contracts.js';
import type { HandlerExecutionChain } from '../../strategies/handler/execution-chain.js';
import { pathMatchingOf } from '../../strategies/servlet-settings.js';
import { OCTET_STREAM } from '../bodies/body-reader.js';
import type { ConditionName } from '../routing/request-mapping-info.js';
import { printConditions, type Route } from '../routing/route.js';
import { reliesOnMapping } from '../routing/served-context.js';
import { describeUnmet } from '../routing/verdicts.js';
import { settingsOf } from '../settings/mvc-settings.js';
import { describeFunctionRoute } from './function-routes.js';
import { type FunctionRoute, RouterFunction } from './router-function.js';

/** The handler of a functional route. It has a class of its own so that no other function is taken for one. */
export class RoutedFunction {
  constructor(readonly route: FunctionRoute) {}

  toString(): string {
    return this.route.handler.name || 'a function';
  }
}

interface Entry {
  readonly route: FunctionRoute;
  readonly position: number;
  readonly consumes: MediaType | undefined;
  readonly produces: MediaType | undefined;
}

interface FunctionTable {
  readonly routes: readonly FunctionRoute[];
  readonly tries: PerMatching<PathTrie<Entry>>;
}

/**
 * Maps requests to the routes of every `RouterFunction` bean, in their order.
 * In the root, it also sees the beans of each servlet that has no such mapping itself.
 */
export class RouterFunctionMapping extends AbstractHandlerMapping {
  #own: FunctionTable | undefined;
  readonly #servlets = new WeakMap<ApplicationContext, FunctionTable>();

  override setApplicationContext(context: ApplicationContext): void {
    super.setApplicationContext(context);
    this.#own = undefined;
  }

  /**
   * Returns the routes that its own context sees. Given a servlet's context, it returns those that it maps for that
   * servlet.
   */
  getRoutes(context?: ApplicationContext): readonly FunctionRoute[] {
    return this.#tableFor(context).routes;
  }

  /**
   * Returns the same routes as `getRoutes`, in the form that controllers' routes have, such as for an OpenAPI document.
   */
  describeRoutes(context?: ApplicationContext): Route[] {
    return this.getRoutes(context).map((route) =>
      describeFunctionRoute(route, pathMatchingOf(context ?? this.contextOfMapping)),
    );
  }

  override getHandlers(context?: ApplicationContext): unknown[] {
    // A malformed pattern must fail the start.
    this.#tableFor(context).tries.get(pathMatchingOf(context ?? this.contextOfMapping));
    return this.getRoutes(context).map((route) => new RoutedFunction(route));
  }

  override getHandler(request: HttpRequest): HandlerExecutionChain | undefined {
    return super.getHandler(request) as HandlerExecutionChain | undefined;
  }

  protected getHandlerInternal(request: HttpRequest): unknown {
    if (this.#tableFor(dispatchOf(request)?.context).routes.length === 0) return undefined;
    const segments = request.lookupSegments;
    const isSlashSpare = segments.at(-1) === '' && servletSettingsOf(request).ignoresTrailingSlash;
    return this.#find(segments, request) ?? (isSlashSpare ? this.#find(segments.slice(0, -1), request) : undefined);
  }

  override listRoutes(context: ApplicationContext): MappedRoute[] {
    return this.getRoutes(context).map(mappedFunction);
  }

  override explainRoutes(request: HttpRequest, chain: HandlerExecutionChain | undefined): RouteVerdict[] {
    const winner = chain?.handler instanceof RoutedFunction ? chain.handler.route : undefined;
    const matches = this.#matches(request.match?.segments ?? request.lookupSegments, request);
    return [...new Set(matches.map(({ value }) => value))].map((entry) => {
      const unmet = this.#firstUnmet(entry, request);
      const loss = unmet ? describeUnmet(unmet, request) : 'is declared later';
      return { route: mappedFunction(entry.route), verdict: entry.route === winner ? 'wins' : loss };
    });
  }

  #tableFor(context: ApplicationContext | undefined): FunctionTable {
    if (!context || context === this.contextOfMapping) return (this.#own ??= buildTable(this.contextOfMapping));
    let table = this.#servlets.get(context);
    if (!table) {
      table = reliesOnMapping(context, this.contextOfMapping, RouterFunctionMapping)
        ? buildTable(context)
        : this.#tableFor(undefined);
      this.#servlets.set(context, table);
    }
    return table;
  }

  #find(segments: readonly string[], request: HttpRequest): RoutedFunction | undefined {
    const first = this.#matches(segments, request).find(({ value }) => !this.#firstUnmet(value, request));
    if (!first) return undefined;
    request.match = { pattern: first.pattern.text, variables: first.variables, segments };
    return new RoutedFunction(first.value.route);
  }

  #matches(segments: readonly string[], request: HttpRequest): PathMatch<Entry>[] {
    const trie = this.#tableFor(dispatchOf(request)?.context).tries.get(servletSettingsOf(request).paths);
    return trie.find(segments).sort((left, right) => left.value.position - right.value.position);
  }

  #firstUnmet({ route, consumes, produces }: Entry, request: HttpRequest): ConditionName | undefined {
    if (isPreflight(request)) {
      return route.method === request.headers['access-control-request-method'] ? undefined : 'method';
    }
    if (route.method !== request.method && !(route.method === 'GET' && request.method === 'HEAD')) return 'method';
    if (consumes && !consumes.includes(request.contentType ?? OCTET_STREAM)) return 'consumes';
    if (produces && servletSettingsOf(request).negotiation.accepted(request).rankOf(produces) < 0) return 'produces';
    return (route.predicate.test?.(request) ?? true) ? undefined : 'condition';
  }
}

function mappedFunction(route: FunctionRoute): MappedRoute {
  const { contentType = [], accept = [], test } = route.predicate;
  const conditions = printConditions({ consumes: contentType, produces: accept, passes: test ? 'a test' : [] });
  return { methods: [route.method], patterns: [route.pattern], conditions, handler: new RoutedFunction(route) };
}

function buildTable(context: ApplicationContext | undefined): FunctionTable {
  const routes = settingsOf(context)
    .find(RouterFunction)
    .flatMap((router) => router.routes);
  const entries = routes.map((route, position): Entry => {
    const { contentType, accept } = route.predicate;
    const consumes = contentType ? MediaType.of(contentType) : undefined;
    const produces = accept ? MediaType.of(accept) : undefined;
    return { route, position, consumes, produces };
  });
  const tries = new PerMatching((matching) => {
    const trie = new PathTrie<Entry>(matching.ignoresCase);
    for (const entry of entries) for (const pattern of matching.route(entry.route.pattern)) trie.add(pattern, entry);
    return trie;
  });
  return { routes, tries };
}
