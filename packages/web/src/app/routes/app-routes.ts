import { type ApplicationContext, type Problem } from '@mvc/core';
import { type AccessLimit, type AccessPolicy, type AccessRule } from '../../dispatcher/access/access-policy.js';
import type { MvcOptions } from '../../strategies/mvc-options.js';

/** Every route of an app, as plain data. Its paths start after the context path, and are patterns in Spring's syntax. */
export interface AppRoutes {
  /** In the order of the configuration, and then those that are switched off. */
  readonly servlets: readonly ServletRoutes[];
  /** The routes that Fastify serves by itself, without those for `HEAD` and `OPTIONS`. No filter or policy sees them. */
  readonly fastifyRoutes: readonly {
    /** Its HTTP method. */
    readonly method: string;
    /** Its URL as Fastify was given it, such as `/files/:name`. */
    readonly url: string;
    /** A pattern that has at least the paths of that URL. */
    readonly path: string;
  }[];
  /** The file names that answer for a path that ends in `/`. */
  readonly welcomeFiles: readonly string[];
}

/** One servlet, with what it serves. */
export interface ServletRoutes {
  /** The `name` in the servlet's definition. */
  readonly name: string;
  /** Servlets of one address share their paths. It is empty for those on the app's own port. */
  readonly address: string;
  /** False for one that its definition switches off. */
  readonly isEnabled: boolean;
  /** Whether it is a `DispatcherServlet`, which asks its policy for each handler. */
  readonly isDispatcher: boolean;
  /** The context that it serves from. Absent when it is switched off, or has not yet taken up a context that it shares. */
  readonly context: ApplicationContext | undefined;
  /** A dispatcher's options after its configurers. Absent until it has started, and then its routes are known too. */
  readonly options: MvcOptions | undefined;
  /** What guards it. Until it has started, that is the root's policy. */
  readonly policy: AccessPolicy | undefined;
  /** Whether its paths match in any case. */
  readonly ignoresCase: boolean;
  /** Its URL patterns. */
  readonly mappings: readonly {
    /** A pattern that has every path of the mapping: `/api/**`. */
    readonly paths: string;
    /** What its routes' patterns follow: `/api`. It is empty unless the mapping ends in `/*`. */
    readonly prefix: string;
    /** Whether it is a single path. */
    readonly isExact: boolean;
  }[];
  /** One for each method and each path. Where routes cannot be listed, there is one for each whole mapping. */
  readonly routes: readonly RoutedPath[];
  /** The name of the servlet's class, if that overrides `getHandler` and so may serve more than these routes. */
  readonly overridingClass: string | undefined;
}

/** One method and one path of a route. */
export interface RoutedPath {
  /** Absent when it takes any method. */
  readonly method: string | undefined;
  /** With the servlet's prefix: `/api/books/{id}`. */
  readonly path: string;
  /** The route's patterns as they were written. Empty for a whole mapping. */
  readonly patterns: readonly string[];
  /** The name of its handler, such as `BookApi.show`. */
  readonly handler: string;
  /** Whether its patterns start at the context path, as those of a policy's `endpoints` do. */
  readonly isAbsolute: boolean;
  /** What the servlet's policy finds on the handler itself, apart from any rule of its path. */
  readonly rules: readonly AccessRule[];
  /** The same for limits. */
  readonly limits: readonly AccessLimit[];
}

/**
 * Looks at all routes of an app together, once they are known. Beans of this type are found in the root and in the
 * servlets. One object that is listed in several contexts is asked once. In a servlet that has not started, only a
 * ready-made value is found.
 */
export abstract class RouteCheck {
  /**
   * Is called at the end of the boot. It is called again, with `started`, when a servlet starts lazily or is refreshed
   * live. A problem fails that boot or start. One that has `since` is a warning, unless `strict` is at that level.
   */
  abstract checkRoutes(routes: AppRoutes, started: ServletRoutes | undefined): readonly Problem[];
}
