import { type AbstractClass, type ApplicationContext, MvcError } from '@mvc/core';
import { isSubclass } from '@mvc/core/internal';
import { type PathMatching, PerMatching } from '../../http/path/path-matching.js';
import type { UrlValues } from '../../http/path/url-values.js';
import type { HttpRequest } from '../../http/request/request.js';
import { RequestLocal } from '../../http/request/request-local.js';
import { dispatchOf, servletSettingsOf } from '../../strategies/dispatch-state.js';
import { AbstractHandlerMapping } from '../../strategies/handler/abstract-handler-mapping.js';
import type { MappedRoute, RouteVerdict } from '../../strategies/handler/contracts.js';
import type { HandlerExecutionChain } from '../../strategies/handler/execution-chain.js';
import { pathMatchingOf } from '../../strategies/servlet-settings.js';
import { HandlerMethod } from '../declarations/handler-method.js';
import { type DeclaredKind, type Mapping, type MappingOptions, optionsOf } from '../declarations/mapping-decorators.js';
import { settingsOf } from '../settings/mvc-settings.js';
import { ContextRoutes } from './context-routes.js';
import { routeEntry } from './detect-routes.js';
import { nearMiss } from './near-miss.js';
import { type Candidate, chooseRoute, type RouteEntry, type RouteTable } from './route-table.js';
import { describeRoute, mappedRoute, type Route } from './route.js';
import { reliesOnMapping } from './served-context.js';
import { verdictsOf } from './verdicts.js';
import { applyVersion, knownVersions, versionsOfRoutes } from './versions.js';

/** Set while a mapping is asked for a method of a `MappingKind`. */
export const ASKED_KIND = new RequestLocal<DeclaredKind | undefined>();

/**
 * Maps requests to the methods of its context's controllers. Inject it to read or change the routes at run time.
 * In the root, it also maps the controllers of each servlet that has no such mapping itself, for that servlet alone.
 */
export class RequestMappingHandlerMapping extends AbstractHandlerMapping {
  /** In the root, each servlet reads its routes in that servlet's own way. */
  #own = this.#newRoutes();
  /** How the servlet that asked last reads them. */
  #matching: PathMatching | undefined;
  readonly #registered = new Map<HandlerMethod, MappingOptions>();
  /** By the context of each servlet that has asked. It is `undefined` for one that has a mapping of its own. */
  readonly #servlets = new WeakMap<ApplicationContext, ContextRoutes | undefined>();
  #servletContexts: WeakRef<ApplicationContext>[] = [];

  override setApplicationContext(context: ApplicationContext): void {
    if (this.contextOfMapping) {
      this.#own = this.#newRoutes();
      this.#matching = undefined;
      this.#registered.clear();
    }
    super.setApplicationContext(context);
  }

  /** The routes of its own context and, given a servlet's context, those that it maps for that servlet. */
  getRoutes(context?: ApplicationContext): Route[] {
    return this.routesOfKind(undefined, context);
  }

  /** @internal */
  routesOfKind(kind: DeclaredKind | undefined, context: ApplicationContext | undefined): Route[] {
    const entries = [this.#servletRoutes(context), this.#ownRoutes(context)].flatMap((routes) => [
      ...(routes?.tableOf(kind).entries ?? []),
    ]);
    const { versioning } = settingsOf(context ?? this.contextOfMapping).servlet;
    if (!versioning) return entries.map(describeRoute);
    const versionsOf = versionsOfRoutes(
      entries.map(({ info }) => info),
      versioning,
      knownVersions(versioning, this.#versionsNamed(context)),
    );
    return entries.map((entry) => ({ ...describeRoute(entry), versions: versionsOf(entry.info) }));
  }

  override getHandlers(context?: ApplicationContext): HandlerMethod[] {
    return this.getRoutes(context).map(({ handlerMethod }) => handlerMethod);
  }

