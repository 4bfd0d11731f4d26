import type { ApplicationContextOptions, BeanType, Class, Listener } from '@mvc/core';
import type { OneOrMore } from '../controllers/declarations/mapping-decorators.js';
import type { DispatcherOptions } from '../dispatcher/dispatcher-options.js';
import type { ContextConfig } from '../dispatcher/framework-servlet-options.js';
import type { Limits } from '../http/limits.js';
import type { DispatcherType } from '../http/request-target.js';
import type { ErrorPage } from '../servlet/error-responder.js';
import type { Filter } from '../servlet/filter.js';
import type { HttpServlet } from '../servlet/http-servlet.js';
import type { LoggingOptions } from '../servlet/server/logging.js';
import type { ServerLimits, ServerOptions, ShutdownOptions } from '../servlet/server/server-options.js';
import type { ServletContextListener } from '../servlet/servlet-context.js';
import type { SessionOptions } from '../servlet/session/session-manager.js';

/** Named texts for a servlet, a filter or the whole app. */
export type InitParams = Readonly<Record<string, string | number | boolean>>;

/** One servlet. The options of a dispatcher apply when its class is one. */
export interface ServletDefinition extends DispatcherOptions {
  readonly name: string;
  /** `/exact`, `/prefix/*`, `*.ext`, or `/` for whatever is left, which is the default. */
  readonly mapping?: OneOrMore<string>;
  /** Default: `DispatcherServlet`. A `FrameworkServlet` is given this definition; any other servlet gets its constructor's arguments from the root context. */
  readonly class?: Class<HttpServlet>;
  /** With `false`, the app is as if it had no such servlet. In a file, a placeholder can decide. */
  readonly enabled?: boolean;
  /** Serves it on this port instead of the app's, as for an actuator. With 0, a free port is chosen. */
  readonly port?: number;
  /** The address for its own `port`. Default: `server.host`. */
  readonly host?: string;
  /** A number orders the start, lowest first. `false`, or a negative number, waits for the first request. */
  readonly loadOnStartup?: boolean | number;
  readonly initParams?: InitParams;
}

/** A filter, the type of its bean in the root context, or a class to make one from. */
export type FilterReference = Filter | BeanType<Filter>;

/** One filter, with the requests that it applies to. */
export interface FilterDefinition {
  readonly filter: FilterReference;
  readonly name?: string;
  /** Like a servlet's. Default: `/*`, unless `servlets` is given. */
  readonly mapping?: OneOrMore<string>;
  readonly servlets?: readonly string[];
  /** Default: only `REQUEST`. */
  readonly dispatchers?: readonly DispatcherType[];
  /** Lower runs earlier. Filters without one follow, in the order listed. */
  readonly order?: number;
  readonly initParams?: InitParams;
}

/** A whole app: its server, its root context and its servlets. A configuration file has the same keys. */
export interface WebAppConfig {
  readonly server?: ServerOptions;
  /** The path that the whole app lives under, such as `/shop`. */
  readonly contextPath?: string;
  /** What relative paths start from. Default: the configuration file's folder, or else the working directory. */
  readonly baseDirectory?: string;
  readonly initParams?: InitParams;
  readonly root?: ContextConfig & Pick<ApplicationContextOptions, 'id' | 'parentContainer'>;
  readonly servlets: readonly ServletDefinition[];
  readonly filters?: readonly (FilterReference | FilterDefinition)[];
  /** Listeners of the app's start and end, or of the root context's events. */
  readonly listeners?: readonly (ServletContextListener | Listener | Class<ServletContextListener | Listener>)[];
  /** Tried in turn under a path that ends in `/` and has no handler. */
  readonly welcomeFiles?: readonly string[];
  readonly errorPages?: readonly ErrorPage[];
  readonly session?: SessionOptions;
  readonly limits?: Partial<Limits & ServerLimits>;
  readonly logging?: LoggingOptions;
  readonly shutdown?: ShutdownOptions;
  /** Makes every warning of the app an error. Default false. */
  readonly strict?: boolean;
}

/** Gives a configuration its type. It is checked when the app boots. */
export function defineWebApp(config: WebAppConfig): WebAppConfig {
  return config;
}

/** Servlets of one address share their paths. It is empty for those on the app's own port. */
export function addressOf({ host, port }: ServletDefinition, { server }: WebAppConfig): string {
  return port === undefined ? '' : `${host ?? server?.host}:${port}`;
}
