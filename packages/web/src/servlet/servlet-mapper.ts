import { MvcError } from '@mvc/core';
import { parsePath, type PathFault, type RequestPath } from '../http/path/request-path.js';
import type { DispatcherType, RequestTarget } from '../http/request/request-target.js';
import type { ServletHolder } from './servlet-holder.js';
import { UrlPattern } from './url-pattern.js';

/** The path that an app lives under, as the client sees it. */
interface ContextPath {
  readonly path: string;
  readonly pattern: UrlPattern;
}

/** A target, with the servlet that is to serve it or the reason why none can. */
export interface Located extends RequestTarget {
  readonly holder: ServletHolder | undefined;
  readonly fault: PathFault | undefined;
  readonly context: ContextPath;
}

const NO_PATH: RequestPath = { segments: [], matrix: undefined };
const ORIGIN = /^https?:\/\/[^/?]*/i;

/** Chooses the servlet for a URL: an exact mapping, then the longest prefix, then an extension, then the default. */
export class ServletMapper {
  readonly #context: ContextPath;
  readonly #mappings: readonly {
    readonly pattern: UrlPattern;
    readonly holder: ServletHolder;
    readonly name: string;
  }[];

  constructor(
    contextPath: string,
    readonly holders: readonly ServletHolder[],
  ) {
    this.#context = contextOf(contextPath);
    this.#mappings = holders
      .flatMap((holder) => holder.patterns.map((pattern) => ({ pattern, holder, name: holder.servlet.servletName })))
      .sort((left, right) => UrlPattern.compare(left.pattern, right.pattern));
  }

  locate(
    url: string,
    method: string,
    type: DispatcherType,
    previous?: Located,
    context = previous?.context ?? this.#context,
  ): Located {
    const relative = url[0] === '/' ? url : url.replace(ORIGIN, '').replace(/^(?=\?|$)/, '/');
    const mark = relative.indexOf('?');
    const requestURI = mark === -1 ? relative : relative.slice(0, mark);
    const parsed = parsePath(requestURI);
    const path = typeof parsed === 'string' ? NO_PATH : parsed;
    const contextDepth = context.pattern.segments.length;
    const mapping =
      path !== NO_PATH && context.pattern.matches(path.segments, 0)
        ? this.#mappingFor(path.segments, contextDepth)
        : undefined;
    const prefixDepth = mapping?.pattern.kind === 'prefix' ? contextDepth + mapping.pattern.segments.length : undefined;
    const lookupDepth = prefixDepth ?? contextDepth;
    return {
      type,
      method,
      requestURI,
      queryString: mark === -1 ? previous?.queryString : relative.slice(mark + 1),
      path,
      servletName: mapping?.name ?? '',
      contextDepth,
      prefixDepth,
      lookupSegments: lookupDepth === 0 ? path.segments : path.segments.slice(lookupDepth),
      previous,
      holder: mapping?.holder,
      fault: typeof parsed === 'string' ? parsed : undefined,
      context,
    };
  }

  /** Locates a request as its client made it, with a proxy's prefix in place of the context path. */
  locateUnder(prefix: string, url: string, method: string): Located {
    const direct = this.locate(url, method, 'REQUEST');
    const { requestURI, queryString, contextDepth, path, fault } = direct;
    if (fault || !this.#context.pattern.matches(path.segments, 0)) return direct;
    const outer = [prefix, ...requestURI.split('/').slice(contextDepth + 1)].join('/') || '/';
    return this.locate(
      queryString === undefined ? outer : `${outer}?${queryString}`,
      method,
      'REQUEST',
      undefined,
      contextOf(prefix),
    );
  }

  #mappingFor(
    segments: readonly string[],
    from: number,
  ): { pattern: UrlPattern; holder: ServletHolder; name: string } | undefined {
    for (const mapping of this.#mappings) if (mapping.pattern.matches(segments, from)) return mapping;
    return undefined;
  }
}

function contextOf(path: string): ContextPath {
  return { path, pattern: new UrlPattern(`${path}/*`) };
}

export function duplicateMapping(mappings: readonly { pattern: UrlPattern; name: string }[]): MvcError | undefined {
  for (const [index, { pattern, name }] of mappings.entries()) {
    const rival = mappings.slice(0, index).find((other) => other.pattern.text === pattern.text);
    if (rival) {
      return new MvcError(
        'MVC_DUPLICATE_MAPPING',
        `The servlets "${rival.name}" and "${name}" are both mapped to ${pattern.text}. Give one another mapping.`,
      );
    }
  }
  return undefined;
}
