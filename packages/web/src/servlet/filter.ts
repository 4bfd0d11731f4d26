import type { Awaitable } from '@mvc/core';
import { always, isPromise } from '@mvc/core/internal';
import type { HttpRequest } from '../http/request.js';
import type { DispatcherType } from '../http/request-target.js';
import type { HttpResponse } from '../http/response.js';
import type { ServletConfig } from './init-parameters.js';
import type { UrlPattern } from './url-pattern.js';

/** Runs around servlets. Its `initParams` are set as properties before `init`. */
export abstract class Filter {
  declare static readonly requiredInitParams?: readonly string[];

  init?(config: ServletConfig): Awaitable<void>;
  /** Calls `next` to go on, or answers instead. */
  abstract doFilter(request: HttpRequest, response: HttpResponse, next: () => Awaitable<void>): Awaitable<void>;
  /** A filter that is a bean is destroyed by its context instead. */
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
  const fits = (pattern: UrlPattern): boolean =>
    pattern.matches(segments, target.contextDepth) ||
    (twin !== undefined && pattern.matches(twin, target.contextDepth));
  return servlets.includes(target.servletName) || patterns.some(fits);
}

/** Runs the filters that apply, from `index` on, and then `end`. */
export function runFilters(
  filters: readonly MappedFilter[],
  index: number,
  request: HttpRequest,
  end: () => Awaitable<void>,
): Awaitable<void> {
  const mapped = filters[index];
  if (!mapped) return end();
  if (!filterApplies(mapped, request)) return runFilters(filters, index + 1, request, end);

  // A filter that forgets to wait for `next` must not end the request under the servlet's feet.
  let unfinished: Promise<void> | undefined;
  const next = (): Awaitable<void> => {
    const rest = runFilters(filters, index + 1, request, end);
    const forget = (): void => {
      unfinished = undefined;
    };
    if (isPromise(rest)) {
      unfinished = rest;
      rest.then(forget, forget);
    }
    return rest;
  };
  return always(
    () => mapped.filter.doFilter(request, request.response, next),
    () => unfinished,
  );
}
