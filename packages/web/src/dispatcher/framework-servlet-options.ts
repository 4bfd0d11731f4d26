import type { ApplicationContext, ApplicationContextOptions } from '@mvc/core';

/** Gets a context before it is refreshed, to register beans or listeners. */
export type ContextInitializer = (context: ApplicationContext) => unknown;

/** The options of a context that an app creates. */
export interface ContextConfig extends Omit<ApplicationContextOptions, 'parent' | 'parentContainer' | 'id'> {
  /** Modules, or globs of them, whose exported components are registered. It adds to `scan`. */
  readonly contextConfigLocation?: string | readonly string[];
  readonly contextClass?: new (options: ApplicationContextOptions) => ApplicationContext;
  readonly contextInitializers?: readonly ContextInitializer[];
}

/** How a {@link FrameworkServlet} gets its context. */
export interface FrameworkServletOptions extends ContextConfig {
  /** A context to use as it is. The servlet refreshes it if need be, but neither closes nor replaces it. */
  readonly context?: ApplicationContext;
  /** The `ServletContext` attribute that holds such a context. When it is another servlet's, this one follows its live refresh. */
  readonly contextAttribute?: string;
  /** Default: the servlet's name. */
  readonly contextId?: string;
  /** The module to load when no beans are given, without its extension. Default: `<name>-servlet`. */
  readonly namespace?: string;
  /** Whether the context becomes an attribute of the `ServletContext`. Default true. */
  readonly publishContext?: boolean;
  /** Whether a `ServletRequestHandledEvent` follows each request. Default true. */
  readonly publishEvents?: boolean;
  /** Milliseconds that a replaced context is kept for the requests still using it. Default 30,000. */
  readonly refreshTimeout?: number;
}
