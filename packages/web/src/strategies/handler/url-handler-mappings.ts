import type { ApplicationContext, Awaitable } from '@mvc/core';
import { ownBeans } from '@mvc/core/internal';
import { type PathMatching, PerMatching } from '../../http/path/path-matching.js';
import { type PathMatch, PathTrie } from '../../http/path/path-trie.js';
import { comparePatterns, withLeadingSlash } from '../../http/path/pattern.js';
import type { HttpRequest } from '../../http/request/request.js';
import { servletSettingsOf } from '../dispatch-state.js';
import { pathMatchingOf } from '../servlet-settings.js';
import { AbstractHandlerMapping, type HandlerReference, resolveHandler, trimmed } from './abstract-handler-mapping.js';
import type { MappedRoute, RouteVerdict } from './contracts.js';
import { HandlerExecutionChain } from './execution-chain.js';
import type { HandlerInterceptor } from './handler-interceptor.js';
import { matchedSegments } from './mapped-interceptor.js';

/** The handlers of a {@link SimpleUrlHandlerMapping}. */
export interface UrlMappingOptions {
  /** The handlers by path pattern. The most specific pattern wins. */
  readonly mappings?: Readonly<Record<string, HandlerReference>>;
  /** The handler for the path `/`. */
  readonly rootHandler?: HandlerReference;
  /** The handler for every path that matches no pattern. Without it, the next mapping is asked. */
  readonly defaultHandler?: HandlerReference;
  /** Looks handler beans up when they are first needed, and not at start-up. Default false. */
  readonly lazyInitHandlers?: boolean;
  /** Interceptors that run only for the handlers of this mapping. */
  readonly interceptors?: readonly HandlerInterceptor[];
  /** Its place among the handler mappings, lowest first. By default it is asked after those that have an order. */
  readonly order?: number;
}

interface UrlTable {
  readonly trie: PathTrie<HandlerReference>;
  readonly handlers: readonly HandlerReference[];
}

/** Maps path patterns to handlers of any kind. */
export class SimpleUrlHandlerMapping extends AbstractHandlerMapping {
  /** Its place among the handler mappings, lowest first. */
  readonly order: number | undefined;
  readonly #options: UrlMappingOptions;
  #tables = this.#newTables();

  constructor(options: UrlMappingOptions = {}) {
    super();
    this.#options = options;
    this.order = options.order;
    if (options.defaultHandler !== undefined) this.defaultHandler = options.defaultHandler;
  }

  override setApplicationContext(context: ApplicationContext): void {
    super.setApplicationContext(context);
    this.#tables = this.#newTables();
  }

  /** The handlers by pattern, as they were given. */
  get urlMap(): ReadonlyMap<string, HandlerReference> {
    const { rootHandler } = this.#options;
    return new Map([
      ...this.detectHandlers(this.contextOfMapping),
      ...(rootHandler ? [['/', rootHandler] as const] : []),
    ]);
  }

  /** @internal For a check at the start, which other mappings get at their first request. */
  get interceptors(): readonly HandlerInterceptor[] {
    return this.#options.interceptors ?? [];
  }

