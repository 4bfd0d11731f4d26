import type { ApplicationContext, ApplicationContextOptions } from '@mvc/core';
import type { MvcOptions } from '../strategies/handler/mvc-options.js';
import type { MultipartOptions } from '../strategies/multipart/standard-multipart-resolver.js';
import type { HandlebarsOptions } from '../strategies/view/handlebars/handlebars-view-resolver.js';

/** Gets a context before it is refreshed, to register beans or listeners. */
export type ContextInitializer = (context: ApplicationContext) => unknown;

/** The options of a context that an app creates. */
export interface ContextConfig extends Omit<ApplicationContextOptions, 'parent' | 'id'> {
  /** Modules, or globs of them, whose exported components are registered. It adds to `scan`. */
  readonly contextConfigLocation?: string | readonly string[];
  readonly contextClass?: new (options: ApplicationContextOptions) => ApplicationContext;
  readonly contextInitializers?: readonly ContextInitializer[];
}

/** How a {@link DispatcherServlet} gets its context and finds its strategies. */
export interface DispatcherOptions extends ContextConfig, MvcOptions {
  /** A context to use as it is. The servlet refreshes it if need be, but neither closes nor replaces it. */
  readonly context?: ApplicationContext;
  /** The `ServletContext` attribute that holds such a context. */
  readonly contextAttribute?: string;
  /** Default: the servlet's name. */
  readonly contextId?: string;
  /** The module to load when no beans are given, without its extension. Default: `<name>-servlet`. */
  readonly namespace?: string;
  /** Whether the context becomes an attribute of the `ServletContext`. Default true. */
  readonly publishContext?: boolean;
  /** Whether a `ServletRequestHandledEvent` follows each request. Default true. */
  readonly publishEvents?: boolean;
  /** Whether the standard strategies are registered as beans. Default: true, unless the context is given. */
  readonly enableWebMvc?: boolean;
  readonly detectAllHandlerMappings?: boolean;
  readonly detectAllHandlerAdapters?: boolean;
  readonly detectAllHandlerExceptionResolvers?: boolean;
  readonly detectAllViewResolvers?: boolean;
  /** With `false`, a request that nothing handles gets its 404 without the exception resolvers. */
  readonly throwExceptionIfNoHandlerFound?: boolean;
  /** Shows parameters and headers in the debug log, which masks them otherwise. */
  readonly enableLoggingRequestDetails?: boolean;
  /** Milliseconds that a replaced context is kept for the requests still using it. Default 30,000. */
  readonly refreshTimeout?: number;
  readonly views?: HandlebarsOptions;
  /** The limits of uploads, or `false` to read none. */
  readonly multipart?: MultipartOptions | false;
}
