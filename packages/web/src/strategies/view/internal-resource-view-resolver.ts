import { InternalResourceView } from './internal-resource-view.js';
import { prefixedView } from './url-based-view-resolver.js';
import { type View, ViewResolver } from './view.js';

/** What an {@link InternalResourceViewResolver} puts around a view name. */
export interface InternalResourceOptions {
  /** Text to put before the view name, such as `/pages/`. Default: none. */
  readonly prefix?: string;
  /** Text to put after the view name, such as `.html`. Default: none. */
  readonly suffix?: string;
  /** Its place among the view resolvers, lowest first. By default it is asked after those that have an order. */
  readonly order?: number;
}

/** Treats every view name as a path to forward to. It resolves every name, so it must be the last resolver. */
export class InternalResourceViewResolver extends ViewResolver {
  /** Its place among the view resolvers, lowest first. */
  order: number | undefined;
  readonly #prefix: string;
  readonly #suffix: string;

  constructor({ prefix = '', suffix = '', order }: InternalResourceOptions = {}) {
    super();
    this.#prefix = prefix;
    this.#suffix = suffix;
    this.order = order;
  }

  resolveViewName(name: string): View {
    return prefixedView(name) ?? new InternalResourceView(this.#prefix + name + this.#suffix, true);
  }
}
