import type { AbstractClass, BeanType } from '@mvc/core';
import type { VersioningOptions } from '../http/api-version.js';
import type { CacheDirectives } from '../http/cache-control.js';
import type { ContentNegotiationOptions } from '../http/content-negotiation.js';
import type { CorsOptions } from './cors/cors-options.js';
import type { HandlerInterceptor } from './handler/contracts.js';
import type { PathSelection } from './handler/mapped-interceptor.js';
import type { ResourceOptions } from './handler/resource-options.js';

/** An interceptor, or the type of its bean. A class that is no bean yet is registered in the servlet's context. */
export type InterceptorReference = HandlerInterceptor | BeanType<HandlerInterceptor>;

/** How paths are matched. */
export interface PathMatchOptions {
  /** With `express`, patterns are read as Express 5 and NestJS read them: `/books{/:id}`, `/files/*path`. Default `spring`. */
  readonly syntax?: 'spring' | 'express';
  /** With `false`, `/BOOKS` reaches the handler of `/books`, through its filters and interceptors. Default true. */
  readonly caseSensitive?: boolean;
  /** Let `/books/` reach the handler of `/books`. */
  readonly trailingSlash?: boolean;
  /** A prefix for the controllers that pass each test. The first that applies is used. */
  readonly prefixes?: Readonly<Record<string, (controller: AbstractClass) => boolean>>;
}

/** What is asked of every request for an annotated controller. */
export interface ControllerOptions {
  /** Any other method gets 405. */
  readonly supportedMethods?: readonly string[];
  /** A request that has no session gets 400. */
  readonly requireSession?: boolean;
  /** For responses that set none of their own. */
  readonly cacheControl?: CacheDirectives;
  /** Run one handler at a time for each session. As a servlet's option, it covers every kind of handler. */
  readonly synchronizeOnSession?: boolean;
  /** With `false`, a redirect's query is made from the model when the handler takes no `RedirectAttributes`. */
  readonly ignoreDefaultModelOnRedirect?: boolean;
  /** Milliseconds that a `Callable` or a `DeferredResult` may take. Default 30,000; 0 is no limit. */
  readonly asyncTimeout?: number;
}

/** The settings of a dispatcher that its strategies share. `WebMvcConfigurer` beans add to them. */
export interface MvcOptions extends ControllerOptions {
  readonly interceptors?: readonly (
    InterceptorReference | (PathSelection & { readonly interceptor: InterceptorReference })
  )[];
  /** By path pattern. The first that matches applies. */
  readonly cors?: Readonly<Record<string, CorsOptions>>;
  /** The refusal of unsafe requests from other sites: `false`, or the path patterns to spare. */
  readonly crossSite?: boolean | { readonly exempt: readonly string[] };
  /** Milliseconds that any handler may take to come to its result. After that the answer is 503, and its `AbortSignal` fires. Default: no limit. */
  readonly handlerTimeout?: number;
  readonly resources?: readonly ResourceOptions[];
  /** Paths that just render a view, by pattern: `{ '/about': 'about', '/old': 'redirect:/new' }`. */
  readonly viewControllers?: Readonly<Record<string, string>>;
  readonly pathMatch?: PathMatchOptions;
  readonly contentNegotiation?: ContentNegotiationOptions;
  /** Where requests name the API version, for mappings that have a `version`. */
  readonly versioning?: VersioningOptions;
}
