import type { BeanType } from '@mvc/core';
import type { MvcSettings } from '../controllers/settings/mvc-settings.js';
import { matchesAny, type Pattern } from '../http/path/pattern.js';
import type { HttpRequest } from '../http/request/request.js';
import { RequestLocal } from '../http/request/request-local.js';
import { firstTarget } from '../http/request/request-target.js';
import type { HttpResponse } from '../http/response/response.js';
import { checkCors, combineCors, type CorsOptions, declaredCors } from '../strategies/cors/cors-options.js';
import { isCrossOrigin, isPreflight, letOriginRead, processCors } from '../strategies/cors/cors-processor.js';
import { crossSiteRefusal, isForgeable } from '../strategies/cors/cross-site.js';
import { dispatchOf } from '../strategies/dispatch-state.js';
import type { HandlerExecutionChain } from '../strategies/handler/execution-chain.js';
import type { HandlerInterceptor } from '../strategies/handler/handler-interceptor.js';
import { Registration } from '../strategies/handler/interceptor-registration.js';
import { MappedInterceptor, matchedSegments } from '../strategies/handler/mapped-interceptor.js';
import type { InterceptorReference } from '../strategies/mvc-options.js';
import type { ServletSettings } from '../strategies/servlet-settings.js';

const HAS_HAD_CORS = new RequestLocal<true>();

/** What a servlet puts around every handler, whichever mapping found it: CORS, the cross-site check and interceptors. */
export class HandlerPolicies {
  readonly interceptors: MappedInterceptor[];
  readonly #cors: { readonly patterns: readonly Pattern[]; readonly options: CorsOptions }[] = [];
  /** Undefined when the check is off. */
  readonly #exempt: readonly Pattern[] | undefined;

  constructor(settings: MvcSettings, { options, paths }: ServletSettings) {
    const { context, find } = settings;
    const resolve = (reference: InterceptorReference): HandlerInterceptor =>
      typeof reference === 'object' ? reference : context.getBean(reference as BeanType<HandlerInterceptor>);
    const addMapping = (pattern: string, cors: CorsOptions = {}): void => {
      this.#cors.push({
        patterns: paths.selection(pattern),
        options: checkCors(cors, `The CORS mapping ${pattern}`, context),
      });
    };

    const listed = (options.interceptors ?? []).map((entry) => {
      if (entry instanceof MappedInterceptor) return entry;
      return typeof entry === 'object' && 'interceptor' in entry
        ? new MappedInterceptor(resolve(entry.interceptor), entry)
        : new MappedInterceptor(resolve(entry));
    });
    const added: Registration[] = [];
    settings.configure('addInterceptors', {
      addInterceptor: (interceptor, paths) => (added[added.length] = new Registration(interceptor, paths)),
    });
    this.interceptors = [...find(MappedInterceptor), ...listed, ...Registration.inOrder(added)];
    for (const each of this.interceptors) each.prepare(paths);
    for (const [pattern, cors] of Object.entries(options.cors ?? {})) addMapping(pattern, cors);
    settings.configure('addCorsMappings', { addMapping });
    const { crossSite = true } = options;
    if (crossSite === true) this.#exempt = [];
    else if (crossSite !== false) this.#exempt = crossSite.exempt.flatMap((text) => paths.selection(text));
  }

  get corsPatterns(): string[] {
    return this.#cors.flatMap(({ patterns }) => patterns[0]?.text ?? []);
  }

  /** The servlet's come first, then the mapping's own. */
  interceptorsFor(request: HttpRequest, chain: HandlerExecutionChain): readonly HandlerInterceptor[] {
    const applying: HandlerInterceptor[] = [];
    for (const each of [...this.interceptors, ...chain.interceptors]) {
      if (!(each instanceof MappedInterceptor)) applying.push(each);
      else if (each.matches(request)) applying.push(each.interceptor);
    }
    return applying;
  }

  /** Applies CORS and the cross-site check. Gives false when the request has been answered: a preflight, or a refusal. */
  admitsOrigin(request: HttpRequest, response: HttpResponse, handler: unknown): boolean {
    if (request.dispatcherType !== 'REQUEST') return true;
    const cors = this.#corsOfHandler(request, handler);
    if (cors) HAS_HAD_CORS.set(request, true);
    if ((cors || isPreflight(request)) && !processCors(cors, request, response)) return false;
    if (this.#isForged(request, cors)) throw crossSiteRefusal(request);
    return true;
  }

  /** Whether `admitsOrigin` has anything to decide. */
  checksOrigin(request: HttpRequest, handler: unknown): boolean {
    if (request.dispatcherType !== 'REQUEST') return false;
    const cors = this.#corsOfHandler(request, handler);
    return isPreflight(request) || (cors !== undefined && isCrossOrigin(request)) || this.#isForged(request, cors);
  }

  /** For an error that came before a handler was found. Without these headers, a browser hides it from the page's script. */
  addCorsToError(request: HttpRequest, response: HttpResponse): void {
    if (this.#cors.length === 0 || HAS_HAD_CORS.get(request)) return;
    const segments = firstTarget(request.target).lookupSegments;
    const cors = this.#corsFor(segments.length > 0 ? segments : ['']);
    if (cors) letOriginRead(cors, request, response);
  }

  #isForged(request: HttpRequest, cors: CorsOptions | undefined): boolean {
    if (!isForgeable(request, cors)) return false;
    // An app that turns the check off has tokens in its forms, and those guard no socket.
    return request.upgrade !== undefined || (!!this.#exempt && !matchesAny(this.#exempt, matchedSegments(request)));
  }

  #corsOfHandler(request: HttpRequest, handler: unknown): CorsOptions | undefined {
    const mapped = dispatchOf(request)?.mappedCors;
    const own = mapped && mapped.handler === handler ? mapped.options : declaredCors(handler);
    return combineCors(this.#corsFor(matchedSegments(request)), own);
  }

  #corsFor(segments: readonly string[]): CorsOptions | undefined {
    return this.#cors.find(({ patterns }) => matchesAny(patterns, segments))?.options;
  }
}
