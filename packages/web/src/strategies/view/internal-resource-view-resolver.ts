import { InternalResourceView } from './internal-resource-view.js';
import { prefixedView } from './url-based-view-resolver.js';
import { type View, ViewResolver } from './view.js';

/** What an {@link InternalResourceViewResolver} puts around a view name. */
export interface InternalResourceOptions {
  readonly prefix?: string;
  readonly suffix?: string;
  readonly order?: number;
}

/** Takes every view name for a path to forward to. It never declines, so it belongs last. */
export class InternalResourceViewResolver extends ViewResolver {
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