  override getHandlers(context?: ApplicationContext): unknown[] {
    const listed = this.#tables.get(pathMatchingOf(context ?? this.contextOfMapping)).handlers;
    const handlers = [
      ...new Set(
        listed
          .concat(this.defaultHandler ? [this.defaultHandler] : [])
          .map((each) => trimmed(each, this.contextOfMapping)),
      ),
    ];
    if (handlers.length === 0) return [];
    const beans = new Map(
      this.contextOfMapping && ownBeans(this.contextOfMapping).map(({ name, definition }) => [name, definition]),
    );
    const isLate = (reference: HandlerReference): boolean => {
      const bean = typeof reference === 'string' ? beans.get(reference) : undefined;
      return (
        (this.#options.lazyInitHandlers ?? false) || (bean !== undefined && (bean.lazy || bean.scope !== 'singleton'))
      );
    };
    for (const name of handlers) {
      if (typeof name === 'string' && !this.contextOfMapping?.containsBean(name)) {
        resolveHandler(name, this.contextOfMapping);
      }
    }
    return handlers
      .filter((reference) => !isLate(reference))
      .map((reference) => resolveHandler(reference, this.contextOfMapping));
  }

  override getHandler(request: HttpRequest): HandlerExecutionChain | undefined {
    return super.getHandler(request) as HandlerExecutionChain | undefined;
  }

  protected getHandlerInternal(request: HttpRequest): unknown {
    const { paths, ignoresTrailingSlash } = servletSettingsOf(request);
    const { trie, handlers } = this.#tables.get(paths);
    if (handlers.length === 0) return undefined;
    let segments = request.lookupSegments;
    let best = mostSpecific(trie.find(segments.length === 0 ? [''] : segments));
    if (!best && segments.at(-1) === '' && ignoresTrailingSlash) {
      segments = segments.slice(0, -1);
      best = mostSpecific(trie.find(segments));
    }
    if (best) request.match = { pattern: best.pattern.text, variables: best.variables, segments };
    return best?.value;
  }

  protected override getHandlerExecutionChain(
    handler: unknown,
    _request: HttpRequest,
  ): Awaitable<HandlerExecutionChain> {
    if (!(handler instanceof HandlerExecutionChain)) {
      return new HandlerExecutionChain(handler, this.#options.interceptors ?? []);
    }
    return new HandlerExecutionChain(handler.handler, [...handler.interceptors, ...(this.#options.interceptors ?? [])]);
  }

  override listRoutes(_context?: ApplicationContext): MappedRoute[] {
    const { urlMap, defaultHandler } = this;
    const listed = defaultHandler === undefined ? [...urlMap] : [...urlMap, ['/**', defaultHandler] as const];
    return listed.map(([pattern, handler]) => ({ patterns: [pattern], handler }));
  }

  override explainRoutes(request: HttpRequest, _chain?: HandlerExecutionChain): RouteVerdict[] {
    const found = this.#tables.get(servletSettingsOf(request).paths).trie.find(matchedSegments(request));
    const matching = new Set(found.map(({ pattern }) => pattern.text));
    return [...this.urlMap].flatMap(([given, handler]) => {
      const text = withLeadingSlash(given);
      const verdict = text === request.match?.pattern ? 'wins' : 'is less specific in its path';
      return matching.has(text) ? { route: { patterns: [given], handler }, verdict } : [];
    });
  }

  /** Gives the patterns and their handlers, once for each context. */
  protected detectHandlers(_context: ApplicationContext | undefined): Iterable<readonly [string, HandlerReference]> {
    return Object.entries(this.#options.mappings ?? {});
  }

  #newTables(): PerMatching<UrlTable> {
    return new PerMatching((matching) => this.#buildTable(matching));
  }

  #buildTable(matching: PathMatching): UrlTable {
    const trie = new PathTrie<HandlerReference>(matching.ignoresCase);
    const { urlMap } = this;
    for (const [text, reference] of urlMap) {
      for (const pattern of matching.selection(text)) trie.add(pattern, reference);
    }
    return { trie, handlers: [...urlMap.values()] };
  }
}

/** Maps each bean whose name or alias starts with `/` to that pattern. */
export class BeanNameUrlHandlerMapping extends SimpleUrlHandlerMapping {
  constructor(options: Omit<UrlMappingOptions, 'mappings'> = {}) {
    super(options);
  }

  protected override detectHandlers(context: ApplicationContext | undefined): [string, HandlerReference][] {
    return (context ? ownBeans(context) : []).flatMap(({ definition: { name, aliases, internalTo } }) => {
      return [name, ...aliases]
        .map((each) => (internalTo === undefined ? each : each.slice(internalTo.length + 1)))
        .filter((each) => each.startsWith('/'))
        .map((pattern): [string, string] => [pattern, name]);
    });
  }
}

function mostSpecific<T>(matches: PathMatch<T>[]): PathMatch<T> | undefined {
  if (matches.length < 2) return matches[0];
  return (
    matches.find(({ pattern }) => pattern.isLiteral) ?? matches.sort((a, b) => comparePatterns(a.pattern, b.pattern))[0]
  );
}
