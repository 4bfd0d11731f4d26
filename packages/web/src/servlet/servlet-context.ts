import type { ApplicationContext } from '@mvc/core';

/** What all the servlets and filters of one app share. It is a bean of the root context. */
export class ServletContext {
  /** The attribute that holds the root context. A servlet's own is under this name, a dot and the servlet's. */
  static readonly CONTEXT_ATTRIBUTE = 'mvc.context';

  readonly attributes = new Map<string, unknown>();

  /** @internal */
  constructor(
    /** Empty, or a path such as `/shop`. */
    readonly contextPath: string = '',
    readonly initParameters: Readonly<Record<string, string>> = {},
  ) {}

  get rootContext(): ApplicationContext | undefined {
    return this.attributes.get(ServletContext.CONTEXT_ATTRIBUTE) as ApplicationContext | undefined;
  }

  getInitParameter(name: string): string | undefined {
    return Object.hasOwn(this.initParameters, name) ? this.initParameters[name] : undefined;
  }
}

/** Is told when the app starts, after the root context and before the servlets, and when it stops, in reverse. */
export abstract class ServletContextListener {
  contextInitialized?(servletContext: ServletContext): unknown;
  contextDestroyed?(servletContext: ServletContext): unknown;
}
