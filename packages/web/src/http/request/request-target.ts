import type { RequestPath } from '../path/request-path.js';

/** Why a servlet is being called: for the client's own request, a forward, an include or an error page. */
export type DispatcherType = 'REQUEST' | 'FORWARD' | 'INCLUDE' | 'ERROR';

/** Where a request is going. A forward or an include gives it another target for a while. */
export interface RequestTarget {
  readonly type: DispatcherType;
  readonly method: string;
  readonly requestURI: string;
  readonly queryString: string | undefined;
  /** The whole path, with the context path. */
  readonly path: RequestPath;
  readonly servletName: string;
  /** How many segments the context path takes. */
  readonly contextDepth: number;
  /** How many segments come before the path info. Undefined unless a `/prefix/*` mapping matched. */
  readonly prefixDepth: number | undefined;
  /** The segments after the context path and the servlet's prefix. */
  readonly lookupSegments: readonly string[];
  /** The target that forwarded to this one, or included it. */
  readonly previous: RequestTarget | undefined;
}

/** The target that the client asked for. */
export function firstTarget(target: RequestTarget): RequestTarget {
  return target.previous ? firstTarget(target.previous) : target;
}

/** The pattern that chose the handler. */
export interface HandlerMatch {
  /** The pattern as it was declared, such as `/books/{id}`. */
  readonly pattern: string;
  /** The decoded values of the pattern's variables, by name. */
  readonly variables: Readonly<Record<string, string>>;
  /** The path segments that matched. A trailing slash that the mapping ignored is not among them. */
  readonly segments: readonly string[];
}