  /** Maps a method of any object. Its parameters are resolved like a controller's. */
  registerMapping<T extends object>(mapping: Mapping<MappingOptions>, handler: T, methodName: keyof T & string): Route {
    const resolve = Object.assign(() => handler, { isSingleton: true });
    const handlerMethod = new HandlerMethod(handler.constructor as AbstractClass, methodName, resolve);
    const options = optionsOf(mapping);
    this.#own.get(this.#matching ?? pathMatchingOf(this.contextOfMapping));
    const entries = this.#own.all.map(({ table }) => {
      const entry = routeEntry(options, table.matching, handlerMethod);
      table.add(entry);
      return entry;
    });
    this.#registered.set(handlerMethod, options);
    return describeRoute(entries[0] as RouteEntry);
  }

  /** Removes a route that `registerMapping` or `getRoutes` returned. */
  unregisterMapping({ handlerMethod }: Route): void {
    this.#registered.delete(handlerMethod);
    for (const table of [...this.#own.all.map((routes) => routes.table), ...this.#servletTables()]) {
      for (const entry of table.entries) if (entry.handlerMethod === handlerMethod) table.remove(entry);
    }
  }

  /**
   * Builds the path of a handler method, without the context path and the servlet's prefix. `values` fill the pattern's
   * variables, and the rest become the query. Of several patterns, it uses the one with the most variables that can all
   * be filled.
   */
  urlFor<T>(controller: AbstractClass<T>, methodName: keyof T & string, values: UrlValues = {}): string {
    const entries = [this.#ownRoutes(undefined).table, ...this.#servletTables()]
      .flatMap((table) => [...table.entries])
      .filter(
        ({ handlerMethod }) =>
          handlerMethod.methodName === methodName && isSubclass(handlerMethod.beanType, controller),
      );
    const exact = entries.filter(({ handlerMethod }) => handlerMethod.beanType === controller);
    const patterns = (exact.length > 0 ? exact : entries).flatMap(({ info }) => info.patterns);
    const fillable = patterns.filter(({ variables }) =>
      variables.every((name) => values[name] !== undefined && values[name] !== null),
    );
    const pattern = fillable.sort((left, right) => right.variables.length - left.variables.length)[0] ?? patterns[0];
    if (!pattern) throw new MvcError('MVC_BAD_URL', `${controller.name}.${methodName} is not mapped in this servlet.`);
    return pattern.toUrl(values);
  }

  override getHandler(request: HttpRequest): HandlerExecutionChain | undefined {
    return super.getHandler(request) as HandlerExecutionChain | undefined;
  }

  protected getHandlerInternal(request: HttpRequest): unknown {
    const { negotiation, ignoresTrailingSlash, versioning } = servletSettingsOf(request);
    let segments = request.lookupSegments;
    let candidates = this.#candidates(request, segments);
    if (ignoresTrailingSlash && segments.at(-1) === '' && candidates.every(({ pattern }) => pattern.isOpen)) {
      const trimmed = this.#candidates(request, segments.slice(0, -1));
      if (trimmed.some(({ pattern }) => !pattern.isOpen)) {
        segments = segments.slice(0, -1);
        candidates = trimmed;
      }
    }
    if (candidates.length === 0) return undefined;
    if (versioning) applyVersion(versioning, request, this.#versionsNamed(dispatchOf(request)?.context));

    const best = chooseRoute(candidates, request, negotiation);
    if (!best) {
      const infos = candidates.map(({ value }) => value.info);
      return nearMiss(infos, request, negotiation);
    }
    const { info, handlerMethod } = best.value;
    request.match = { pattern: best.pattern.text, variables: best.variables, segments };
    const dispatch = dispatchOf(request);
    if (dispatch) dispatch.producibleTypes = info.producibleTypes;
    return handlerMethod.resolveBean.isPrototype ? handlerMethod.forRequest(request) : handlerMethod;
  }

  override listRoutes(context: ApplicationContext): MappedRoute[] {
    return this.getRoutes(context).map(mappedRoute);
  }

  override explainRoutes(request: HttpRequest, chain: HandlerExecutionChain | undefined): RouteVerdict[] {
    const candidates = this.#candidates(request, request.match?.segments ?? request.lookupSegments);
    return verdictsOf(candidates, request, chain?.handler);
  }

  #candidates(request: HttpRequest, segments: readonly string[]): Candidate[] {
    const dispatch = dispatchOf(request);
    const kind = ASKED_KIND.get(request);
    const routes = dispatch
      ? this.#own.get(dispatch.settings.paths).detect(this.contextOfMapping)
      : this.#ownRoutes(undefined);
    const own = routes.tableOf(kind).candidates(segments);
    const servlet = this.#servletRoutes(dispatch?.context)?.tableOf(kind);
    return servlet ? [...servlet.candidates(segments), ...own] : own;
  }

  #versionsNamed(context: ApplicationContext | undefined): ReadonlyMap<number, string>[] {
    return [...this.#ownRoutes(context).versions, ...(this.#servletRoutes(context)?.versions ?? [])];
  }

  #ownRoutes(servlet: ApplicationContext | undefined): ContextRoutes {
    if (servlet || !this.#matching) this.#matching = settingsOf(servlet ?? this.contextOfMapping).servlet.paths;
    return this.#own.get(this.#matching).detect(this.contextOfMapping);
  }

  #newRoutes(): PerMatching<ContextRoutes> {
    return new PerMatching((matching) => {
      const routes = new ContextRoutes(matching);
      for (const [handlerMethod, options] of this.#registered) {
        routes.table.add(routeEntry(options, matching, handlerMethod));
      }
      return routes;
    });
  }

  #servletRoutes(context: ApplicationContext | undefined): ContextRoutes | undefined {
    if (!context || context === this.contextOfMapping) return undefined;
    if (!this.#servlets.has(context)) {
      const isServed = reliesOnMapping(context, this.contextOfMapping, RequestMappingHandlerMapping);
      this.#servlets.set(context, isServed ? new ContextRoutes(settingsOf(context).servlet.paths) : undefined);
      this.#servletContexts = [new WeakRef(context), ...this.#servletContexts.filter((each) => each.deref())];
    }
    return this.#servlets.get(context)?.detect(context);
  }

  /** Those of the servlets that are running, the latest context first. */
  #servletTables(): RouteTable[] {
    const contexts = this.#servletContexts.map((each) => each.deref()).filter((each) => each?.state === 'active');
    return contexts.flatMap((context) => this.#servletRoutes(context)?.table ?? []);
  }
}
