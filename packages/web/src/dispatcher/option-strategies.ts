import type { AbstractClass, ApplicationContext } from '@mvc/core';
import type { HandlerMapping } from '../strategies/handler/contracts.js';
import { SimpleUrlHandlerMapping } from '../strategies/handler/url-handler-mappings.js';
import type { MultipartResolver } from '../strategies/multipart/multipart-resolver.js';
import {
  type MultipartOptions,
  StandardMultipartResolver,
} from '../strategies/multipart/standard-multipart-resolver.js';
import { HandlebarsViewResolver } from '../strategies/view/handlebars/handlebars-view-resolver.js';
import { InternalResourceViewResolver } from '../strategies/view/internal-resource-view-resolver.js';
import type { ViewResolver } from '../strategies/view/view.js';
import {
  ResourceHandlerMapping,
  resourceHandlers,
  viewControllerHandlers,
  ViewControllerMapping,
} from './configured-mappings.js';
import type { DispatcherOptions } from './dispatcher-options.js';

// A servlet's options usually become beans of its context. A servlet that is given its context cannot add to
// it, or must not, since others share it. It gets the same strategies as plain objects, for itself alone.

export function withOptionMappings(
  found: readonly HandlerMapping[],
  options: DispatcherOptions,
): readonly HandlerMapping[] {
  const mappings = [...found];
  const add = (handlers: [string, object][], standard: AbstractClass): void => {
    if (handlers.length > 0) {
      insertBefore(mappings, new SimpleUrlHandlerMapping({ mappings: Object.fromEntries(handlers) }), standard);
    }
  };
  add(viewControllerHandlers(options), ViewControllerMapping);
  add(resourceHandlers(options.resources ?? []), ResourceHandlerMapping);
  return mappings;
}

export function withOptionViews(
  found: readonly ViewResolver[],
  { views }: DispatcherOptions,
  context: ApplicationContext,
): readonly ViewResolver[] {
  if (!views) return found;
  const resolvers = [...found];
  const own = new HandlebarsViewResolver(views);
  own.setApplicationContext(context);
  insertBefore(resolvers, own, HandlebarsViewResolver, InternalResourceViewResolver);
  return resolvers;
}

export function optionMultipartResolver(multipart: MultipartOptions | false): MultipartResolver | undefined {
  return multipart === false ? undefined : new StandardMultipartResolver(multipart || {});
}

function insertBefore<T>(list: T[], item: T, ...types: AbstractClass[]): void {
  const index = list.findIndex((each) => types.some((type) => each instanceof type));
  list.splice(index === -1 ? list.length : index, 0, item);
}
