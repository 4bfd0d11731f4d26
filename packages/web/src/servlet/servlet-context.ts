import type { ApplicationContext } from '@mvc/core';

/** What all the servlets and filters of one app share. It is a bean of the root context. */
export class ServletContext {
  /** The name of the attribute that holds the root context. A servlet's context is in `mvc.context.<servlet name>`. */
  static readonly CONTEXT_ATTRIBUTE = 'mvc.context';

  /** Values that the whole app shares, by name. They live in this process only. */
  readonly attributes = new Map<string, unknown>();

  /** @internal */
  constructor(
    /** Empty, or a path such as `/shop`. */
    readonly contextPath: string = '',
    /** The `initParams` of the app's configuration, as strings. */
    readonly initParameters: Readonly<Record<string, string>> = {},
  ) {}

  /** The context whose beans all servlets share. It is `undefined` outside an app. */
  get rootContext(): ApplicationContext | undefined {
    return this.attributes.get(ServletContext.CONTEXT_ATTRIBUTE) as ApplicationContext | undefined;
  }

  /** Returns one of the `initParams` of the app's configuration, as a string. */
  getInitParameter(name: string): string | undefined {
    return Object.hasOwn(this.initParameters, name) ? this.initParameters[name] : undefined;
  }
}

/** Is told when the app starts and stops. Add it to the `listeners` of the configuration. */
export abstract class ServletContextListener {
  /** Runs after the root context has started, and before the filters and servlets start. */
  contextInitialized?(servletContext: ServletContext): unknown;
  /** Runs after the servlets and filters have stopped, and before the root context closes. */
  contextDestroyed?(servletContext: ServletContext): unknown;
}
