import { type AbstractClass, type ApplicationContext, MvcError, StartupError } from '@mvc/core';
import { type HandlerExecutionChain, HandlerMapping } from '../../strategies/handler/contracts.js';
import { HandlerMethod } from '../declarations/handler-method.js';
import { type MvcSettings, settingsOf } from '../settings/mvc-settings.js';
import type { HttpRequest } from '../../http/request.js';
import { buildUrl, type UrlValues } from '../../http/path/build-url.js';
import { detectRoutes, routeEntry } from './detect-routes.js';
import { type Mapping, type MappingOptions, optionsOf } from '../declarations/mapping-decorators.js';
import { nearMiss } from './near-miss.js';
import { type Candidate, chooseRoute, type RouteEntry, RouteTable } from './route-table.js';

/** A handler method with its conditions, class and method levels combined. */
export interface Route {
  readonly handlerMethod: HandlerMethod;
  readonly patterns: readonly string[];
  /** Empty for any method. */
  readonly methods: readonly string[];
  readonly params: readonly string[];
  readonly headers: readonly string[];
  readonly consumes: readonly string[];
  readonly produces: readonly string[];
}

/** Maps requests to the methods of its context's controllers. Inject it to read or change the routes at run time. */
export class RequestMappingHandlerMapping extends HandlerMapping {
  #table = new RouteTable();
  #context: ApplicationContext | undefined;
  #settings: MvcSettings | undefined;

  setApplicationContext(context: ApplicationContext): void {
    if (this.#context) this.#table = new RouteTable();
    this.#context = context;
    this.#settings = undefined;
  }

  getRoutes(): Route[] {
    this.#ready();
    return Array.from(this.#table.entries, describeRoute);
  }

  override getHandlers(): HandlerMethod[] {
    return this.getRoutes().map(({ handlerMethod }) => handlerMethod);
  }

  /** Maps a method of any object. Its parameters are resolved like a controller's. */
  registerMapping<T extends object>(mapping: Mapping<MappingOptions>, handler: T, methodName: keyof T & string): Route {
    const entry = routeEntry(
      optionsOf(mapping),
      new HandlerMethod(handler.constructor as AbstractClass, methodName, () => handler),
    );
    this.#table.add(entry);
    return describeRoute(entry);
  }

  unregisterMapping({ handlerMethod }: Route): void {
    for (const entry of this.#table.entries) if (entry.handlerMethod === handlerMethod) this.#table.remove(entry);
  }

  /** The lookup path of a handler method, from the first of its patterns that the values can fill. */
  urlFor<T>(controller: AbstractClass<T>, methodName: keyof T & string, values: UrlValues = {}): string {
    this.#ready();
    const patterns = [...this.#table.entries]
      .filter(({ handlerMethod }) => handlerMethod.beanType === controller && handlerMethod.methodName === methodName)
      .flatMap(({ info }) => info.patterns);
    const fillable = patterns.filter(({ variables }) => variables.every((name) => values[name] !== undefined));
    const pattern = fillable.sort((left, right) => right.variables.length - left.variables.length)[0] ?? patterns[0];
    if (!pattern) throw new MvcError('MVC_BAD_URL', `${controller.name}.${methodName} is not mapped in this servlet.`);
    return buildUrl(pattern.text, values);
  }

  getHandler(request: HttpRequest): HandlerExecutionChain | undefined {
    const { negotiation, options } = this.#settings ?? this.#ready();
    let segments = request.lookupSegments;
    let candidates = this.#table.candidates(segments);
    if (
      options.pathMatch?.trailingSlash &&
      segments.at(-1) === '' &&
      candidates.every(({ pattern }) => pattern.parsed.rest)
    ) {
      const trimmed = this.#table.candidates(segments.slice(0, -1));
      if (trimmed.some(({ pattern }) => !pattern.parsed.rest)) {
        segments = segments.slice(0, -1);
        candidates = trimmed;
      }
    }
    if (candidates.length === 0) return undefined;

    const best = chooseRoute(candidates, request, negotiation);
    if (!best) {
      const infos = candidates.map(({ value }) => value.info);
      return nearMiss(infos, request, negotiation);
    }
    request.match = { pattern: best.pattern.text, variables: best.variables, segments };
    if (request.dispatch) request.dispatch.producibleTypes = best.value.info.producibleTypes;
    return best.value.chain;
  }

  /** @internal */
  candidatesFor(request: HttpRequest): Candidate[] {
    this.#ready();
    return this.#table.candidates(request.match?.segments ?? request.lookupSegments);
  }

  #ready(): MvcSettings {
    if (this.#settings) return this.#settings;
    const settings = settingsOf(this.#context);
    const { context, options } = settings;
    const problems = detectRoutes(this.#table, context.describe().beans, context, options.pathMatch);
    if (problems.length > 0) throw new StartupError(`Context "${context.id}"`, problems);
    return (this.#settings = settings);
  }
}

export function describeRoute({ info, handlerMethod }: RouteEntry): Route {
  const texts = (items: readonly { text: string }[]): string[] => items.map(({ text }) => text);
  return {
    handlerMethod,
    patterns: texts(info.patterns),
    methods: info.methods,
    params: texts(info.params),
    headers: texts(info.headers),
    consumes: texts(info.consumes),
    produces: texts(info.produces),
  };
}
