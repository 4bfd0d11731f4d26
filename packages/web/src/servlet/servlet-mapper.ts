import { MvcError } from '@mvc/core';
import { parsePath, type PathFault, type RequestPath } from '../http/path/request-path.js';
import type { DispatcherType, RequestTarget } from '../http/request-target.js';
import type { ServletHolder } from './servlet-holder.js';
import { UrlPattern } from './url-pattern.js';

/** A target, with the servlet that is to serve it or the reason why none can. */
export interface Located extends RequestTarget {
  readonly holder: ServletHolder | undefined;
  readonly fault: PathFault | undefined;
}

const NO_PATH: RequestPath = { segments: [], matrix: undefined };
const ORIGIN = /^https?:\/\/[^/?]*/i;

/** Chooses the servlet for a URL: an exact mapping, then the longest prefix, then an extension, then the default. */
export class ServletMapper {
  readonly #context: UrlPattern;
  readonly #mappings: readonly {
    readonly pattern: UrlPattern;
    readonly holder: ServletHolder;
    readonly name: string;
  }[];

  constructor(contextPath: string, holders: readonly ServletHolder[]) {
    this.#context = new UrlPattern(`${contextPath}/*`);
    this.#mappings = holders
      .flatMap((holder) => holder.patterns.map((pattern) => ({ pattern, holder, name: holder.servlet.servletName })))
      .sort((left, right) => UrlPattern.compare(left.pattern, right.pattern));
    requireDistinctMappings(this.#mappings);
  }

  locate(url: string, method: string, type: DispatcherType, previous?: RequestTarget): Located {
    const relative = url.startsWith('/') ? url : url.replace(ORIGIN, '').replace(/^(?=\?|$)/, '/');
    const mark = relative.indexOf('?');
    const requestURI = mark === -1 ? relative : relative.slice(0, mark);
    const parsed = parsePath(requestURI);
    const path = typeof parsed === 'string' ? NO_PATH : parsed;
    const contextDepth = this.#context.segments.length;
    const mapping =
      path !== NO_PATH && this.#context.matches(path.segments, 0)
        ? this.#mappingFor(path.segments, contextDepth)
        : undefined;
    return {
      type,
      method,
      requestURI,
      queryString: mark === -1 ? previous?.queryString : relative.slice(mark + 1),
      path,
      servletName: mapping?.name ?? '',
      contextDepth,
      prefixDepth: mapping?.pattern.kind === 'prefix' ? contextDepth + mapping.pattern.segments.length : undefined,
      previous,
      holder: mapping?.holder,
      fault: typeof parsed === 'string' ? parsed : undefined,
    };
  }

  #mappingFor(
    segments: readonly string[],
    from: number,
  ): { pattern: UrlPattern; holder: ServletHolder; name: string } | undefined {
    for (const mapping of this.#mappings) if (mapping.pattern.matches(segments, from)) return mapping;
    return undefined;
  }
}

export function requireDistinctMappings(mappings: readonly { pattern: UrlPattern; name: string }[]): void {
  for (const [index, { pattern, name }] of mappings.entries()) {
    const rival = mappings.slice(0, index).find((other) => other.pattern.text === pattern.text);
    if (rival) {
      throw new MvcError(
        'MVC_DUPLICATE_MAPPING',
        `The servlets "${rival.name}" and "${name}" are both mapped to ${pattern.text}.`,
      );
    }
  }
}
