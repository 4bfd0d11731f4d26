import type { ApplicationContext, Class } from '@mvc/core';
import { isInParentContainer, orderOf, sortByOrder } from '@mvc/core/internal';
import { Filter, type MappedFilter } from '../servlet/filter.js';
import { bindInitParameters } from '../servlet/init-parameters.js';
import type { ServletContext } from '../servlet/servlet-context.js';
import { urlPatterns } from '../servlet/url-pattern.js';
import { WITH_INTERNAL } from '../strategies/with-internal.js';
import type { FilterDefinition, FilterReference, WebAppConfig } from './web-app-config.js';

/** Starts the configured filters, and those that are beans of the root context. `onStop` gets what undoes each. */
export async function startFilters(
  entries: NonNullable<WebAppConfig['filters']>,
  root: ApplicationContext,
  servletContext: ServletContext,
  onStop: (stop: () => unknown) => void,
): Promise<MappedFilter[]> {
  const beanTypes = new Set(root.describe().beans.flatMap(({ types }) => types));
  const isBean = (reference: FilterReference): boolean =>
    typeof reference !== 'object' && (beanTypes.has(reference) || isInParentContainer(root, reference));
  const instanceOf = (reference: FilterReference): Filter => {
    if (typeof reference === 'object') return reference;
    if (isBean(reference) || typeof reference === 'symbol') return root.getBean(reference);
    return root.createBean(reference as Class<Filter>);
  };

  const configured = entries
    .map(definitionOf)
    .map((definition) => ({ ...definition, filter: instanceOf(definition.filter) }));
  const beans = root.getOrderedBeans(Filter, WITH_INTERNAL);
  const unlisted = beans.filter((filter) => !configured.some((each) => each.filter === filter));
  const all = [...configured, ...unlisted.map((filter): FilterDefinition & { filter: Filter } => ({ filter }))];

  const ordered = sortByOrder(all, (each) => each.order ?? orderOf(each.filter));
  const started: MappedFilter[] = [];
  for (const { filter, mapping, servlets, dispatchers, initParams = {}, ...rest } of ordered) {
    const config = {
      name: rest.name ?? filter.constructor.name,
      servletContext,
      initParams: initParams as Record<string, string>,
    };
    if (!started.some((each) => each.filter === filter)) {
      bindInitParameters(filter, config);
      await filter.init?.(config);
      if (!beans.includes(filter)) onStop(() => filter.destroy?.());
    }
    const patterns = urlPatterns(mapping ?? (servlets ? [] : '/*'));
    started.push({
      name: config.name,
      filter,
      patterns,
      servlets: servlets ?? [],
      dispatchers: dispatchers ?? ['REQUEST'],
    });
  }
  return started;
}

export function definitionOf(entry: FilterDefinition | FilterReference): FilterDefinition {
  return typeof entry === 'object' && !('doFilter' in entry) ? entry : { filter: entry };
}
