import type { BeanType } from '@mvc/core';
import { HandlerMethod } from '../controllers/declarations/handler-method.js';
import type { MvcSettings } from '../controllers/settings/mvc-settings.js';
import { matchesAny, type Pattern } from '../http/path/pattern.js';
import type { HttpRequest } from '../http/request/request.js';
import { RequestLocal } from '../http/request/request-local.js';
import { firstTarget } from '../http/request/request-target.js';
import type { HttpResponse } from '../http/response/response.js';
import { checkCors, combineCors, type CorsOptions } from '../strategies/cors/cors-options.js';
import { isPreflight, letOriginRead, processCors } from '../strategies/cors/cors-processor.js';
import { crossSiteRefusal, isForgeable } from '../strategies/cors/cross-site.js';
import type { HandlerExecutionChain, HandlerInterceptor } from '../strategies/handler/contracts.js';
import { MappedInterceptor, matchedSegments, type PathSelection } from '../strategies/handler/mapped-interceptor.js';
import type { InterceptorReference } from '../strategies/mvc-options.js';
import type { ServletSettings } from '../strategies/servlet-settings.js';

const HAS_HAD_CORS = new RequestLocal<true>();

/** What a servlet puts around every handler, whichever mapping found it: CORS, the cross-site check and interceptors. */
export class HandlerPolicies {
  readonly interceptors: MappedInterceptor[];
  /** The whole list, when no interceptor depends on the path. */
  readonly #universal: readonly HandlerInterceptor[] | undefined;
  readonly #cors: { readonly patterns: readonly Pattern[]; readonly options: CorsOptions }[] = [];
  /** Undefined when the check is off. */
  readonly #exempt: readonly Pattern[] | undefined;

  constructor(settings: MvcSettings, { options, paths }: ServletSettings) {
    const { context, find } = settings;
    const resolve = (reference: InterceptorReference): HandlerInterceptor =>
      typeof reference === 'object' ? reference : context.getBean(reference as BeanType<HandlerInterceptor>);
    const addInterceptor = (interceptor: HandlerInterceptor, selection?: PathSelection): void => {
      this.interceptors.push(new MappedInterceptor(interceptor, selection));
    };
    const addMapping = (pattern: string, cors: CorsOptions = {}): void => {
      this.#cors.push({
        patterns: paths.selection(pattern),
        options: checkCors(cors, `The CORS mapping ${pattern}`, context),
      });
    };

    this.interceptors = find(MappedInterceptor);
    for (const entry of options.interceptors ?? []) {
      if (entry instanceof MappedInterceptor) this.interceptors.push(entry);
      else if (typeof entry === 'object' && 'interceptor' in entry) addInterceptor(resolve(entry.interceptor), entry);
      else addInterceptor(resolve(entry));
    }
    for (const [pattern, cors] of Object.entries(options.cors ?? {})) addMapping(pattern, cors);
    settings.configure('addInterceptors', { addInterceptor });
    settings.configure('addCorsMappings', { addMapping });
    for (const each of this.interceptors) each.prepare(paths);
    const isUniversal = this.interceptors.every((each) => each.isUniversal);
    this.#universal = isUniversal ? this.interceptors.map(({ interceptor }) => interceptor) : undefined;
    const { crossSite = true } = options;
    if (crossSite === true) this.#exempt = [];
    else if (crossSite !== false) this.#exempt = crossSite.exempt.flatMap((text) => paths.selection(text));
  }

  get corsPatterns(): string[] {
    return this.#cors.flatMap(({ patterns }) => patterns[0]?.text ?? []);
  }

  /** The servlet's come first, then the mapping's own. */
  interceptorsFor(request: HttpRequest, chain: HandlerExecutionChain): readonly HandlerInterceptor[] {
    const own =
      this.#universal ??
      this.interceptors.filter((each) => each.matches(request)).map(({ interceptor }) => interceptor);
    if (chain.interceptors.length === 0) return own;
    const added = chain.interceptors.flatMap((each) => {
      if (!(each instanceof MappedInterceptor)) return [each];
      return each.matches(request) ? [each.interceptor] : [];
    });
    return [...own, ...added];
  }

  /** Gives false when the request has been answered: a preflight, or one that CORS refuses. */
  admitsOrigin(request: HttpRequest, response: HttpResponse, handler: unknown): boolean {
    if (request.dispatcherType !== 'REQUEST') return true;
    const mapped = this.#cors.length > 0 ? this.#corsFor(matchedSegments(request)) : undefined;
    const cors = combineCors(mapped, handler instanceof HandlerMethod ? handler.cors : undefined);
    if (cors) HAS_HAD_CORS.set(request, true);
    if ((cors || isPreflight(request)) && !processCors(cors, request, response)) return false;
    if (this.#exempt && isForgeable(request, cors) && !matchesAny(this.#exempt, matchedSegments(request))) {
      throw crossSiteRefusal(request);
    }
    return true;
  }

  /** For an error that came before a handler was found. Without these headers, a browser hides it from the page's script. */
  addCorsToError(request: HttpRequest, response: HttpResponse): void {
    if (this.#cors.length === 0 || HAS_HAD_CORS.get(request)) return;
    const segments = firstTarget(request.target).lookupSegments;
    const cors = this.#corsFor(segments.length > 0 ? segments : ['']);
    if (cors) letOriginRead(cors, request, response);
  }

  #corsFor(segments: readonly string[]): CorsOptions | undefined {
    return this.#cors.find(({ patterns }) => matchesAny(patterns, segments))?.options;
  }
}
