import type { HandlerInterceptor } from './handler-interceptor.js';
import { MappedInterceptor, type PathSelection } from './mapped-interceptor.js';

/** What `addInterceptor` returns, to choose the interceptor's paths and its place. */
export interface InterceptorRegistration {
  /** Limits it to these patterns. Without any, it applies to all paths. */
  addPathPatterns(...patterns: readonly (string | readonly string[])[]): this;
  /** Leaves these patterns out. */
  excludePathPatterns(...patterns: readonly (string | readonly string[])[]): this;
  /** Sets its place among those that configurers add, lowest first. Default 0. */
  order(order: number): this;
}

export class Registration implements InterceptorRegistration {
  #order = 0;

  constructor(
    private readonly interceptor: HandlerInterceptor,
    private paths: PathSelection = {},
  ) {}

  static inOrder(all: readonly Registration[]): MappedInterceptor[] {
    return all
      .toSorted((left, right) => left.#order - right.#order)
      .map(({ interceptor, paths }) => new MappedInterceptor(interceptor, paths));
  }

  addPathPatterns(...patterns: readonly (string | readonly string[])[]): this {
    this.paths = { ...this.paths, include: [this.paths.include ?? [], ...patterns].flat() };
    return this;
  }

  excludePathPatterns(...patterns: readonly (string | readonly string[])[]): this {
    this.paths = { ...this.paths, exclude: [this.paths.exclude ?? [], ...patterns].flat() };
    return this;
  }

  order(order: number): this {
    this.#order = order;
    return this;
  }
}
