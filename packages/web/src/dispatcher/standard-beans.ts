import {
  type AbstractClass,
  type ApplicationContext,
  type Awaitable,
  bean,
  type BeanDefinition,
  type BeanDefinitionRegistry,
  type BeanSource,
  type Class,
} from '@mvc/core';
import { firstAnswer } from '@mvc/core/internal';
import { HandlerFunctionAdapter } from '../controllers/adapter/handler-function-adapter.js';
import { visibleDefinitions } from '../controllers/adapter/planner.js';
import { RequestMappingHandlerAdapter } from '../controllers/adapter/request-mapping-handler-adapter.js';
import { FlashMapManager } from '../strategies/flash/flash-map.js';
import { RouterFunctionMapping } from '../controllers/functional/router-function-mapping.js';
import { HandlerExceptionResolver } from '../strategies/handler/contracts.js';
import { HttpRequestHandlerAdapter, SimpleControllerHandlerAdapter } from '../strategies/handler/simple-adapters.js';
import { BeanNameUrlHandlerMapping } from '../strategies/handler/url-handler-mappings.js';
import type { HttpRequest } from '../http/request.js';
import type { HttpResponse } from '../http/response.js';
import { LocaleResolver } from '../strategies/i18n/locale-resolver.js';
import { ThemeResolver } from '../strategies/i18n/theme-resolver.js';
import { MultipartResolver } from '../strategies/multipart/multipart-resolver.js';
import { StandardMultipartResolver } from '../strategies/multipart/standard-multipart-resolver.js';
import { RequestMappingHandlerMapping } from '../controllers/routing/request-mapping-handler-mapping.js';
import { HandlebarsViewResolver } from '../strategies/view/handlebars/handlebars-view-resolver.js';
import { InternalResourceViewResolver } from '../strategies/view/internal-resource-view-resolver.js';
import type { ModelAndView } from '../strategies/view/model-and-view.js';
import { RequestToViewNameTranslator, ViewResolver } from '../strategies/view/view.js';
import { ResourceHandlerMapping, ViewControllerMapping } from './configured-mappings.js';
import type { DispatcherOptions } from './dispatcher-options.js';
import { DEFAULT_STRATEGIES, defaultStrategies } from './strategy-lookup.js';

const LAST = Number.MAX_SAFE_INTEGER;

const BY_NAME: readonly (readonly [string, AbstractClass])[] = [
  ['multipartResolver', MultipartResolver],
  ['localeResolver', LocaleResolver],
  ['themeResolver', ThemeResolver],
  ['viewNameTranslator', RequestToViewNameTranslator],
  ['flashMapManager', FlashMapManager],
];

/** The three default resolvers as one bean, so that a user's resolver goes before or after them all. */
class HandlerExceptionResolverComposite extends HandlerExceptionResolver {
  #resolvers: HandlerExceptionResolver[] = [];

  setApplicationContext(context: ApplicationContext): void {
    this.#resolvers = defaultStrategies(context, HandlerExceptionResolver);
  }

  resolveException(
    request: HttpRequest,
    response: HttpResponse,
    handler: unknown,
    error: unknown,
  ): Awaitable<ModelAndView | undefined> {
    return firstAnswer(this.#resolvers, (resolver) => resolver.resolveException(request, response, handler, error));
  }
}

/** Registers each standard strategy, unless a bean of its name exists in the hierarchy. */
export function registerStandardBeans(
  registry: BeanDefinitionRegistry,
  context: ApplicationContext,
  options: DispatcherOptions,
): void {
  const visible = visibleDefinitions(registry.getBeanDefinitions(), context);
  const ofType = (type: AbstractClass): BeanDefinition[] => visible.filter(({ types }) => types.includes(type));
  const add = (name: string, type: Class, order?: number): void => {
    if (!context.containsBean(name)) {
      registry.register(bean(name, { class: type as new () => object, inject: [], order }));
    }
  };

  add('routerFunctionMapping', RouterFunctionMapping, -1);
  add('requestMappingHandlerMapping', RequestMappingHandlerMapping, 0);
  add('viewControllerHandlerMapping', ViewControllerMapping, 1);
  add('beanNameHandlerMapping', BeanNameUrlHandlerMapping, 2);
  add('resourceHandlerMapping', ResourceHandlerMapping, LAST);
  add('requestMappingHandlerAdapter', RequestMappingHandlerAdapter);
  add('handlerFunctionAdapter', HandlerFunctionAdapter);
  add('httpRequestHandlerAdapter', HttpRequestHandlerAdapter);
  add('simpleControllerHandlerAdapter', SimpleControllerHandlerAdapter);
  add('handlerExceptionResolver', HandlerExceptionResolverComposite, 0);
  if (ofType(ViewResolver).length === 0) add('defaultViewResolver', InternalResourceViewResolver, LAST);

  for (const [name, type] of BY_NAME) {
    if (context.containsBean(name)) continue;
    const [only, another] = ofType(type);
    if (only && !another) registry.registerAlias(only.name, name);
    else if (type !== MultipartResolver) add(name, DEFAULT_STRATEGIES.get(type)?.[0] as Class);
    else if (options.multipart !== false) {
      registry.register(
        bean(StandardMultipartResolver, {
          name,
          factory: () => new StandardMultipartResolver(options.multipart || {}),
        }),
      );
    }
    if (another) {
      context.logger.warn(
        `Context "${context.id}" has several beans of type ${type.name}, and ignores them: none is named "${name}".`,
      );
    }
  }
}

/** The beans that a servlet's options ask for, with or without the standard ones. */
export function beansFromOptions(
  { views, interceptors = [] }: DispatcherOptions,
  registry: BeanDefinitionRegistry,
  context: ApplicationContext,
): BeanSource[] {
  const known = new Set(visibleDefinitions(registry.getBeanDefinitions(), context).flatMap(({ types }) => types));
  const classes = interceptors
    .map((entry) => (typeof entry === 'object' && 'interceptor' in entry ? entry.interceptor : entry))
    .filter((reference) => typeof reference === 'function' && !known.has(reference)) as Class[];
  return views
    ? [...classes, bean(HandlebarsViewResolver, { factory: () => new HandlebarsViewResolver(views) })]
    : classes;
}
