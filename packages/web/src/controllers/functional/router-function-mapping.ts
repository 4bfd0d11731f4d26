import type { ApplicationContext } from '@mvc/core';
import { OCTET_STREAM } from '../converters/body-reader.js';
import { isPreflight } from '../../strategies/cors/cors-processor.js';
import { HandlerExecutionChain, HandlerMapping } from '../../strategies/handler/contracts.js';
import { settingsOf } from '../settings/mvc-settings.js';
import { MediaType } from '../../http/media-type.js';
import type { HttpRequest } from '../../http/request.js';
import { PathPattern } from '../../http/path/path-pattern.js';
import { type PathMatch, PathTrie } from '../../http/path/path-trie.js';
import type { ConditionName } from '../routing/request-mapping-info.js';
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

/** Maps requests to the routes of every `RouterFunction` bean, in their order. */
export class RouterFunctionMapping extends HandlerMapping {
  #context: ApplicationContext | undefined;
  #routes: readonly FunctionRoute[] | undefined;
  #trie = new PathTrie<Entry>();

  setApplicationContext(context: ApplicationContext): void {
    this.#context = context;
    this.#routes = undefined;
  }

  getRoutes(): readonly FunctionRoute[] {
    if (this.#routes) return this.#routes;
    const routes = settingsOf(this.#context)
      .find(RouterFunction)
      .flatMap((router) => router.routes);
    this.#trie = new PathTrie();
    routes.forEach((route, position) => {
      const { contentType, accept } = route.predicate;
      const consumes = contentType ? MediaType.of(contentType) : undefined;
      const produces = accept ? MediaType.of(accept) : undefined;
      this.#trie.add(new PathPattern(route.pattern), { route, position, consumes, produces });
    });
    return (this.#routes = routes);
  }

  override getHandlers(): unknown[] {
    return this.getRoutes().map((route) => new RoutedFunction(route));
  }

  getHandler(request: HttpRequest): HandlerExecutionChain | undefined {
    if (this.getRoutes().length === 0) return undefined;
    const segments = request.lookupSegments;
    const isSlashSpare = segments.at(-1) === '' && settingsOf(this.#context).options.pathMatch?.trailingSlash;
    return this.#find(segments, request) ?? (isSlashSpare ? this.#find(segments.slice(0, -1), request) : undefined);
  }

  #find(segments: readonly string[], request: HttpRequest): HandlerExecutionChain | undefined {
    const first = this.#matches(segments).find(({ value }) => !this.#firstUnmet(value, request));
    if (!first) return undefined;
    request.match = { pattern: first.pattern.text, variables: first.variables, segments };
    return new HandlerExecutionChain(new RoutedFunction(first.value.route));
  }

  /** @internal */
  candidatesFor(request: HttpRequest): { route: FunctionRoute; unmet: ConditionName | undefined }[] {
    return this.#matches(request.match?.segments ?? request.lookupSegments).map(({ value }) => ({
      route: value.route,
      unmet: this.#firstUnmet(value, request),
    }));
  }

  #matches(segments: readonly string[]): PathMatch<Entry>[] {
    return this.#trie.find(segments).sort((left, right) => left.value.position - right.value.position);
  }

  #firstUnmet({ route, consumes, produces }: Entry, request: HttpRequest): ConditionName | undefined {
    if (isPreflight(request)) {
      return route.method === request.headers['access-control-request-method'] ? undefined : 'method';
    }
    if (route.method !== request.method && !(route.method === 'GET' && request.method === 'HEAD')) return 'method';
    if (consumes && !consumes.includes(request.contentType ?? OCTET_STREAM)) return 'consumes';
    if (produces && settingsOf(this.#context).negotiation.accepted(request).rankOf(produces) < 0) return 'produces';
    return (route.predicate.test?.(request) ?? true) ? undefined : 'condition';
  }
}
