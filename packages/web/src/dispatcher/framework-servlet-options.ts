import type { ApplicationContext, ApplicationContextOptions } from '@mvc/core';

/** Gets a context before it is refreshed, to register beans or listeners. */
export type ContextInitializer = (context: ApplicationContext) => unknown;

/** The options of a context that an app creates. */
export interface ContextConfig extends Omit<ApplicationContextOptions, 'parent' | 'parentContainer' | 'id'> {
  /** Modules, or globs of them, whose exported components are registered. It adds to `scan`. */
  readonly contextConfigLocation?: string | readonly string[];
  /** A subclass of `ApplicationContext` to create the context from. Default: `ApplicationContext` itself. */
  readonly contextClass?: new (options: ApplicationContextOptions) => ApplicationContext;
  /** Functions that get the context before it is refreshed, in order, to register beans or listeners. */
  readonly contextInitializers?: readonly ContextInitializer[];
}

/** How a {@link FrameworkServlet} gets its context. */
export interface FrameworkServletOptions extends ContextConfig {
  /**
   * An existing context to use, instead of creating one. The servlet refreshes it if that has not been done, but never
   * closes or replaces it.
   */
  readonly context?: ApplicationContext;
  /**
   * The name of a `ServletContext` attribute that holds an existing context to use. If that context belongs to another
   * servlet, this servlet switches to the new one when the other is refreshed.
   */
  readonly contextAttribute?: string;
  /** The id of the servlet's context, which messages show. Default: the servlet's name. */
  readonly contextId?: string;
  /** The module to load when no beans are given, without its extension. Default: `<name>-servlet`. */
  readonly namespace?: string;
  /** Whether the context is stored in the `ServletContext` attribute `mvc.context.<name>`. Default true. */
  readonly publishContext?: boolean;
  /** Whether a `ServletRequestHandledEvent` follows each request. Default true. */
  readonly publishEvents?: boolean;
  /**
   * After `refresh()`, how long the old context is kept for the requests that still use it, in milliseconds. Default
   * 30,000.
   */
  readonly refreshTimeout?: number;
}
