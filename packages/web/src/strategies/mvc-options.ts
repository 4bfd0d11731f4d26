import type { AbstractClass, BeanType } from '@mvc/core';
import type { VersioningOptions } from '../http/headers/api-version.js';
import type { CacheDirectives } from '../http/headers/cache-control.js';
import type { ContentNegotiationOptions } from '../http/headers/content-negotiation.js';
import type { CorsOptions } from './cors/cors-options.js';
import type { HandlerInterceptor } from './handler/handler-interceptor.js';
import type { PathSelection } from './handler/mapped-interceptor.js';
import type { ResourceOptions } from './handler/resource-options.js';

/** An interceptor, or the type of its bean. A class that is no bean yet is registered in the servlet's context. */
export type InterceptorReference = HandlerInterceptor | BeanType<HandlerInterceptor>;

/** How paths are matched. */
export interface PathMatchOptions {
  /**
   * The syntax of path patterns. Default `spring`: `/books/{id}`, `/files/**`. With `express`, they are read as Express
   * 5 and NestJS read them: `/books{/:id}`, `/files/*path`.
   */
  readonly syntax?: 'spring' | 'express';
  /** With `false`, `/BOOKS` reaches the handler of `/books`, through its filters and interceptors. Default true. */
  readonly caseSensitive?: boolean;
  /** With `true`, `/books/` reaches the handler of `/books`. Default false. */
  readonly trailingSlash?: boolean;
  /**
   * Path prefixes for controllers, each with a test of the controller's class:
   * `{ '/api': (type) => type.name.endsWith('Api') }`. The first whose test passes is used.
   */
  readonly prefixes?: Readonly<Record<string, (controller: AbstractClass) => boolean>>;
}

/** Settings that apply to every request that a controller's method handles. */
export interface ControllerOptions {
  /** The HTTP methods that controllers accept. Any other method gets 405. Default: all. */
  readonly supportedMethods?: readonly string[];
  /** With `true`, a request that has no session gets 400. Default false. */
  readonly requireSession?: boolean;
  /**
   * The `Cache-Control` header for responses that set none of their own. Times are in seconds. Default: no such header.
   */
  readonly cacheControl?: CacheDirectives;
  /**
   * Runs only one handler at a time for each session. As a servlet's option, it covers every kind of handler. Default
   * false.
   */
  readonly synchronizeOnSession?: boolean;
  /**
   * Keeps the model out of a redirect's URL. With `false`, the model becomes the query when the handler takes no
   * `RedirectAttributes`. Default true.
   */
  readonly ignoreDefaultModelOnRedirect?: boolean;
  /** Milliseconds that a `Callable` or a `DeferredResult` may take. Default 30,000; 0 is no limit. */
  readonly asyncTimeout?: number;
}

/** The settings of a dispatcher that its strategies share. `WebMvcConfigurer` beans add to them. */
export interface MvcOptions extends ControllerOptions {
  /**
   * The interceptors that run around this servlet's handlers, in order. To limit one to some paths, write
   * `{ interceptor, include, exclude }`.
   */
  readonly interceptors?: readonly (
    | InterceptorReference
    | (PathSelection & {
        /**
         * The interceptor, or the type of its bean. A class that is not a bean yet is registered in the servlet's
         * context.
         */
        readonly interceptor: InterceptorReference;
      })
  )[];
  /**
   * CORS settings by path pattern: `{ '/api/**': { origins: ['https://shop.example'] } }`. The first pattern that
   * matches applies. Default: none.
   */
  readonly cors?: Readonly<Record<string, CorsOptions>>;
  /**
   * Protects against cross-site request forgery. When a browser sends a request other than `GET`, `HEAD` or `OPTIONS`
   * from another origin, it gets 403, unless CORS allows that origin. `false` turns this off. Default true.
   */
  readonly crossSite?:
    | boolean
    | {
        /** The path patterns that are not protected, such as `/payment/callback`. */
        readonly exempt: readonly string[];
      };
  /**
   * How long any handler may take to produce its result, in milliseconds. After that the client gets 503, and the
   * handler's `AbortSignal` fires. Default: no limit.
   */
  readonly handlerTimeout?: number;
  /** Folders of static files to serve: `[{ pattern: '/static/**', directory: 'public' }]`. */
  readonly resources?: readonly ResourceOptions[];
  /** Paths that just render a view, by pattern: `{ '/about': 'about', '/old': 'redirect:/new' }`. */
  readonly viewControllers?: Readonly<Record<string, string>>;
  /** The syntax of path patterns, and how case and trailing slashes are treated. */
  readonly pathMatch?: PathMatchOptions;
  /** Other ways than the `Accept` header to choose the type of a response. By default, only `Accept` counts. */
  readonly contentNegotiation?: ContentNegotiationOptions;
  /** Where requests name the API version, for mappings that have a `version`. */
  readonly versioning?: VersioningOptions;
}
