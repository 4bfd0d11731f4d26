import { collecting } from '@mvc/core/internal';
import { PathMatching, PerMatching } from '../../http/path/path-matching.js';
import { matchesAny, type Pattern, withLeadingSlash } from '../../http/path/pattern.js';
import type { HttpRequest } from '../../http/request/request.js';
import { servletSettingsOf } from '../dispatch-state.js';
import type { HandlerInterceptor } from './handler-interceptor.js';

const ROOT = [''];

/** Selects requests by their path inside the servlet, that is, without the context path and the servlet's prefix. */
export interface PathSelection {
  /** The path patterns that are selected, such as `/admin/**`. Default: all paths. */
  readonly include?: readonly string[];
  /** The path patterns that are left out, even when `include` matches. Default: none. */
  readonly exclude?: readonly string[];
}

/** An interceptor for some paths. A bean of this type applies to every servlet that can see it. */
export class MappedInterceptor {
  /** @internal */
  readonly patterns: readonly string[];
  readonly #parsed: PerMatching<Record<keyof PathSelection, readonly Pattern[]>>;

  /** Each servlet reads the patterns in its own syntax. One that fits neither is refused here. */
  constructor(
    readonly interceptor: HandlerInterceptor,
    { include = [], exclude = [] }: PathSelection = {},
  ) {
    const texts = (patterns: readonly string[]): string[] => patterns.map((each) => withLeadingSlash(each || '/'));
    const [included, excluded] = [texts(include), texts(exclude)];
    this.patterns = [...included, ...excluded];
    this.#parsed = new PerMatching((matching) => ({
      include: included.flatMap((text) => matching.selection(text)),
      exclude: excluded.flatMap((text) => matching.selection(text)),
    }));
    const fits = (matching: PathMatching): boolean => collecting([], () => this.#parsed.get(matching)) !== undefined;
    if (!fits(PathMatching.DEFAULT) && !fits(PathMatching.of({ syntax: 'express' }))) {
      this.prepare(PathMatching.DEFAULT);
    }
  }

  /** @internal Throws when a pattern is malformed in this syntax. */
  prepare(matching: PathMatching): void {
    this.#parsed.get(matching);
  }

  /** Whether the interceptor applies to this request's path. */
  matches(request: HttpRequest): boolean {
    if (this.patterns.length === 0) return true;
    const { include, exclude } = this.#parsed.get(servletSettingsOf(request).paths);
    const segments = matchedSegments(request);
    return !matchesAny(exclude, segments) && (include.length === 0 || matchesAny(include, segments));
  }
}

/** What the handler's own pattern saw, so that no spelling of a path reaches the handler but not its guards. */
export function matchedSegments(request: HttpRequest): readonly string[] {
  const segments = request.match?.segments ?? request.lookupSegments;
  // A servlet's prefix by itself reaches the handler of `/`.
  return segments.length === 0 ? ROOT : segments;
}
