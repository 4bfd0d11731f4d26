import type { Awaitable } from '@mvc/core';
import type { HttpRequest } from '../http/request/request.js';
import type { DispatcherType } from '../http/request/request-target.js';
import type { HttpResponse } from '../http/response/response.js';
import type { ServletConfig } from './init-parameters.js';
import { runAround } from './run-around.js';
import type { ServletExchange } from './servlet-exchange.js';
import type { Located } from './servlet-mapper.js';
import type { UrlPattern } from './url-pattern.js';

/** Runs around servlets. Its `initParams` are set as properties before `init`. */
export abstract class Filter {
  /** The names of the `initParams` that must be given. If one is missing, the app does not start. */
  declare static readonly requiredInitParams?: readonly string[];

  /** Runs once when the app starts, after the `initParams` have been set as properties. */
  init?(config: ServletConfig): Awaitable<void>;
  /** Handles one request. Await `next()` to run the remaining filters and the servlet, or answer without calling it. */
  abstract doFilter(request: HttpRequest, response: HttpResponse, next: () => Awaitable<void>): Awaitable<void>;
  /** Runs when the app stops. A filter that is a bean is destroyed by its context instead. */
  destroy?(): Awaitable<void>;
}

export interface MappedFilter {
  readonly name: string;
  readonly filter: Filter;
  readonly patterns: readonly UrlPattern[];
  readonly servlets: readonly string[];
  readonly dispatchers: readonly DispatcherType[];
}

export function filterApplies({ patterns, servlets, dispatchers }: MappedFilter, request: HttpRequest): boolean {
  const { target } = request;
  if (!dispatchers.includes(target.type)) return false;
  const { segments } = target.path;
  // A mapping may ignore a trailing slash, and the filters of its path must then run all the same.
  // The other way round, a prefix by itself reaches the handler of `/`.
  const isBare = segments.length === (target.prefixDepth ?? target.contextDepth);
  let twin: readonly string[] | undefined;
  if (segments.at(-1) === '') twin = segments.slice(0, -1);
  else if (isBare) twin = [...segments, ''];
  // Likewise, a servlet may ignore case.
  const ignoresCase = (target as Located).holder?.servlet.mayIgnoreCase ?? false;
  const matches = (pattern: UrlPattern, path: readonly string[]): boolean =>
    ignoresCase ? pattern.matchesFolded(path, target.contextDepth) : pattern.matches(path, target.contextDepth);
  const fits = (pattern: UrlPattern): boolean =>
    matches(pattern, segments) || (twin !== undefined && matches(pattern, twin));
  return servlets.includes(target.servletName) || patterns.some(fits);
}

/** Runs the filters that apply, from `index` on, and then `end`. */
export async function runFilters(
  filters: readonly MappedFilter[],
  index: number,
  exchange: ServletExchange,
  end: () => Awaitable<void>,
): Promise<void> {
  const { request, response } = exchange;
  let mapped = filters[index];
  while (mapped && !filterApplies(mapped, request)) mapped = filters[++index];
  if (!mapped) return await end();

  const { filter } = mapped;
  await runAround(
    (next) => filter.doFilter(request, response, next),
    () => runFilters(filters, index + 1, exchange, end),
  );
}
