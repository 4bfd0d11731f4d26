import { matchesAny, PathPattern } from '../../http/path/path-pattern.js';
import type { HttpRequest } from '../../http/request.js';
import type { HandlerInterceptor } from './contracts.js';

const ROOT = [''];

/** The lookup paths that something applies to. With no `include`, it is all that are not excluded. */
export interface PathSelection {
  readonly include?: readonly string[];
  readonly exclude?: readonly string[];
}

/** An interceptor for some paths. A bean of this type applies to every servlet that can see it. */
export class MappedInterceptor {
  readonly #include: readonly PathPattern[];
  readonly #exclude: readonly PathPattern[];

  constructor(
    readonly interceptor: HandlerInterceptor,
    { include = [], exclude = [] }: PathSelection = {},
  ) {
    this.#include = include.map((pattern) => new PathPattern(pattern || '/'));
    this.#exclude = exclude.map((pattern) => new PathPattern(pattern || '/'));
  }

  /** @internal */
  get patterns(): string[] {
    return [...this.#include, ...this.#exclude].map(({ text }) => text);
  }

  /** @internal */
  get isUniversal(): boolean {
    return this.#include.length === 0 && this.#exclude.length === 0;
  }

  matches(request: HttpRequest): boolean {
    const segments = matchedSegments(request);
    return !matchesAny(this.#exclude, segments) && (this.#include.length === 0 || matchesAny(this.#include, segments));
  }
}

/** What the handler's own pattern saw, so that no spelling of a path reaches the handler but not its guards. */
export function matchedSegments(request: HttpRequest): readonly string[] {
  const segments = request.match?.segments ?? request.lookupSegments;
  // A servlet's prefix by itself reaches the handler of `/`.
  return segments.length === 0 ? ROOT : segments;
}
