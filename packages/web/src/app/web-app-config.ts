import type { ApplicationContextOptions, BeanType, Class, Listener, Strictness } from '@mvc/core';
import type { OneOrMore } from '../controllers/declarations/mapping-decorators.js';
import type { DispatcherOptions } from '../dispatcher/dispatcher-options.js';
import type { ContextConfig } from '../dispatcher/framework-servlet-options.js';
import type { Limits } from '../http/request/limits.js';
import type { DispatcherType } from '../http/request/request-target.js';
import type { ErrorPage } from '../servlet/error-responder.js';
import type { Filter } from '../servlet/filter.js';
import type { HttpServlet } from '../servlet/http-servlet.js';
import type { LoggingOptions } from '../servlet/server/logging.js';
import type { ServerLimits, ServerOptions, ShutdownOptions } from '../servlet/server/server-options.js';
import type { ServletContextListener } from '../servlet/servlet-context.js';
import type { SessionOptions } from '../servlet/session/session-manager.js';

/** Settings by name, for a servlet, a filter or the whole app. */
export type InitParams = Readonly<Record<string, string | number | boolean>>;

/**
 * One servlet of an app. The options that it inherits from {@link DispatcherOptions} are for a `DispatcherServlet`,
 * which is the default class.
 */
export interface ServletDefinition extends DispatcherOptions {
  /** A name that no other servlet of the app has. Filters, error pages and `app.servlet(name)` refer to it. */
  readonly name: string;
  /**
   * The URLs that it serves: `/exact`, `/prefix/*`, `*.ext`, or `/` for all that no other servlet takes. You may give
   * several. Default `/`.
   */
  readonly mapping?: OneOrMore<string>;
  /**
   * The servlet's class. Default `DispatcherServlet`. The constructor of a `FrameworkServlet` gets this definition. Any
   * other class gets its constructor's arguments from the root context.
   */
  readonly class?: Class<HttpServlet>;
  /** With `false`, the servlet is left out of the app. In a file, the value may be a placeholder. Default true. */
  readonly enabled?: boolean;
  /** A port for this servlet alone, such as for an actuator. With 0, a free port is chosen. Default: the app's port. */
  readonly port?: number;
  /** The address for its own `port`. Default: `server.host`. */
  readonly host?: string;
  /**
   * When the servlet starts. Default true: with the app. A number sets the order of the start, lowest first. With
   * `false` or a negative number, it starts at its first request.
   */
  readonly loadOnStartup?: boolean | number;
  /**
   * Values that are set as properties of the servlet before its `init`. It can also read them with `getInitParameter`.
   */
  readonly initParams?: InitParams;
}

/** A filter, the type of a filter bean in the root context, or a filter class for the app to instantiate. */
export type FilterReference = Filter | BeanType<Filter>;

/** One filter, with the requests that it applies to. */
export interface FilterDefinition {
  /** The filter itself, the type of its bean in the root context, or a class for the app to instantiate. */
  readonly filter: FilterReference;
  /** The name that the filter's `init` gets and that explanations show. Default: the name of its class. */
  readonly name?: string;
  /**
   * The URLs that it applies to, written like a servlet's `mapping`. Default `/*`, or none when `servlets` is given.
   */
  readonly mapping?: OneOrMore<string>;
  /** The names of servlets. The filter applies to all their requests, in addition to those that match `mapping`. */
  readonly servlets?: readonly string[];
  /** The kinds of dispatch that it runs for. Default `['REQUEST']`, so not for forwards, includes and error pages. */
  readonly dispatchers?: readonly DispatcherType[];
  /**
   * A filter with a lower number runs earlier. Default: the filter's own order. Filters with no order run last, as
   * listed.
   */
  readonly order?: number;
  /** Values that are set as properties of the filter before its `init`. */
  readonly initParams?: InitParams;
}

/** A whole app: its server, its root context and its servlets. A configuration file has the same keys. */
export interface WebAppConfig {
  /** The host, the port, TLS and trusted proxies. By default, the app listens on 127.0.0.1, port 3000. */
  readonly server?: ServerOptions;
  /** A prefix for every URL of the app, such as `/shop`. Default: none. */
  readonly contextPath?: string;
  /** What relative paths start from. Default: the configuration file's folder, or else the working directory. */
  readonly baseDirectory?: string;
  /** Values for the whole app. Read them with `servletContext.getInitParameter(name)`. */
  readonly initParams?: InitParams;
  /**
   * The root context. Every servlet can use its beans, so shared services go here. By default it has no beans of yours.
   */
  readonly root?: ContextConfig & Pick<ApplicationContextOptions, 'id' | 'parentContainer'>;
  /**
   * The servlets, at least one. Each serves the URLs of its `mapping`. By default a servlet is a `DispatcherServlet`,
   * with a context of its own for its controllers: `[{ name: 'api', beans: [BookApi] }]`.
   */
  readonly servlets: readonly ServletDefinition[];
  /**
   * Filters that run around the servlets. A `Filter` bean of the root context applies to every request without being
   * listed here.
   */
  readonly filters?: readonly (FilterReference | FilterDefinition)[];
  /** Listeners of the app's start and end, or of the root context's events. */
  readonly listeners?: readonly (ServletContextListener | Listener | Class<ServletContextListener | Listener>)[];
  /**
   * File names, such as `index.html`. They are tried in order when a path ends in `/` and has no handler. Default:
   * none.
   */
  readonly welcomeFiles?: readonly string[];
  /**
   * The pages for errors that no exception handler answered. Without one, the client gets a problem, as JSON or as a
   * simple HTML page.
   */
  readonly errorPages?: readonly ErrorPage[];
  /** The session cookie, the idle timeout and the size limits of sessions. */
  readonly session?: SessionOptions;
  /** Limits on the size and the duration of requests. Each one that you leave out keeps its default. */
  readonly limits?: Partial<Limits & ServerLimits>;
  /** The log level, the access log, and where the log goes. By default, warnings and errors are logged. */
  readonly logging?: LoggingOptions;
  /** How the app stops. By default, it closes on SIGTERM and SIGINT, and waits up to 25 seconds for requests. */
  readonly shutdown?: ShutdownOptions;
  /** Makes warnings of the app errors. `'0.3'` means all of them, and `true` those of version 0.2. Default false. */
  readonly strict?: Strictness;
  /** Says that the app runs as several processes. The boot then fails for what it uses and keeps in one. Default false. */
  readonly distributed?: boolean;
}

/**
 * Returns the configuration unchanged. It lets the compiler check the keys, and an editor complete them. The values are
 * checked when the app starts.
 *
 * @example
 * ```ts
 * export default defineWebApp({
 *   root: { beans: [BookService] },
 *   servlets: [{ name: 'api', mapping: '/api/*', beans: [BookApi] }],
 * });
 * ```
 */
export function defineWebApp(config: WebAppConfig): WebAppConfig {
  return config;
}

/** Servlets of one address share their paths. It is empty for those on the app's own port. */
export function addressOf({ host, port }: ServletDefinition, { server }: WebAppConfig): string {
  return port === undefined ? '' : `${host ?? server?.host}:${port}`;
}

export function servletsByAddress(config: WebAppConfig): Map<string, ServletDefinition[]> {
  const addresses = new Set(config.servlets.map((each) => addressOf(each, config)));
  return new Map([...addresses].map((at) => [at, config.servlets.filter((each) => addressOf(each, config) === at)]));
}
