import { InternalResourceView } from './internal-resource-view.js';
import { RedirectView } from './redirect-view.js';
import { type View, ViewResolver } from './view.js';

/** Resolves names that start with `redirect:` or `forward:`, and leaves the others to the next resolver. */
export class UrlBasedViewResolver extends ViewResolver {
  /** Its place among the view resolvers, lowest first. */
  order: number | undefined;

  constructor({
    order,
  }: {
    /**
     * Its place among the view resolvers, lowest first. By default it is asked after those that have an order.
     */
    readonly order?: number;
  } = {}) {
    super();
    this.order = order;
  }

  resolveViewName(name: string): View | undefined {
    return prefixedView(name);
  }
}

export function prefixedView(name: string): View | undefined {
  if (name.startsWith('redirect:')) return new RedirectView(name.slice('redirect:'.length));
  return name.startsWith('forward:') ? new InternalResourceView(name.slice('forward:'.length)) : undefined;
}
